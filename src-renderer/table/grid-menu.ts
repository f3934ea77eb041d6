import type { Side } from '@shared/model/edit'
import type { Table } from '@shared/model/table'
import { counted, quoted } from '@shared/words/lists'
import type { MenuItem } from '../parts/menu'
import type { GridState } from './grid-state.svelte'

const WORDS = { workers: ['worker', 'above'], tasks: ['task', 'to the left'] }

export function removeItems(grid: GridState, table: Table): MenuItem[] {
  return (['workers', 'tasks'] as Side[]).map((side) => {
    const { at, count } = grid.selected(side)
    const [noun] = WORDS[side]
    const what =
      count === 1
        ? `${noun} ${quoted(table[side][at].name)}`
        : count === 0
          ? noun
          : counted(count, noun)
    return { label: `Remove ${what}`, disabled: count === 0, run: () => grid.remove(side) }
  })
}

export function insertItems(grid: GridState): MenuItem[] {
  return (['workers', 'tasks'] as Side[]).flatMap((side) => {
    const { at, count } = grid.selected(side)
    const [noun, where] = WORDS[side]
    return count === 0
      ? []
      : {
          label: `Insert ${counted(count, noun)} ${where}`,
          run: () => grid.insert(side, at, count)
        }
  })
}
