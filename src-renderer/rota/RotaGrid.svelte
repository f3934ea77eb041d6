<script lang="ts">
  import type { Position } from '../grid/selection'
  import { untrack } from 'svelte'
  import { today, weekdayOf } from '@shared/base/calendar'
  import { formatWeekday } from '@shared/base/locale'
  import { hoursNumber } from '@shared/problem/rota/kind'
  import type { Staffing } from '@shared/shift/staffing'
  import CellEditor from '../grid/CellEditor.svelte'
  import { pressKey } from '../grid/keys'
  import { contains } from '../grid/selection'
  import { afterRelease } from '../parts/menu'
  import CoverRows from './CoverRows.svelte'
  import RotaCell from './RotaCell.svelte'
  import { RotaGridState } from './rota-grid.svelte'
  import { RotaSheet } from './rota-sheet'

  interface Props {
    sheet: RotaSheet
    grid: RotaGridState
    staffing?: Map<string, Staffing[]>
    onmenu: (x: number, y: number) => void
  }

  const { sheet, grid, staffing, onmenu }: Props = $props()

  const [ROW, HEAD, NAMES, TOTAL, NARROWEST] = [24, 36, 190, 42, 26]
  const SPARE_ROWS = 4

  let scroller = $state<HTMLElement>()
  let editor: CellEditor
  let width = $state(0)
  let height = $state(0)
  let footHeight = $state(0)
  let scrollTop = $state(0)
  let isDragging = false

  const { dates, rows } = $derived(sheet)
  const dayWidth = $derived(Math.max(NARROWEST, (width - NAMES - 3 * TOTAL) / dates.length))
  const pageRows = $derived(Math.floor((height - HEAD - footHeight) / ROW))
  const shown = $derived.by(() => {
    const first = Math.max(0, Math.floor(scrollTop / ROW) - SPARE_ROWS)
    return [...rows.keys()].slice(first, first + pageRows + 2 * SPARE_ROWS)
  })
  const { active } = $derived(grid.selection)
  const box = $derived({
    left: NAMES + active.column * dayWidth,
    top: HEAD + active.row * ROW,
    width: dayWidth,
    height: ROW
  })

  export function focus(): void {
    editor.focus()
  }

  $effect(() => untrack(focus))

  $effect(() => {
    const position = grid.toReveal
    if (!position || height === 0) return
    untrack(() => {
      const between = (least: number, value: number, most: number): number =>
        Math.min(Math.max(value, least), most)
      const [top, left] = [position.row * ROW, position.column * dayWidth]
      scroller!.scrollTop = between(
        top + ROW + HEAD + footHeight - height,
        scroller!.scrollTop,
        top
      )
      scroller!.scrollLeft = between(left + dayWidth + NAMES - width, scroller!.scrollLeft, left)
    })
  })

  /** Past the edges it is the nearest cell, and -1 is a name or a date. */
  function positionAt({ clientX, clientY }: MouseEvent): Position {
    const { left, top } = scroller!.getBoundingClientRect()
    const [x, y] = [clientX - left - NAMES, clientY - top - HEAD]
    const [column, row] = [
      (x + scroller!.scrollLeft) / dayWidth,
      (y + scroller!.scrollTop) / ROW
    ].map(Math.floor)
    return isDragging ? { row, column } : { row: y < 0 ? -1 : row, column: x < 0 ? -1 : column }
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.target instanceof HTMLTextAreaElement) return
    const position = positionAt(event)
    const isOnCover = (event.target as Element).closest('[data-cover]') !== null
    focus()
    if (!grid.commit() || (event.button !== 0 && contains(grid.range, position))) return
    if (isOnCover) return grid.goTo({ row: active.row, column: position.column })
    grid.goTo(position, event.shiftKey)
    if (position.row < 0 || position.column < 0)
      return grid.selectWhole(position.column < 0, position.row < 0)
    isDragging = event.button === 0
    if (isDragging) event.currentTarget.setPointerCapture(event.pointerId)
  }

  function onkeydown(event: KeyboardEvent): void {
    if (pressKey(grid, event, pageRows)) event.preventDefault()
  }

  function oncontextmenu(event: MouseEvent): void {
    event.preventDefault()
    if (!grid.draft) afterRelease(event, onmenu)
  }
</script>

<div
  class="scroller card"
  data-pane
  bind:this={scroller}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => (scrollTop = currentTarget.scrollTop)}
