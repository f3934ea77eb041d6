// The rows of the table. No work goes with the pairs that a list leaves out.
import { LIMITS } from '@shared/base/limits'
import { quoted } from '@shared/base/names'
import { writtenNumber, type Mark } from '@shared/cells/marks'
import type { Meaning } from '@shared/import/choices'
import { dateNumber, type Row } from '@shared/problem/row'
import type { Findings } from '../findings'
import type { Layout } from '../layouts/layout'
import { textOf, type Cell } from '../sheet'
import { senseOf } from '../words/marks'
import { keyOfText } from './census'
import { dateIn } from './dates'
import { RowBuilder } from './row-builder'
import type { Values } from './values'

export function readRows(findings: Findings, layout: Layout, values: Values, marks: Mark[]): Row[] {
  const valueOf = (meaning: Meaning): number => (meaning === 'cannot' ? NaN : meaning)
  const known = new Map<string | number, { value: number; mark: number }>()
  for (const [key, meaning] of findings.choices.marks ?? [])
    known.set(key, { value: valueOf(meaning), mark: 0 })
  for (const { key, text, meaning } of values.marks) {
    const mark = marks.findIndex((one) => one.text === text) + 1
    const written = writtenNumber({ text }) ?? key
    if (meaning !== null && meaning !== written)
      known.set(written, { value: valueOf(meaning), mark })
  }
  const hasStandIns = [...known.keys()].some((key) => typeof key === 'number')
  const listed = new Set(values.marks.map(({ key }) => key))
  const offScale = new Set(
    values.marks.flatMap((mark) => (mark.meaning === null ? (writtenNumber(mark) ?? []) : []))
  )
  const blank = valueOf(values.blank)
  const builder = new RowBuilder(layout.tasks.length)
  let conflicts = 0

  const lastDay = (until: Cell, row: number, column: number): number => {
    const date = dateIn(until)?.[values.dateOrder]
    if (date) return dateNumber(date)
    // A dash or "never" where a date could be.
    if (typeof until !== 'string' || senseOf(keyOfText(until))?.kind !== 'cannot')
      findings.bad(
        row,
        column,
        `has ${quoted(textOf(until))} as its last valid day, which is no date like the others`
      )
    return 0
  }
  const arePlainAsWritten =
    !hasStandIns && offScale.size === 0 && !values.hasInfinities && Number.isNaN(blank)
  const rows = values.cells.plain.map((plain, worker) => {
    if (plain && arePlainAsWritten) return plain
    let earlierRow = 0
    values.cells.each(worker, (task, cell, until, row, column) => {
      const read = cell === undefined ? blank : values.read(cell)
      if (typeof read === 'object') return findings.bad(row, column, read.problem)
      const mark =
        typeof read === 'string' || (hasStandIns && cell !== undefined)
          ? known.get(read)
          : undefined
      if (typeof read === 'string' && !mark)
        return findings.bad(
          row,
          column,
          `has ${quoted(textOf(cell))}, which is not a number`,
          listed.has(read)
        )
      if (typeof read === 'number' && offScale.has(read) && cell !== undefined)
        return findings.bad(row, column, `has ${read}, which is not one of the table’s levels`)
      const number = mark ? mark.value : (read as number)
      const value = Math.abs(number) < LIMITS.infinity ? number : NaN
      const last = until === undefined ? 0 : lastDay(until, row, column)
      if (builder.endsWith(task)) {
        // A certificate that has been renewed is listed twice, and the later date counts.
        if (last < builder.lastDay) return
        const differs = last === builder.lastDay && !Object.is(builder.lastValue, value)
        if (differs) conflicts++
        if (differs && findings.choices.repeated !== 'last')
          return findings.bad(
            row,
            column,
            `gives a pair another value than row ${earlierRow + 1} does`
          )
        builder.dropLast()
      }
      earlierRow = row
      builder.add(task, value, mark?.mark ?? 0, last)
    })
    return builder.take()
  })
  if (conflicts > 0) askAboutConflicts(findings)
  return rows
}

function askAboutConflicts(findings: Findings): void {
  findings.questions.push({
    about: 'other',
    ask: 'Some pairs are listed twice with different values. Which should count?',
    text: 'Some pairs are listed twice with different values; the last counts.',
    option: '--repeated',
    answers: [
      { label: 'Show them as bad cells', choices: { repeated: 'separate' } },
      { label: 'The last one', choices: { repeated: 'last' } }
    ],
    chosen: findings.choices.repeated === 'last' ? 1 : 0
  })
}
