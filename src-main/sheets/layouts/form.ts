// The answers to a form: a row for each answer, with the time at which it was given.
import { says } from '@shared/languages/headings'
import type { Findings } from '../findings'
import { isDistinct } from '../measures'
import { cellAt, span } from '../sheet'
import { gridReading, tooLarge } from './grid'
import { gridOf } from './labels'
import type { Recogniser } from './layout'
import type { Grid, Line } from './lines'
import { timeOrder } from './timestamps'

export const form: Recogniser = (block, findings, insists) => {
  const { top, left, right } = block.range
  const hasStamps = span(left, right).some((column) =>
    says(findings.text(top, column), 'timestamp')
  )
  if (!hasStamps || tooLarge(block)) return null
  const whole = gridOf(findings, block.range)
  // A form heads its columns "How well can you do this? [Picking]".
  const asked = whole.columns.lines.flatMap((line) => {
    const [, question, option] = /^(.*)\[(.+)\]$/.exec(line.name) ?? []
    return option ? { line, question: question.trim(), option } : []
  })
  const areDistinct = isDistinct(asked.map(({ option }) => option))
  for (const { line, question, option } of asked)
    Object.assign(line, {
      name: areDistinct ? option : `${question} ${option}`,
      path: [question, option]
    })
  const traits = { rowsAre: 'workers', inOrder: answerOrder(findings, whole) } as const
  return gridReading(findings, whole, traits, insists)
}

/** Sorts rows from the earliest answer to the latest. Undefined if the block is no form. */
export function answerOrder(
  { sheet }: Findings,
  { columns }: Grid
): ((rows: Line[]) => Line[]) | undefined {
  const stamps = columns.lines.find(({ name }) => says(name, 'timestamp'))
  if (!stamps) return undefined
  return (rows) => {
    const times = timeOrder(rows.map(({ at }) => cellAt(sheet, at, stamps.at)))
    return [...rows.keys()].sort((a, b) => times[a] - times[b]).map((at) => rows[at])
  }
}