>
  <div
    class="canvas"
    role="presentation"
    style:--columns="{NAMES}px repeat({dates.length}, {dayWidth}px) repeat(3, {TOTAL}px)"
    {onpointerdown}
    onpointermove={(event) => isDragging && grid.goTo(positionAt(event), true)}
    onlostpointercapture={() => (isDragging = false)}
    onmousedown={(event) => event.target instanceof HTMLTextAreaElement || event.preventDefault()}
    ondblclick={() => grid.draft || grid.startTyping()}
    {oncontextmenu}
  >
    <div role="grid" aria-label="Rota" aria-multiselectable="true" aria-rowcount={rows.length + 1}>
      <div role="row" class="head" aria-rowindex={1} style:height="{HEAD}px">
        <div role="columnheader" class="name">Name</div>
        {#each dates as date, column (date)}
          <div
            role="columnheader"
            class:weekend={weekdayOf(date) >= 5}
            class:today={date === today()}
            class:current={column === active.column}
          >
            <small>{formatWeekday(date)}</small>{Number(date.slice(8))}
          </div>
        {/each}
        <div role="columnheader"><small>Hours</small></div>
        <div role="columnheader"><small>Nights</small></div>
        <div role="columnheader" aria-label="Weekends"><small>Week-<br />ends</small></div>
      </div>
      <div
        role="rowgroup"
        style:height="{rows.length * ROW}px"
        style:padding-top="{(shown[0] ?? 0) * ROW}px"
      >
        {#each shown as row (row)}
          {@const { worker, crew } = rows[row]}
          {@const { minutes, nights, weekends } = sheet.stretch.totalsOf(worker)}
          <div
            role="row"
            aria-rowindex={row + 2}
            class:first={row > 0 && rows[row - 1].crew !== crew}
            style:height="{ROW}px"
          >
            <div role="rowheader" class="name" class:current={row === active.row}>
              <span class="grow clip">{sheet.workerAt(row).name}</span><small class="clip">
                {crew}
              </small>
            </div>
            {#each dates as date, column (date)}
              <RotaCell
                look={sheet.lookAt({ row, column })}
                isWide={dates.length <= 7}
                isActive={row === active.row && column === active.column}
                isSelected={contains(grid.range, { row, column })}
              />
            {/each}
            {#each [minutes === null ? '–' : minutes && hoursNumber(minutes), nights, weekends] as total, at (at)}
              <div role="gridcell" class="total">{total || ''}</div>
            {/each}
          </div>
        {/each}
      </div>
      <div role="rowgroup" class="foot" data-cover bind:clientHeight={footHeight}>
        <CoverRows {sheet} {staffing} />
      </div>
    </div>
    <CellEditor bind:this={editor} {grid} {box} {onkeydown} />
  </div>
</div>

<style>
  .scroller {
    min-height: 0;
    flex: 1;
    border-radius: var(--radius);
    overflow: auto;
    overflow-anchor: none;
    contain: strict;
  }

  .canvas {
    position: relative;
    width: max-content;
    user-select: none;
    cursor: cell;
  }

  [role='row'] {
    display: grid;
    grid-template-columns: var(--columns);
  }

  .head,
  .foot {
    position: sticky;
    z-index: 2;
    background: var(--sunken);
  }

  .head {
    top: 0;
    box-shadow: 0 1px var(--line-strong);
  }

  .foot {
    bottom: 0;
    box-shadow: 0 -1px var(--line-strong);
  }

  .first {
    box-shadow: 0 -1px var(--quiet);
  }

  [role='columnheader'] {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    border-right: 1px solid var(--line);
    overflow: hidden;
    font-weight: 600;
    line-height: 1.15;
  }

  small {
    color: var(--quiet);
    font-size: 10px;
    font-weight: 400;
  }

  .weekend {
    background: var(--hover);
  }

  .today {
    color: var(--accent);
    box-shadow: inset 0 -3px var(--accent);
  }

  .name,
  .total {
    display: flex;
    flex-direction: row;
    align-items: center;
    justify-content: end;
    gap: var(--s1);
    padding: 0 var(--s1) 0 var(--s2);
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    background: var(--sunken);
  }

  .name {
    position: sticky;
    left: 0;
    z-index: 1;
    justify-content: start;
  }

  .name small {
    max-width: 56px;
  }

  .total {
    padding-left: 0;
    font-size: var(--small);
  }

  .current {
    background: var(--accent-tint);
  }
</style>
