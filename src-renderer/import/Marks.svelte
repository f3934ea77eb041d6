<script lang="ts">
  import { counted } from '@shared/base/names'
  import { writtenNumber } from '@shared/cells/marks'
  import type { Choices } from '@shared/import/choices'
  import type { FoundMark, Report } from '@shared/import/report'
  import { meaningText, parseMeaning } from './meaning'

  const { report, choose }: { report: Report; choose: (choices: Choices) => void } = $props()

  const { areTicks } = $derived(report)
  const how = $derived(areTicks ? 'Type “can” or a score for each.' : `Give each a ${report.goal}.`)

  function onchange(input: HTMLInputElement, { key }: FoundMark): void {
    const meaning = parseMeaning(input.value, areTicks)
    input.setCustomValidity(meaning === null ? `${how} Leave it empty for “cannot”.` : '')
    if (meaning === null) input.reportValidity()
    else choose({ marks: [[key, meaning]] })
  }

  /** For a mark that is no longer "cannot": its own number, or the worst that any mark has. */
  function usualValue({ key }: FoundMark): number {
    if (areTicks) return 0
    const values = report.marks.flatMap(({ meaning }) =>
      typeof meaning === 'number' ? meaning : []
    )
    const worst = report.goal === 'score' ? Math.min(...values) : Math.max(...values)
    return writtenNumber({ text: key }) ?? (values.length > 0 ? worst : 0)
  }
</script>

{#if report.marks.length > 0}
  <section class="stack tight">
    <h2>What the marks mean</h2>
    <p class="quiet">{how} An empty cell always means “cannot”.</p>
    {#each report.marks as mark (mark.key)}
      {@const cannot = mark.meaning === 'cannot'}
      <div class="row">
        <strong class="clip">{mark.text}</strong>
        <span class="grow quiet clip" title={mark.label}>
          {mark.label ? `${mark.label} · ` : ''}{counted(mark.count, 'cell')}
        </span>
        <input
          class="value"
          aria-label="{areTicks ? 'meaning' : report.goal} of {mark.text}"
          placeholder={cannot ? '' : '?'}
          value={meaningText(mark.meaning, areTicks)}
          onchange={({ currentTarget }) => onchange(currentTarget, mark)}
        />
        <label class="row">
          <input
            type="checkbox"
            aria-label="{mark.text} means cannot"
            checked={cannot}
            onchange={() => choose({ marks: [[mark.key, cannot ? usualValue(mark) : 'cannot']] })}
          />cannot
        </label>
      </div>
    {/each}
  </section>
{/if}

<style>
  strong {
    max-width: 45%;
  }

  .value {
    width: 64px;
    text-align: end;
  }

  label {
    gap: var(--s1);
    white-space: nowrap;
  }
</style>
