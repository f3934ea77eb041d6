// What a shift adds to its table, as sheets that have the Table sheet's rows and columns, so that a
// formula finds the facts of a pair at the same address on each.
import { priorityOf, type Day, type Pair, type Problem } from '@shared/problem/problem'
import { styled, STYLES } from '../../sheets/write/styles'
import { FIRST_CELL } from '../../sheets/write/table-rows'
import type { OutCell, OutSheet } from '../../sheets/write/xlsx'
import { NAMES, PIN_MARKS } from '../layout/names'
import { costsRange, edgesOf, SHEETS } from '../layout/sheets'
import { tableWidths } from './table-sheet'

export function daySheets(problem: Problem, day: Day): OutSheet[] {
  const { workers, tasks } = problem
  const costs = costsRange(problem)
  const mirror = (
    name: string,
    defined: string,
    corner: string,
    marks: [Pair, string | number][]
  ): OutSheet => {
    const rows: OutCell[][] = [
      [
        styled(corner, STYLES.header),
        styled('', STYLES.header),
        ...tasks.map((task) => styled(task.name, STYLES.numberHeader))
      ],
      [],
      ...workers.map((worker) => [styled(worker.name, STYLES.name)])
    ]
    for (const [{ worker, task }, mark] of marks)
      rows[FIRST_CELL + worker][FIRST_CELL + task] = styled(mark, STYLES.chosen)
    return {
      name,
      rows,
      widths: tableWidths(problem).with(0, 34),
      frozen: { rows: FIRST_CELL, columns: FIRST_CELL },
      names: [[defined, costs]]
    }
  }
  const marked = (pairs: Pair[], mark: string | number): [Pair, string | number][] =>
    pairs.map((pair) => [pair, mark])

  const shift = mirror(SHEETS.shift, NAMES.pins, 'Pins and barred pairs', [
    ...marked(day.pins, PIN_MARKS.pin),
    ...marked(day.bars, PIN_MARKS.bar)
  ])
  const absent = new Set(day.absent)
  shift.rows[0][1] = styled('In (1 or 0)', STYLES.numberHeader)
  shift.rows[1] = ['Priority', '', ...tasks.map((_, task) => priorityOf(day, task))].map(
    (text, at) => styled(text, { ...STYLES.count, align: at > 0 ? 'right' : 'left' })
  )
  // The cell of someone who is not on the staff stays empty, which the formulas take for 0.
  const offStaff = new Set(day.offStaff)
  workers.forEach((_, worker) => {
    if (!offStaff.has(worker))
      shift.rows[FIRST_CELL + worker][1] = styled(Number(!absent.has(worker)), STYLES.count)
  })
  const { ofWorkers, ofTasks } = edgesOf(costs)
  shift.names!.push([NAMES.present, ofWorkers], [NAMES.priorities, ofTasks])

  return [
    shift,
    ...(day.recent.length > 0
      ? [
          mirror(
            SHEETS.recent,
            NAMES.recent,
            'Pairs with a rotation surcharge',
            marked(day.recent, 1)
          )
        ]
      : []),
    ...(day.keep
      ? [
          mirror(
            SHEETS.before,
            NAMES.keep,
            'The plan before this repair',
            day.keep.map((pair) => [pair, pair.count])
          )
        ]
      : [])
  ]
}
