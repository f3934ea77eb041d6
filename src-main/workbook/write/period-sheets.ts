// What periods add to a shift. `readPeriods` reads it back.
import type { Day, Pin, Problem } from '@shared/problem/problem'
import { SheetBuilder } from '../../sheets/write/sheet-builder'
import { fitted, styled, STYLES } from '../../sheets/write/styles'
import type { OutCell, OutSheet } from '../../sheets/write/xlsx'
import { NAMES, OUT_MARK } from '../layout/names'
import { SHEETS } from '../layout/sheets'
import { sortedPairs } from './sheet-order'

/** What is left of a day for the sheets that have the table's rows and columns. */
export function wholeShiftOf(day: Day): Day {
  if (!day.periods) return day
  return { ...day, pins: day.pins.filter(({ period }) => period === undefined), keep: null }
}

export function periodSheets(problem: Problem, { periods, over = 0, pins, keep }: Day): OutSheet[] {
  if (!periods) return []
  const sheet = new SheetBuilder()
  const across = (name: string, rows: OutCell[][]): void => {
    const top = sheet.rows.length
    for (const row of rows) sheet.rows.push(row)
    sheet.names.push([name, { top, bottom: top + rows.length - 1, left: 1, right: periods.length }])
  }
  const section = (title: string): void => void sheet.rows.push([], [styled(title, STYLES.section)])

  across(NAMES.periods, [
    [
      styled('Period', STYLES.header),
      ...periods.map(({ name }) => styled(name, STYLES.numberHeader))
    ]
  ])
  across(NAMES.periodsOver, [
    ['Over (1 or 0)', ...periods.map((_, at) => Number(at < over))].map((cell) =>
      styled(cell, STYLES.count)
    )
  ])
  const places = problem.tasks.map(({ name }) => [styled(name, STYLES.name)])
  const out = problem.workers.map(({ name }) => [styled(name, STYLES.name)])
  periods.forEach((period, at) => {
    for (const [task, count] of period.places) places[task][at + 1] = count
    for (const worker of period.absent) out[worker][at + 1] = styled(OUT_MARK, { align: 'right' })
  })
  section('Places, where a period has its own')
  across(NAMES.periodPlaces, places)
  section('Out for a period')
  across(NAMES.periodOut, out)

  const timed = pins.filter(({ period }) => period !== undefined)
  if (timed.length > 0) {
    section('Pins for one period')
    addList(sheet, NAMES.periodPins, problem, ['Worker', 'Task', 'Period'], timed)
  }
  const names = [...problem.workers, ...problem.tasks].map(({ name }) => name)
  const width = fitted(
    periods.map(({ name }) => name),
    timed.length > 0 ? fitted(names) : 12
  )
  const own: OutSheet = {
    name: SHEETS.periods,
    rows: sheet.rows,
    names: sheet.names,
    widths: [fitted(names, 40), ...periods.map(() => width)],
    frozen: { rows: 1, columns: 1 },
    titleRow: 0
  }
  if (!keep) return [own]

  const before = new SheetBuilder()
  before.rows.push([styled('The plan before', STYLES.section)])
  addList(
    before,
    NAMES.periodKeep,
    problem,
    ['Worker', 'Task', 'Period (empty: all)', 'Places'],
    keep
  )
  const widths = [fitted(names), fitted(names), Math.max(width, 20), 9]
  return [own, { name: SHEETS.before, rows: before.rows, names: before.names, widths, titleRow: 1 }]
}

/** In the order of `LIST_COLUMNS`. The defined name needs a row even if there are no pairs. */
function addList(
  sheet: SheetBuilder,
  name: string,
  { workers, tasks, day }: Problem,
  titles: string[],
  pairs: (Pin & { count?: number })[]
): void {
  const top = sheet.rows.push(titles.map((title) => styled(title, STYLES.header)))
  for (const { worker, task, period, count } of sortedPairs(pairs)) {
    const during = period === undefined ? undefined : day!.periods![period].name
    sheet.rows.push([workers[worker].name, tasks[task].name, during, count].slice(0, titles.length))
  }
  const bottom = top + Math.max(pairs.length, 1) - 1
  sheet.names.push([name, { top, bottom, left: 0, right: titles.length - 1 }])
}
