// The lines of the Marks dialog, as they are typed.
import { localDecimal } from '@shared/base/locale'
import { quoted, tidyName } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { markKey, meansCan, meansCannot } from '@shared/cells/marks'
import { changeMarks, type MarkChange } from '@shared/table/edit-marks'
import type { Table } from '@shared/table/table'
import { markText } from '@shared/words/cells'
import { hasOnlyTicks, marksToChange, meaningText } from './table-marks'
import { readAmount } from './typed-numbers'

export interface MarkLine {
  text: string
  meaning: string
  label: string
  was?: number
}

export function linesOf(table: Table): MarkLine[] {
  const hasTicks = hasOnlyTicks(table)
  return marksToChange(table).map((mark) => ({
    text: markText(table, mark),
    meaning: meaningText(table, hasTicks, mark.value),
    label: mark.label ?? '',
    was: mark.was
  }))
}

/** A line with nothing in it is passed over. A number with no meaning stands for itself. */
export function readLines(table: Table, lines: MarkLine[]): MarkChange[] {
  const filled = lines.filter(({ text, meaning, label }) => (text + meaning + label).trim() !== '')
  const isTick = ({ meaning }: MarkLine): boolean =>
    meansCan(markKey(meaning)) && !meansCannot(markKey(meaning))
  const marks = filled.map((line): MarkChange => {
    const old = line.was === undefined ? undefined : table.marks?.[line.was]
    const written = tidyName(line.text)
    const number = numberIn(table, written)
    const text = old && written === markText(table, old) ? old.text : String(number ?? written)
    const meaning = line.meaning.trim()
    const mark = { text, label: tidyName(line.label), was: line.was }
    if (isTick(line)) return { ...mark, value: 0 }
    if (meaning !== '' && meansCannot(markKey(meaning))) return { ...mark, value: null }
    const value = meaning === '' ? number : readAmount(table, meaning, localDecimal())
    if (value === null)
      throw new Refusal(`Say what ${quoted(written)} means: a number, “can” or “cannot”.`)
    return { ...mark, value }
  })
  const tick = filled.find(isTick)
  // Among numbers a tick would count as 0, which nobody who writes "can" means.
  if (tick && !hasOnlyTicks(changeMarks(table, marks)))
    throw new Refusal(
      `This table has numbers, so ${quoted(tick.text)} needs one too, in place of “can”.`
    )
  return marks
}

/** What the table would not take as a number, such as 2h among minutes, is a word like any other. */
function numberIn(table: Table, text: string): number | null {
  try {
    return readAmount(table, text, localDecimal())
  } catch (error) {
    if (error instanceof Refusal) return null
    throw error
  }
}
