// Tables in which a date, or anything at all, stands for a tick.
import { quoted } from '@shared/base/names'
import { isWhen } from '@shared/languages/dates'
import type { Findings } from '../findings'
import { TICK, type Layout } from '../layouts/layout'
import { mostAre } from '../measures'
import { CROSSES, senseOf } from '../words/marks'
import type { Cells } from './cells'
import { keyOfText, type Census } from './census'
import { dateIn } from './dates'
import type { Formats } from './formats'

/** The cells again, with a tick for each date, or for anything written, in a table that means that. */
export function asTicks(
  findings: Findings,
  { layout, titles, formats }: { layout: Layout; titles: string[]; formats: Formats },
  census: Census,
  cells: Cells
): Cells {
  const { dates, numbers, words } = census
  if (dates.alone > numbers.count && (dates.alone > 1 || findings.choices.dates)) {
    const areLastDays = dates.areLastDays(findings, titles)
    const each: Cells['each'] = (worker, visit) =>
      cells.each(worker, (task, cell, until, row, column) => {
        const isDate = dateIn(cell) !== null
        visit(task, isDate ? TICK : cell, isDate && areLastDays ? cell : until, row, column)
      })
    return { ...cells, each }
  }
  // In a poll, people write the hours that suit them where others put a tick.
  const unknown = [...words.values()].filter(({ key }) => !senseOf(key) && !formats.marks.has(key))
  const areHours =
    unknown.length > 2 &&
    mostAre(unknown, ({ text }) => isWhen(text)) &&
    mostAre(layout.tasks.slice(0, 50), isWhen)
  const { anyText = areHours && findings.attended } = findings.choices
  if (areHours || anyText) {
    findings.questions.push({
      about: 'marks',
      ask: `The cells hold ${unknown.length > 0 ? `text such as ${quoted(unknown[0].text)}` : 'all kinds of things'}. Does anything written mean “can”?`,
      text: `Anything written in a cell ${anyText ? 'is read as' : 'may mean'} “can”.`,
      option: '--any-text',
      answers: [
        { label: 'Yes, but for “no”, 0 and a dash', choices: { anyText: true } },
        { label: 'No, each mark has its own meaning', choices: { anyText: false } }
      ],
      chosen: anyText ? 0 : 1
    })
  }
  if (!anyText) return cells
  const each: Cells['each'] = (worker, visit) =>
    cells.each(worker, (task, cell, until, row, column) => {
      const isKept =
        cell === undefined ||
        cell === 0 ||
        (typeof cell === 'object' && 'problem' in cell) ||
        (typeof cell === 'string' &&
          (formats.marks.has(cell) ||
            (census.blanks === 0 && CROSSES.includes(keyOfText(cell))) ||
            senseOf(keyOfText(cell))?.kind === 'cannot'))
      visit(task, isKept ? cell : TICK, until, row, column)
    })
  return { plain: cells.plain.map(() => null), each }
}
