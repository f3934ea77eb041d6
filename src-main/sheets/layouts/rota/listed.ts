// A rota with one row for each person and day.
import type { Choices, DateOrder } from '@shared/import/choices'
import type { Question } from '@shared/import/report'
import type { WrittenEntry } from '@shared/import/rota-report'
import { weekdayCalled } from '@shared/languages/dates'
import { isOverNames, mentions, says, sideOf } from '@shared/languages/headings'
import { Findings } from '../../findings'
import { mostAre, variety } from '../../measures'
import { dateIn, DateSurvey } from '../../read/dates'
import { cellAt, kindOf, rowAt, span, textOf, type Sheet } from '../../sheet'

const HEADER_ROWS = 10
const SAMPLE_ROWS = 50

export function listedEntries(
  sheet: Sheet,
  choices: Choices
): { entries: WrittenEntry[]; questions: Question[] } | null {
  for (const top of span(0, HEADER_ROWS)) {
    const titles = Array.from(rowAt(sheet, top).slice(0, 40), textOf)
    const rows = span(top + 1, top + SAMPLE_ROWS)
    const columns = titles
      .map((title, at) => ({
        title,
        at,
        cells: rows.map((row) => cellAt(sheet, row, at)).filter((cell) => cell !== undefined)
      }))
      .filter(({ title, cells }) => title !== '' && cells.length > 0)
    const date = columns.find(
      ({ title, cells }) => says(title, 'when') && mostAre(cells, (cell) => dateIn(cell) !== null)
    )
    const worker =
      columns.find(({ title }) => isOverNames(title, 'workers')) ??
      columns.find(({ title }) => sideOf(title) === 'workers')
    if (!date || !worker || variety(worker.cells.map(textOf)) === 1) continue
    const rest = columns.filter(
      (column) =>
        column !== date &&
        column !== worker &&
        !mostAre(column.cells, (cell) => weekdayCalled(textOf(cell)) !== undefined)
    )
    const times = rest
      .filter(({ cells }) => mostAre(cells, (cell) => kindOf(cell) === 'time'))
      .slice(0, 2)
    const named = rest.find(
      (column) =>
        !times.includes(column) &&
        mentions(column.title, 'when') &&
        !mostAre(column.cells, (cell) => kindOf(cell) === 'number' || kindOf(cell) === 'date')
    )
    const codes = named ? [named] : times
    if (codes.length === 0) continue

    const findings = new Findings(sheet, choices, true)
    const body = span(top + 1, sheet.rows.length - 1)
    const order = orderOf(findings, body, date.at)
    const entries = body.flatMap((row) => {
      const entry = {
        worker: findings.text(row, worker.at),
        date: dateIn(cellAt(sheet, row, date.at))?.[order] ?? '',
        code: codes
          .map(({ at }) => findings.text(row, at))
          .filter(Boolean)
          .join(' - ')
      }
      if (entry.worker && entry.code && !entry.date && entry.worker !== worker.title)
        findings.bad(row, date.at, 'has no date')
      return entry.worker && entry.date && entry.code ? entry : []
    })
    if (findings.badCellCount > 0) {
      const fact = `${findings.badCells
        .slice(0, 5)
        .map(({ address }) => address)
        .join(', ')} cannot be read as a date, so that row is left out.`
      findings.askToConfirm('other', fact, 'Correct the file and import it again.')
    }
    return { entries, questions: findings.questions }
  }
  return null
}

function orderOf(findings: Findings, rows: number[], column: number): DateOrder {
  const survey = new DateSurvey()
  for (const row of rows) {
    const cell = cellAt(findings.sheet, row, column)
    const date = dateIn(cell)
    if (date) survey.add(cell, date)
  }
  return survey.order(findings)
}
