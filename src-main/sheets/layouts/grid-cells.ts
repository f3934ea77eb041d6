// The cells of a grid, worker by worker. This is the loop that runs for each of millions of cells.
import type { Side } from '@shared/base/names'
import { shownAt } from '../merges'
import { cellAt, type Cell, type Sheet } from '../sheet'
import type { Layout } from './layout'
import { positions, type Line } from './lines'

export function cellsBy(
  sheet: Sheet,
  workers: Line[],
  tasks: Line[],
  rowsAre: Side
): Pick<Layout, 'eachCell' | 'plainNumbers'> {
  const inRows = rowsAre === 'workers'
  const taskAt = positions(tasks)
  const isDated = [...workers, ...tasks].some(({ untilAt }) => untilAt !== undefined)
  const last = taskAt[taskAt.length - 1]
  const areAdjacent = last - taskAt[0] === taskAt.length - 1
  const hasMerges = sheet.merges.length > 0
  const untilOf = (worker: number, task: number): Cell => {
    const [down, across] = inRows ? [workers[worker], tasks[task]] : [tasks[task], workers[worker]]
    if ((down.untilAt ?? across.untilAt) === undefined) return undefined
    return shownAt(sheet, down.untilAt ?? down.at, across.untilAt ?? across.at)
  }
  return {
    eachCell(position, visit) {
      const { at } = workers[position]
      for (let task = 0; task < taskAt.length; task++) {
        const row = inRows ? at : taskAt[task]
        const column = inRows ? taskAt[task] : at
        visit(
          task,
          shownAt(sheet, row, column),
          row,
          column,
          isDated ? untilOf(position, task) : undefined
        )
      }
    },
    plainNumbers(position, numberIn) {
      if (isDated) return null
      const { at } = workers[position]
      const packed = inRows && areAdjacent ? sheet.packed[at] : undefined
      const isNumber = (cell: Cell, column: number): boolean =>
        cell === undefined || !Number.isNaN(packed![column]) || column < taskAt[0] || column > last
      if (packed && last < packed.length && sheet.rows[at]!.every(isNumber))
        return packed.subarray(taskAt[0], last + 1)
      const numbers = new Float64Array(taskAt.length)
      for (let task = 0; task < taskAt.length; task++) {
        const cell = inRows ? cellAt(sheet, at, taskAt[task]) : cellAt(sheet, taskAt[task], at)
        if (typeof cell === 'number') numbers[task] = cell
        else if (cell === undefined && !hasMerges) numbers[task] = NaN
        else if (typeof cell !== 'string' || Number.isNaN((numbers[task] = numberIn(cell))))
          return null
      }
      return numbers
    }
  }
}
