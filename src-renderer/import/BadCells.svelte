<script lang="ts">
  import { counted } from '@shared/base/names'
  import { writtenNumber } from '@shared/cells/marks'
  import type { Choices } from '@shared/import/choices'
  import type { Report } from '@shared/import/report'

  interface Props {
    report: Report
    choices: Choices
    choose: (choices: Choices) => void
  }

  const { report, choices, choose }: Props = $props()

  const { badCells } = $derived(report)
  /** Cells with a mark that only lacks a meaning are settled with that mark. */
  const badCellCount = $derived(
    report.marks.reduce(
      (rest, mark) =>
        rest - (mark.meaning === null && writtenNumber(mark) === null ? mark.count : 0),
      report.badCellCount
    )
  )

  /** A mended cell leaves the list, and takes the focus with it. */
  function keepFocus(list: HTMLElement): void {
    void badCells
    if (document.activeElement === document.body) list.querySelector('input')?.focus()
  }
</script>

{#if badCells.length > 0}
  <section class="stack">
    <h2>{counted(badCellCount, 'cell')} cannot be read</h2>
    <p class="quiet">
      Type what {badCellCount === 1 ? 'it' : 'each'} should be. Your file is not changed.
    </p>
    <ul {@attach keepFocus}>
      {#each badCells as { address, text, problem } (address + problem)}
        <li class="row">
          <label class="grow" for="mend-{address}"><strong>{address}</strong> {problem}.</label>
          <input
            id="mend-{address}"
            value={text}
            onfocus={({ currentTarget }) => currentTarget.select()}
            onchange={({ currentTarget }) => choose({ mended: [[address, currentTarget.value]] })}
          />
        </li>
      {/each}
      {#if badCellCount > badCells.length}<li class="quiet">
          And {badCellCount - badCells.length} more.
        </li>{/if}
    </ul>
    <label class="row">
      <input
        type="checkbox"
        checked={choices.skipBadCells}
        onchange={({ currentTarget }) => choose({ skipBadCells: currentTarget.checked })}
      />
      <span>
        Skip {badCellCount === 1 ? 'it' : 'them'}
        <span class="quiet">(a skipped value means “cannot”)</span>
      </span>
    </label>
  </section>
{/if}

<style>
  h2 {
    color: var(--danger);
  }

  ul {
    max-height: 40vh;
    border-radius: var(--radius);
    background: var(--danger-tint);
    overflow: auto;
  }

  li {
    padding: var(--s1) var(--s1) var(--s1) var(--s3);
  }

  li input {
    width: 96px;
  }
</style>
