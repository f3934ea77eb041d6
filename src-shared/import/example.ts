// One cell read aloud, by which a person sees at a glance whether a table is the right way round.
import { formatDay } from '../base/locale'
import { quoted } from '../base/names'
import { writtenNumber } from '../cells/marks'
import type { Pair } from '../problem/problem'
import { cellOf, untilAt } from '../problem/row'
import { markAt, type Table } from '../table/table'
import { amountText } from '../words/cells'
import type { Report } from './report'

/** "Ana can do Weld, at level 3." */
export function exampleSentence(table: Table, report: Report): string | null {
  const { example } = report
  if (!example) return null
  const { worker, task } = example
  const until = untilAt(table, worker, task)
  const parts = [
    `${table.workers[worker].name} can do ${table.tasks[task].name}`,
    report.areTicks ? '' : howWell(table, example, report.layout === 'lists'),
    until ? `until ${formatDay(until)}` : ''
  ]
  return `${parts.filter(Boolean).join(', ')}.`
}

function howWell(table: Table, { worker, task }: Pair, isListed: boolean): string {
  const mark = markAt(table, worker, task)
  const label = mark?.label ? ` (${mark.label})` : ''
  if (mark && writtenNumber(mark) === null) return `marked ${quoted(mark.text)}${label}`
  if (mark) {
    const isOnlyLevel = table.marks!.filter(({ value }) => value !== null).length === 1
    return isOnlyLevel ? '' : `at level ${mark.text}${label}`
  }
  const amount = amountText(table, cellOf(table.rows[worker], task)!)
  const isCost = table.settings.goal === 'cost'
  if (table.numberStyle) return `${table.numberStyle.kind === 'money' ? 'for' : 'at'} ${amount}`
  if (/^(min|h|s|days)$/.test(table.unit)) return `in ${amount} ${table.unit}`
  if (isListed && isCost) return `as choice ${amount}`
  return `${isCost ? 'at a cost of' : 'with a score of'} ${amount} ${table.unit}`.trim()
}
