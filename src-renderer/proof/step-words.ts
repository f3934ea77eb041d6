// What the steps view says.
import { counted, listed } from '@shared/base/names'
import type { Lesson } from '@shared/steps/lesson'
import type { SideNumber, Step } from '@shared/steps/primal-dual'
import type { Table } from '@shared/table/table'

/** A lesson's names by party. One who is there several times is numbered. */
export function lessonNames(table: Table, { workers, tasks }: Lesson): string[][] {
  const named = (positions: number[], heads: { name: string }[]): string[] =>
    positions.map((position, at) => {
      const copy = at - positions.indexOf(position) + 1
      return positions.indexOf(position) === positions.lastIndexOf(position)
        ? heads[position].name
        : `${heads[position].name} #${copy}`
    })
  return [named(workers, table.workers), named(tasks, table.tasks)]
}

export function boundOf({ prices }: Step): number {
  return prices.flat().reduce((sum, price) => sum + price, 0)
}

export function worthOf({ weights }: Lesson, { matched }: Step): number {
  return matched.reduce((sum, task, worker) => sum + (weights[worker][task] ?? 0), 0)
}

export function explainStep(
  { crowd }: Step,
  names: string[][],
  show: (units: number) => string
): string {
  if (!crowd)
    return 'Everyone with a price above 0 is matched along a tight line. The plan is worth as much as the bound, so no plan is worth more.'
  const { party, members, neighbours, change } = crowd
  const list = (side: number, positions: number[]): string =>
    listed(
      positions.toSorted((a, b) => a - b).map((at) => names[side][at]),
      14
    )
  const other: SideNumber = party === 0 ? 1 : 0
  const amount = show(change)
  if (neighbours.length === 0)
    return `${list(party, members)} has a price but no tight line. Lower that price by ${amount}, and the bound falls by as much.`
  const few = counted(neighbours.length, other === 0 ? 'worker' : 'task')
  return `${list(party, members)} have tight lines to only ${few}: ${list(other, neighbours)}. One must go without. Lower the ${members.length} prices by ${amount} and raise the other ${neighbours.length === 1 ? 'one' : neighbours.length} by ${amount}. The bound falls by ${amount}.`
}
