// Gives the blocks of a rota their dates, one after another, and asks where the sheet leaves that open.
import { addDays } from '@shared/base/calendar'
import { formatDay } from '@shared/base/locale'
import type { Choices } from '@shared/import/choices'
import type { Question } from '@shared/import/report'
import { periodIn } from '@shared/languages/dates'
import { datesOf, likelyStarts, weekdayFit, type DatedCell, type YearAndMonth } from './date-line'

const OFFERED_STARTS = 4

export class Dating {
  readonly questions: Question[] = []
  private last: string | undefined

  constructor(private readonly choices: Choices) {}

  /** `titles` are the texts above the block and the names of its sheet and file, from the nearest. */
  datesOf(days: DatedCell[], titles: string[]): (string | null)[] {
    const periods = titles.map(periodIn)
    const [first] = days
    const titled = {
      year: periods.find(({ year }) => year)?.year,
      month: periods.find(({ month }) => month)?.month
    }
    const known = { year: first.year ?? titled.year, month: first.month ?? titled.month }
    const dates =
      this.last === undefined ? this.firstDates(days, known) : this.laterDates(days, known)
    if (weekdayFit(days, dates) < 0.5 && this.questions.length === 0) {
      const fact = misfit(dates)
      const answers = [{ label: 'The dates are right', choices: { confirmed: true } }]
      const ask = `${fact} Check its month and year.`
      const chosen = this.choices.confirmed ? 0 : null
      this.questions.push({ about: 'other', ask, text: fact, answers, chosen })
    }
    this.last = dates.findLast(Boolean) ?? this.last
    return dates
  }

  private firstDates(days: DatedCell[], known: YearAndMonth): (string | null)[] {
    const { choices } = this
    const [stated] = likelyStarts(days, {
      year: known.year ?? choices.year,
      month: known.month ?? choices.month
    })
    if (!datesOf(days, stated).some(Boolean)) return datesOf(days, stated)
    // A title is often last month's, copied with the sheet.
    const isStale = known.month !== undefined && weekdayFit(days, datesOf(days, stated)) < 0.5
    const isDated = days.some((day) => day.year !== undefined) && days.every((day) => day.month)
    const { year, month } = choices
    const isChosen = year !== undefined && month !== undefined
    const start = isStale && isChosen && !isDated ? { year, month } : stated
    const bare = days.map(({ at, day, weekday }) => ({ at, day, weekday }))
    const label = (one: Required<YearAndMonth>): string =>
      formatDay(datesOf(bare, one).find(Boolean)!)
    const ask = (fact: string, option: string, others: Required<YearAndMonth>[]): void => {
      const labels = new Map(
        [
          ...others.filter((one) => datesOf(bare, one).some(Boolean)).slice(0, OFFERED_STARTS),
          start
        ].map((one) => [label(one), one])
      )
      const answers = [...labels].map(([label, choices]) => ({ label, choices }))
      const chosen = isStale && !isChosen ? null : [...labels.keys()].indexOf(label(start))
      const text = `${fact} It is taken to start on ${label(start)}.`
      this.questions.push({
        about: 'other',
        ask: `${fact} On which day does it start?`,
        text,
        option,
        answers,
        chosen
      })
    }

    if (known.month === undefined)
      ask('The rota does not give its month.', '--month', likelyStarts(days, known))
    else if (isStale && !isDated)
      ask(
        misfit(datesOf(days, stated)),
        '--month',
        likelyStarts(bare, {}, datesOf(days, stated).find(Boolean)!)
      )
    else if (known.year === undefined && (year === undefined || isChosen))
      ask('The rota does not give its year.', '--year', likelyStarts(days, known))
    return datesOf(start === stated ? days : bare, start)
  }

  /** A block follows the one before, unless it says otherwise. A title's month is that of the first. */
  private laterDates(days: DatedCell[], known: YearAndMonth): (string | null)[] {
    const next = addDays(this.last!, 1)
    const [nearest] = likelyStarts(days, { year: days[0].year, month: days[0].month }, next)
    const following = datesOf(days, nearest)
    if (following[0] === next || known.month === undefined) return following
    return datesOf(days, likelyStarts(days, known, next)[0])
  }
}

function misfit(dates: (string | null)[]): string {
  return `The weekdays on the sheet are not those of the days from ${formatDay(dates.find(Boolean)!)} on.`
}
