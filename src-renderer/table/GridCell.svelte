<script lang="ts">
  import type { Table } from '@shared/model/table'
  import { withCents } from '@shared/words/plan'
  import { formatAmount } from '../app/format'
  import Name from '../parts/Name.svelte'
  import type { GridState } from './grid-state.svelte'
  import { contains } from './selection'
  import { contentAt, FROZEN } from './sheet-view'

  interface Props {
    table: Table
    grid: GridState
    row: number
    column: number
    edges: number[]
    /** Null in a table of ticks, where no cell is better than another. */
    heat: ((cell: number) => number) | null
    chosen: (workerId: number, taskId: number) => number
  }

  const { table, grid, row, column, edges, heat, chosen }: Props = $props()

  const content = $derived(contentAt(table, { row, column }))
  const worker = $derived(table.workers[row - FROZEN])
  const task = $derived(table.tasks[column - FROZEN])
  const isPair = $derived(worker !== undefined && task !== undefined)
  const isSpare = $derived((row >= FROZEN && !worker) || (column >= FROZEN && !task))
  const count = $derived(isPair && content !== null ? chosen(worker.id, task.id) : 0)
  const selected = $derived(contains(grid.range, { row, column }))
  const active = $derived(
    grid.selection.active.row === row && grid.selection.active.column === column
  )
  /** The sides of the cell that lie on the border of a selected range. */
  const outline = $derived.by(() => {
    if (!selected || active) return undefined
    const { top, left, bottom, right } = grid.range
    const sides = [
      row === top && '0 2px',
      row === bottom && '0 -2px',
      column === left && '2px 0',
      column === right && '-2px 0'
    ]
    return sides.flatMap((side) => (side ? `inset ${side} var(--text)` : [])).join(', ')
  })
  const prompt = $derived(
    !isSpare ? '' : column === 0 ? '+ Add worker' : row === 0 ? '+ Add task' : ''
  )
  const text = $derived.by(() => {
    if (typeof content !== 'number') return content ?? prompt
    return isPair && !heat ? 'can' : withCents(formatAmount(content), table.unit)
  })
</script>

<div
  role={row === 0 ? 'columnheader' : column === 0 ? 'rowheader' : 'gridcell'}
  aria-colindex={column + 1}
  aria-selected={selected}
  class={{
    name: row === 0 || column === 0,
    count: !isPair && !isSpare,
    label: row < FROZEN && column < FROZEN,
    frozen: column < FROZEN,
    first: column === 0,
    edge: column === FROZEN - 1,
    spare: isSpare,
    cannot: isPair && content === null,
    chosen: count > 0,
    shaded: selected && !active,
    active
  }}
  style:width="{edges[column + 1] - edges[column]}px"
  style:left={column < FROZEN ? `${edges[column]}px` : undefined}
  style:--share={isPair && typeof content === 'number'
    ? `${Math.round((heat?.(content) ?? 0.5) * 85)}%`
    : undefined}
  style:box-shadow={outline}
  title={text.length > 12 ? text : undefined}
>
  {#if typeof content === 'string'}
    <Name name={content} />
  {:else}
    {#if count > 0}<span class="tick">{count > 1 ? `${count}×` : '✓'}</span>{/if}<span class="clip">
      {text}
    </span>
  {/if}
</div>

<style>
  div {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: end;
    gap: var(--s1);
    padding: 0 var(--s2);
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    background-color: color-mix(in srgb, var(--heat) var(--share, 0%), var(--surface));
  }

  .frozen {
    position: sticky;
    z-index: 1;
  }

  .first {
    justify-content: start;
  }

  .edge {
    border-right-color: var(--line-strong);
  }

  .count {
    background-color: var(--sunken);
  }

  .name {
    font-weight: 600;
  }

  .label,
  .spare {
    color: var(--quiet);
    font-weight: 400;
  }

  .spare {
    background-color: var(--page);
  }

  .spare:not(.name) {
    border-color: transparent;
  }

  .spare.name {
    color: var(--accent);
    cursor: pointer;
  }

  .cannot::after {
    content: '–' / 'cannot';
    color: var(--line-strong);
  }

  .tick {
    margin-right: auto;
  }

  .chosen {
    background-color: var(--accent);
    color: var(--on-accent);
    font-weight: 700;
  }

  /* The marks of a plan that is being replaced go, after long enough that a quick solve does not flicker. */
  :global(.outdated) .chosen {
    background-color: var(--surface);
    color: var(--text);
    font-weight: 400;
    transition: all 0s 120ms;
  }

  :global(.outdated) .tick {
    visibility: hidden;
    transition: visibility 0s 120ms;
  }

  .shaded {
    background-image: linear-gradient(var(--selection), var(--selection));
  }

  .active {
    box-shadow:
      inset 0 0 0 2px var(--text),
      inset 0 0 0 3px var(--surface);
  }

  /* Typing would go elsewhere. */
  :global(.canvas:not(:focus-within)) .active {
    box-shadow:
      inset 0 0 0 1px var(--quiet),
      inset 0 0 0 2px var(--surface);
  }
</style>
