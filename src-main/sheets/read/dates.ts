// Dates in the cells of a table: the last valid day of a certificate, or the day of a training.
import { addDays, today } from '@shared/base/calendar'
import { formatDay } from '@shared/base/locale'
import { counted, quoted } from '@shared/base/names'
import { DATE_ORDERS, type DateOrder } from '@shared/import/choices'
import { readDate, type DateText } from '@shared/languages/dates'
import { hasClue } from '@shared/languages/headings'
import { remembering } from '@shared/languages/languages'
import type { Findings } from '../findings'
import type { Cell } from '../sheet'

const readText = remembering(readDate)

/** A date that a workbook shows without its year is most likely a number such as 1-2, so it is none. */
export function dateIn(cell: Cell): DateText | null {
  if (typeof cell === 'string') return readText(cell)
  if (typeof cell !== 'object' || !('format' in cell) || cell.format.kind !== 'date') return null
  const date = cell.format.dateOf(cell.value)
  return date !== '' && cell.format.show(cell.value).includes(date.slice(2, 4))
    ? { day: date, month: date }
    : null
}

/** The dates of one table, which settle the order of day and month for each other. */
export class DateSurvey {
  /** Cells that hold nothing but a date. */
  alone = 0
  private readonly votes = { day: 0, month: 0 }
  private ambiguous: string | undefined
  private latest = ''

  add(cell: Cell, date: DateText): void {
    if (date.day === null) this.votes.month++
    else if (date.month === null) this.votes.day++
    else if (date.day !== date.month) this.ambiguous ??= cell as string
    const either = (date.day ?? date.month)!
    if (either > this.latest) this.latest = either
  }

  order(findings: Findings): DateOrder {
    const { day, month } = this.votes
    if (day !== month) return day > month ? 'day' : 'month'
    const order = findings.choices.dateOrder ?? 'day'
    if (
      this.ambiguous === undefined ||
      findings.questions.some(({ option }) => option === '--date-order')
    )
      return order
    const date = readText(this.ambiguous)!
    findings.questions.push({
      about: 'other',
      ask: `Which day is ${quoted(this.ambiguous)}?`,
      text: `${quoted(this.ambiguous)} could be ${date.day} or ${date.month}, and is read as ${date[order]}.`,
      option: '--date-order',
      answers: DATE_ORDERS.map((dateOrder) => ({
        label: formatDay(date[dateOrder]!),
        choices: { dateOrder }
      })),
      chosen: DATE_ORDERS.indexOf(order)
    })
    return order
  }

  /** Whether the dates that stand alone are last valid days. Nobody has been trained in the future. */
  areLastDays(findings: Findings, titles: string[]): boolean {
    const said = titles.find((title) => hasClue(title, 'validUntil') || hasClue(title, 'doneOn'))
    const isToCome = this.latest > today()
    const likely = said === undefined ? isToCome : hasClue(said, 'validUntil')
    const { dates = likely ? 'until' : 'since' } = findings.choices
    const fact = `${counted(this.alone, 'cell')} ${this.alone === 1 ? 'holds a date' : 'hold dates'}`
    const text = `${fact}, read as ${dates === 'until' ? 'the last valid day' : 'the day of training, so as “can”'}.`
    const answers = [
      { label: 'The last day on which it is valid', choices: { dates: 'until' } },
      { label: 'The day of the training', choices: { dates: 'since' } }
    ] as const
    const chosen = dates === 'until' ? 0 : 1
    if (said !== undefined && likely === isToCome) {
      const other = answers[1 - chosen]
      findings.notes.push({
        text,
        option: '--dates',
        undo: { ...other, label: `It is ${other.label.toLowerCase()}` }
      })
    } else {
      const ask = `${fact}. What does a date say?`
      findings.questions.push({
        about: 'marks',
        ask,
        text,
        option: '--dates',
        answers: [...answers],
        chosen
      })
    }
    return dates === 'until'
  }
}

/** As `dateIn`, under a heading that speaks of expiry. There 46401 is a date that has lost its format. */
export function lastDayIn(cell: Cell): DateText | null {
  const serial = typeof cell === 'object' ? NaN : Number(cell)
  if (!Number.isInteger(serial) || serial < SERIALS.least || serial > SERIALS.most)
    return dateIn(cell)
  const date = addDays('1899-12-30', serial)
  return { day: date, month: date }
}

/** Excel's numbers for the years 2000 to 2099. */
const SERIALS = { least: 36_526, most: 73_050 }
