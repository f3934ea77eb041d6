// One heading of a rota, which may give as little as the day of the month.
import type { DateOrder } from '@shared/import/choices'
import { monthCalled, readDate, weekdayCalled } from '@shared/languages/dates'
import { textOf, type Cell } from '../../sheet'

export interface DayLabel {
  day: number
  month?: number
  year?: number
  /** From 0 for Monday. */
  weekday?: number
}

const LONGEST = 40

export function dayLabel(cell: Cell, order: DateOrder): DayLabel | null {
  if (cell === undefined) return null
  if (typeof cell === 'number') return bare(cell)
  if (typeof cell === 'object' && 'format' in cell && cell.format.kind === 'date') {
    const date = cell.format.dateOf(cell.value)
    // A day of the month in a date's format is a day of January 1900.
    return date < '1901' ? bare(cell.value) : whole(date)
  }
  const text = textOf(cell).normalize('NFKC')
  if (!/\d/.test(text) || text.length > LONGEST) return null
  const written = readDate(text)
  if (written) return whole(written[order] ?? written.day ?? written.month!)

  const words = text.replace(/(?<=\d)(st|nd|rd|th|er|[年月日])/g, ' ').match(/\p{L}+/gu) ?? []
  const numbers = text.match(/\d+/g)!.map(Number)
  const year = numbers.find((number) => number > 1900)
  const [first, second, third] = numbers.filter((number) => number !== year)
  // "mar" is March, or Tuesday if there is another month.
  const monthWord =
    second === undefined
      ? words.findLast(
          (word) =>
            monthCalled(word) &&
            ((word === words.at(-1) && /\d.*\p{L}/u.test(text)) ||
              weekdayCalled(word) === undefined)
        )
      : undefined
  const others = words.filter((word) => word !== monthWord && !/^(de|of|feira)$/i.test(word))
  // A weekday of a language that is not known is a short word.
  if (
    /\d:\d/.test(text) ||
    others.length > 1 ||
    others.some(
      (word) => weekdayCalled(word) === undefined && (word.length > 3 || /^\p{L}+\d/u.test(text))
    )
  )
    return null
  const weekday = others.length > 0 ? weekdayCalled(others[0]) : undefined
  if (second === undefined)
    return checked({
      day: first,
      month: monthWord ? monthCalled(monthWord) : undefined,
      year,
      weekday
    })
  const isMonthFirst =
    /\d月/.test(text) ||
    text.startsWith(String(year)) ||
    second > 12 ||
    (first <= 12 && order === 'month' && !/\d\.\d/.test(text))
  const [day, month] = isMonthFirst ? [second, first] : [first, second]
  return checked({
    day,
    month,
    year: year ?? (third === undefined ? undefined : 2000 + third),
    weekday
  })
}

function bare(day: number): DayLabel | null {
  return checked({ day })
}

function whole(date: string): DayLabel {
  const [year, month, day] = date.split('-').map(Number)
  return { year, month, day }
}

function checked(label: DayLabel): DayLabel | null {
  const { day, month = 1 } = label
  return Number.isInteger(day) && day >= 1 && day <= 31 && month >= 1 && month <= 12 ? label : null
}
