<script lang="ts">
  import { contains, FROZEN } from '../grid/selection'
  import Icon from '../parts/Icon.svelte'
  import Name from '../parts/Name.svelte'
  import { lookAt, VALIDITY_ICONS } from './cell-look'
  import type { GridState } from './grid-state.svelte'
  import type { SheetView } from './sheet-view'

  interface Props {
    view: SheetView
    /** The open shift's. */
    date: string
    grid: GridState
    row: number
    column: number
    edges: number[]
    /** Null in a table of ticks, where no cell is better than another. */
    heat: ((cell: number) => number) | null
    chosen: (workerId: number, taskId: number) => number
  }

  const { view, date, grid, row, column, edges, heat, chosen }: Props = $props()

  const look = $derived(lookAt(view, { row, column }, date))
  const { kind, text, value, validity, remark } = $derived(look)
  const isAllowed = $derived(typeof value === 'number' && validity !== 'expired')
  const count = $derived(look.ids && isAllowed ? chosen(...look.ids) : 0)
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
</script>

<div
  role={row === 0 ? 'columnheader' : column === 0 ? 'rowheader' : 'gridcell'}
  aria-colindex={column + 1}
  aria-selected={selected}
  class={[
    kind,
    validity,
    {
      title: row === 0 || column === 0,
      frozen: column < FROZEN,
      first: column === 0,
      edge: column === FROZEN - 1 || column === view.first.column - 1,
      floor: row >= FROZEN && row === view.first.row - 1 && kind !== 'spare',
      words: column >= FROZEN && column < view.first.column,
      cannot: value === null || (kind === 'name' && remark),
      blank: text === '',
      chosen: count > 0,
      shaded: selected && !active,
      active
    }
  ]}
  style:width="{edges[column + 1] - edges[column]}px"
  style:left={column < FROZEN ? `${edges[column]}px` : undefined}
  style:--share={isAllowed ? `${Math.round((heat?.(value!) ?? 0.5) * 85)}%` : undefined}
  style:box-shadow={outline}
  title={remark ? `${text}: ${remark}` : text.length > 12 ? text : undefined}
>
  {#if kind === 'name' || kind === 'heading' || kind === 'label'}
    <Name name={text} />
    {#if remark}<span class="date away" role="img" aria-label={remark}>
        <Icon name="clock" size={13} />
      </span>{/if}
  {:else}
    {#if count > 0}<span class="tick">{count > 1 ? `${count}×` : '✓'}</span>{/if}{#if validity}<span
        class="date"
        role="img"
        aria-label={remark}
      >
        <Icon name={VALIDITY_ICONS[validity]} size={13} />
      </span>{/if}<span class="clip">
      {text}
    </span>{#if kind === 'filter'}<Icon name="down" size={12} />{/if}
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

  .first,
  .words {
    justify-content: start;
  }

  .edge {
    border-right-color: var(--line-strong);
  }

  .floor {
    border-bottom-color: var(--line-strong);
  }

  .name,
  .count,
  .heading,
  .filter,
  .label {
    background-color: var(--sunken);
  }

  .detail {
    background-color: var(--page);
  }

  .title {
    font-weight: 600;
  }

  .filter {
    justify-content: space-between;
    color: var(--quiet);
    cursor: pointer;
  }

  .heading,
  .label,
  .spare {
    color: var(--quiet);
    font-weight: 400;
  }

  .spare {
    background-color: var(--page);
  }

  .spare:not(.title) {
    border-color: transparent;
  }

  .spare.title {
    color: var(--accent);
    cursor: pointer;
  }

  .cannot,
  .expired {
    color: var(--quiet);
  }

  .expired .clip {
    text-decoration: line-through;
  }

  .date {
    display: flex;
  }

  .away {
    margin-left: auto;
  }

  .ending:not(.chosen) .date {
    color: var(--warn);
  }

  .expired .date {
    color: var(--danger);
  }

  .cannot.blank::after {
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
