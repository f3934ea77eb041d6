// What the sheets Periods and Before add to the day of a shift with periods.
import { isCount } from '@shared/base/limits'
import { MOST_PERIODS } from '@shared/problem/periods'
import type { Day, Period, Pin, Problem } from '@shared/problem/problem'
import type { Book } from '../../sheets/sheet'
import { NAMES, OUT_MARK } from '../layout/names'
import { LIST_COLUMNS } from '../layout/sheets'
import { exactText, numberOf, refuse, reshaped, rowsOf, type Placed } from './named-cells'

export function readPeriods(book: Book, { workers, tasks, day }: Problem): Partial<Day> {
  const [names] = rowsOf(book, NAMES.periods)
  const grid = (name: string, height: number): Placed[][] => {
    const rows = [...rowsOf(book, name)]
    if (rows.length !== height || rows[0].length !== names.length) throw reshaped()
    return rows
  }
  if (names.length > MOST_PERIODS) throw reshaped()
  const [places, out] = [
    grid(NAMES.periodPlaces, tasks.length),
    grid(NAMES.periodOut, workers.length)
  ]
  const periods = names.map(({ cell }, at): Period => ({
    name: exactText(cell),
    absent: filledIn(out, at).map(([worker, placed]) =>
      placed.cell === OUT_MARK ? worker : refuse(placed, `“${OUT_MARK}” or nothing`)
    ),
    places: filledIn(places, at).map(([task, placed]) => [
      task,
      isCount(numberOf(placed)) ? numberOf(placed) : refuse(placed, 'a whole number')
    ])
  }))

  const [workerAt, taskAt, periodAt] = [
    finder(workers, 'worker'),
    finder(tasks, 'task'),
    finder(periods, 'period')
  ]
  const lines = (name: string, last: number): Placed[][] => {
    const rows = book.names.has(name) ? [...rowsOf(book, name)] : []
    if (rows.some(({ length }) => length !== last + 1)) throw reshaped()
    return rows.filter((row) => row.some(({ cell }) => cell !== undefined))
  }
  const pinOf = ([worker, task, period]: Placed[]): Pin => ({
    worker: workerAt(worker),
    task: taskAt(task),
    ...(period.cell !== undefined && { period: periodAt(period) })
  })
  return {
    periods,
    over: grid(NAMES.periodsOver, 1)[0].filter((placed) => numberOf(placed) !== 0).length,
    pins: [...(day?.pins ?? []), ...lines(NAMES.periodPins, LIST_COLUMNS.period).map(pinOf)],
    keep: book.names.has(NAMES.periodKeep)
      ? lines(NAMES.periodKeep, LIST_COLUMNS.count).map((row) => ({
          ...pinOf(row),
          count: numberOf(row[LIST_COLUMNS.count])
        }))
      : null
  }
}

function filledIn(rows: Placed[][], column: number): [row: number, placed: Placed][] {
  return rows.flatMap((row, at): [number, Placed][] =>
    row[column].cell === undefined ? [] : [[at, row[column]]]
  )
}

function finder(heads: { name: string }[], noun: string): (placed: Placed) => number {
  const positions = new Map(heads.map(({ name }, at) => [name, at]))
  return (placed) =>
    positions.get(exactText(placed.cell)) ?? refuse(placed, `the name of a ${noun}`)
}
