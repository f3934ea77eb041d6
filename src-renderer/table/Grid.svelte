<script lang="ts">
  import { kindsById } from '@shared/shift/task-list'
  import { untrack } from 'svelte'
  import type { TableState } from '../app/table-state.svelte'
  import CellEditor from '../grid/CellEditor.svelte'
  import { Drag, type Pointer } from '../grid/drag'
  import { pressKey } from '../grid/keys'
  import { contains, FROZEN, type Position } from '../grid/selection'
  import { virtualLines } from '../grid/virtual-lines.svelte'
  import { afterRelease } from '../parts/menu'
  import GridCell from './GridCell.svelte'
  import { columnWidths, edgesOf, lineAt, ROW_HEIGHT } from './geometry'
  import type { GridState } from './grid-state.svelte'
  import { chosenCounts, heatScale } from './shading'
  import { placeAt } from './sheet-view'

  interface Props {
    open: TableState
    grid: GridState
    onmenu: (x: number, y: number) => void
  }

  const { open, grid, onmenu }: Props = $props()

  let scroller = $state<HTMLElement>()
  let editor: CellEditor
  let scrolled = $state.raw({ left: 0, top: 0 })

  const ruler = new OffscreenCanvas(1, 1).getContext('2d')!
  ruler.font = `600 13px ${getComputedStyle(document.body).fontFamily}`

  const view = $derived(grid.view)
  const date = $derived(open.view.shift.date)
  const rowCount = $derived(view.last.row + 2)
  const edges = $derived(edgesOf(columnWidths(view, (text) => ruler.measureText(text).width)))
  const rowEdges = $derived(edgesOf(new Array<number>(rowCount).fill(ROW_HEIGHT)))
  const heat = $derived(view.hasTicks ? null : heatScale(view.table))
  const chosen = $derived(chosenCounts(open.solved, kindsById(open.table, open.view.shift.list)))
  const rows = virtualLines(
    false,
    () => scroller,
    () => rowEdges
  )
  const columns = virtualLines(
    true,
    () => scroller,
    () => edges
  )
  const shownColumns = $derived(columns.shown)

  const box = $derived.by(() => {
    const { row } = grid.selection.active
    const column = Math.min(grid.selection.active.column, edges.length - 2)
    return {
      left: edges[column] + (column < FROZEN ? scrolled.left : 0),
      top: row * ROW_HEIGHT + (row < FROZEN ? scrolled.top : 0),
      width: edges[column + 1] - edges[column],
      height: ROW_HEIGHT
    }
  })

  const drag = new Drag(() => grid, {
    positionAt,
    lastHidden: () => ({
      row: FROZEN - 1 + Math.ceil(scrolled.top / ROW_HEIGHT),
      column: lineAt(edges[FROZEN], scrolled.left - 1, edges, edges.length - 2)
    })
  })

  export function focus(): void {
    editor.focus()
  }

  $effect(focus)
  $effect(() => () => drag.stop())
  $effect(() => {
    // Again when rows are added, since the cell may be one that was still on its way.
    void rowCount
    const position = grid.toReveal
    if (!position) return
    untrack(() => {
      rows.reveal(position.row)
      columns.reveal(position.column)
    })
  })

  function positionAt({ clientX, clientY }: Pointer): Position {
    const { left, top } = scroller!.getBoundingClientRect()
    return {
      row: lineAt(clientY - top, scroller!.scrollTop, rowEdges, rowCount - 1),
      column: lineAt(clientX - left, scroller!.scrollLeft, edges, edges.length - 2)
    }
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.target instanceof HTMLTextAreaElement) return
    const position = positionAt(event)
    focus()
    if (!grid.commit() || (event.button !== 0 && contains(grid.range, position))) return
    grid.goTo(position, event.shiftKey)
    if (event.button !== 0) return
    if (!event.shiftKey && placeAt(view, position).kind === 'filter')
      return afterRelease(event, onmenu)
    const isPrompt =
      (position.column === 0 && position.row > grid.last.row) ||
      (position.row === 0 && position.column > grid.last.column)
    if (isPrompt && !event.shiftKey) return grid.startTyping('')
    event.currentTarget.setPointerCapture(event.pointerId)
    drag.start()
  }

  function onkeydown(event: KeyboardEvent): void {
    const pageRows = Math.floor(scroller!.clientHeight / ROW_HEIGHT) - FROZEN
    if (!pressKey(grid, event, pageRows)) return
    event.preventDefault()
    // A page moves the view along with the cell.
    const pages = Number(event.key === 'PageDown') - Number(event.key === 'PageUp')
    scroller!.scrollTop += pages * pageRows * ROW_HEIGHT
  }

  function oncontextmenu(event: MouseEvent): void {
    event.preventDefault()
    if (!grid.draft) afterRelease(event, onmenu)
  }
</script>

{#snippet cell(row: number, column: number)}
  <GridCell {view} {date} {grid} {row} {column} {edges} {heat} {chosen} />
{/snippet}

{#snippet line(row: number)}
  <div
    role="row"
    aria-rowindex={row + 1}
    class="line"
    style:top={row < FROZEN ? undefined : `${row * ROW_HEIGHT}px`}
    style:height="{ROW_HEIGHT}px"
  >
    {#each [0, 1] as column (column)}{@render cell(row, column)}{/each}
    <span style:width="{edges[shownColumns[0] ?? FROZEN] - edges[FROZEN]}px"></span>
    {#each shownColumns as column (column)}{@render cell(row, column)}{/each}
  </div>
{/snippet}

<div
  class="scroller"
  data-pane
  bind:this={scroller}
  onscroll={({ currentTarget }) =>
    (scrolled = { left: currentTarget.scrollLeft, top: currentTarget.scrollTop })}
>
  <div
    class="canvas"
    class:outdated={!open.isCurrent}
    role="presentation"
    style:width="{edges.at(-1)}px"
    style:height="{rowCount * ROW_HEIGHT}px"
    {onpointerdown}
    onpointermove={(event) => drag.move(event)}
    {oncontextmenu}
    onlostpointercapture={() => drag.stop()}
    onmousedown={(event) => event.target instanceof HTMLTextAreaElement || event.preventDefault()}
    ondblclick={() => grid.draft || grid.startTyping()}
  >
    <div
      role="grid"
      aria-label="Table"
      aria-multiselectable="true"
      aria-rowcount={rowCount}
      aria-colcount={edges.length - 1}
    >
      <div class="head" role="rowgroup">{@render line(0)}{@render line(1)}</div>
      {#each rows.shown as row (row)}{@render line(row)}{/each}
    </div>
    <CellEditor bind:this={editor} {grid} {box} {onkeydown} />
  </div>
</div>

<style>
  .scroller {
    flex: 1;
    border-block: 1px solid var(--line);
    overflow: auto;
    overflow-anchor: none;
    contain: strict;
  }

  .canvas {
    position: relative;
    user-select: none;
    cursor: cell;
  }

  [role='grid'] {
    height: 100%;
  }

  .head {
    position: sticky;
    top: 0;
    z-index: 2;
    box-shadow: 0 1px var(--line-strong);
  }

  .line {
    position: absolute;
    display: flex;
    width: 100%;
  }

  .head .line {
    position: static;
  }

  span {
    flex: none;
  }
</style>
