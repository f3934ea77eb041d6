// The items of the grid's menus.
import { counted, quoted, type Side } from '@shared/base/names'
import { datesUnder } from '@shared/table/date-columns'
import type { MenuItem } from '../parts/menu'
import type { GridState } from './grid-state.svelte'
import { NOUNS, placeAt, SIDES } from './sheet-view'

export type GridDialog =
  | { kind: 'marks' | 'until' | 'archive' | 'rules' }
  | { kind: 'staffDays'; worker: number }
  | { kind: 'detail'; side: Side; detail: string | null }
  | { kind: 'filter'; side: Side; detail: string }
  | { kind: 'dateColumn'; detail: string }

type Show = (dialog: GridDialog) => void

const WHERE = { workers: 'above', tasks: 'to the left' }

export function removeItems(grid: GridState): MenuItem[] {
  return SIDES.map((side) => {
    const heads = grid.selected(side)
    const noun = NOUNS[side]
    const what =
      heads.length === 1
        ? `${noun} ${quoted(grid.view.table[side][heads[0]].name)}`
        : heads.length === 0
          ? noun
          : counted(heads.length, noun)
    return { label: `Remove ${what}`, disabled: heads.length === 0, run: () => grid.remove(side) }
  })
}

export function staffDaysItem(grid: GridState, show: Show): MenuItem {
  const workers = grid.selected('workers')
  const isOne = workers.length === 1
  const whose = isOne ? quoted(grid.view.table.workers[workers[0]].name) : 'a worker'
  return {
    label: `First and last day of ${whose}…`,
    disabled: !isOne,
    run: () => show({ kind: 'staffDays', worker: workers[0] })
  }
}

export function insertItems(grid: GridState): MenuItem[] {
  return SIDES.flatMap((side) => {
    const { length } = grid.selected(side)
    if (length === 0) return []
    return {
      label: `Insert ${counted(length, NOUNS[side])} ${WHERE[side]}`,
      run: () => grid.insert(side)
    }
  })
}

export function sortItems(grid: GridState, side: Side, detail: string | null): MenuItem[] {
  return [false, true].map((descending) => ({
    label: `Sort ${side} by ${detail ?? 'name'}, ${descending ? 'Z to A' : 'A to Z'}`,
    run: () => grid.sort(side, detail, descending)
  }))
}

export function detailItems(grid: GridState, side: Side, detail: string, show: Show): MenuItem[][] {
  const name = quoted(detail)
  return [
    [
      ...sortItems(grid, side, detail),
      { label: `Filter by ${detail}…`, run: () => show({ kind: 'filter', side, detail }) }
    ],
    [
      ...(side === 'workers' && datesUnder(grid.view.table.workers, detail).some(Boolean)
        ? [
            {
              label: 'Use as a task’s last valid day…',
              run: () => show({ kind: 'dateColumn', detail })
            }
          ]
        : []),
      { label: `Rename detail ${name}…`, run: () => show({ kind: 'detail', side, detail }) },
      { label: `Remove detail ${name}`, run: () => grid.removeDetail(side, detail) }
    ]
  ]
}

/** What depends on the kind of the active cell. */
export function activeItems(grid: GridState, show: Show): MenuItem[][] {
  const place = placeAt(grid.view, grid.selection.active)
  if (place.kind === 'heading' || place.kind === 'filter')
    return detailItems(grid, place.side, place.detail, show)
  if (place.kind === 'field' && place.field.kind === 'detail')
    return detailItems(grid, place.side, place.field.name, show)
  const shape = [insertItems(grid), removeItems(grid)]
  if (place.kind === 'label')
    return [SIDES.flatMap((side) => sortItems(grid, side, null)), ...shape]
  if (place.kind !== 'field') return shape
  const days = place.side === 'workers' ? [[staffDaysItem(grid, show)]] : []
  return [sortItems(grid, place.side, null), ...days, ...shape]
}

/** Also for the details that are not shown. */
export function arrangeItems(grid: GridState, show: Show): MenuItem[][] {
  return SIDES.map((side) => [
    sortItems(grid, side, null)[0],
    ...grid.view[side].allDetails.map((detail) => ({
      label: `Sort or filter ${side} by ${detail}…`,
      run: () => show({ kind: 'filter', side, detail })
    }))
  ])
}
