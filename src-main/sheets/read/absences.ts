// Sheets that mark what people cannot do: days off, or a list of restrictions.
import { quoted } from '@shared/base/names'
import { isWhen } from '@shared/languages/dates'
import { hasClue } from '@shared/languages/headings'
import type { Findings } from '../findings'
import { TICK, type Layout } from '../layouts/layout'
import { mostAre } from '../measures'
import { cellAt, textOf } from '../sheet'
import { senseOf } from '../words/marks'
import type { Cells } from './cells'
import type { Census } from './census'
import type { Surroundings } from './key'

/** The cells turned round, with a tick wherever nothing is marked. Null if the sheet is not of that kind. */
export function asAbsences(
  findings: Findings,
  { layout, titles, around }: { layout: Layout; titles: string[]; around: Surroundings },
  { words, numbers, dates, blanks }: Census,
  cells: Cells
): Cells | null {
  const marks = [...words.values()]
  const hasGaps = blanks > 0 || layout.kind !== 'grid'
  const isOneMark =
    marks.length === 1 && numbers.count + dates.alone === 0 && hasGaps && !layout.isOwn
  const texts = (): string[] => [
    ...titles,
    ...around.cells.map((address) => textOf(cellAt(around.sheet, ...address)))
  ]
  const areDays = (): boolean =>
    mostAre(layout.tasks.slice(0, 50), (name) => isWhen(name) || /^\d+日?$/.test(name))
  const isLikely =
    isOneMark &&
    (texts().some((text) => hasClue(text, 'absence') && !/^\S{1,8} ?=|blank|empty/i.test(text)) ||
      ((marks[0].key === '×' || senseOf(marks[0].key)?.kind === 'cannot') && areDays()))
  const { inverted = isLikely && findings.attended } = findings.choices
  if (isLikely || inverted) {
    const what =
      layout.kind === 'grid' && marks.length === 1 ? quoted(marks[0].text) : 'what is filled in'
    findings.questions.push({
      about: 'marks',
      ask: `Does ${what} say who can, or who cannot?`,
      text: inverted
        ? `Only the pairs that the sheet leaves empty are allowed.`
        : `The sheet may mark who cannot, and is read as marking who can.`,
      option: '--inverted',
      answers: [
        { label: 'Who cannot. Everyone else can.', choices: { inverted: true } },
        { label: 'Who can', choices: { inverted: false } }
      ],
      chosen: inverted ? 0 : 1
    })
  }
  if (!inverted) return null
  return {
    plain: cells.plain.map(() => null),
    each(worker, visit) {
      const marked = new Set<number>()
      cells.each(worker, (task, cell) => cell === undefined || marked.add(task))
      // A tick is no bad cell, so it needs no address.
      for (let task = 0; task < layout.tasks.length; task++)
        visit(task, marked.has(task) ? undefined : TICK, undefined, 0, 0)
    }
  }
}
