<script lang="ts">
  import type { Choices } from '@shared/import/choices'
  import type { Mark, Report } from '@shared/import/report'
  import { counted } from '@shared/words/lists'
  import { meaningText, parseMeaning } from './meaning'

  const { report, choose }: { report: Report; choose: (choices: Choices) => void } = $props()

  const meanings = $derived(
    report.marks.map(({ meaning }) => meaning).filter((meaning) => meaning !== 'cannot')
  )
  const areTicks = $derived(meanings.length > 0 && meanings.every((meaning) => meaning === 0))

  function onchange(input: HTMLInputElement, { key }: Mark): void {
    const meaning = parseMeaning(input.value)
    input.setCustomValidity(
      meaning === null ? 'Type a number, or leave it empty for “cannot”.' : ''
    )
    if (meaning === null) input.reportValidity()
    else choose({ marks: [[key, meaning]] })
  }
</script>

{#if report.marks.length > 0}
  <section class="stack">
    <h2>What the marks mean</h2>
    <p class="quiet">
      {areTicks ? 'A 0 means “can”.' : `Give each a ${report.goal}.`} An empty cell always means “cannot”.
    </p>
    {#each report.marks as mark (mark.key)}
      {@const cannot = mark.meaning === 'cannot'}
      <div class="row">
        <strong class="clip">{mark.text}</strong>
        <span class="grow quiet clip">in {counted(mark.count, 'cell')}</span>
        <input
          class="value"
          aria-label="{report.goal} of {mark.text}"
          placeholder={cannot ? '' : '?'}
          value={meaningText(mark.meaning)}
          onchange={({ currentTarget }) => onchange(currentTarget, mark)}
        />
        <label class="row">
          <input
            type="checkbox"
            aria-label="{mark.text} means cannot"
            checked={cannot}
            onchange={() =>
              choose({ marks: [[mark.key, cannot ? Number(mark.key) || 0 : 'cannot']] })}
          />cannot
        </label>
      </div>
    {/each}
  </section>
{/if}

<style>
  section {
    gap: var(--s1);
  }

  strong {
    max-width: 45%;
    font-weight: 600;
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
