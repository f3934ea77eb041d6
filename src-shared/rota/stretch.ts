// Some days of the rota, with those around them that the rules on working time look at.
import { markedRules } from './site-rules'
import { addDays, datesIn, mondayOf, weekdayOf, type DateRange } from '../base/calendar'
import { hasHours } from '../problem/hours'
import { minutesIn, type WorkBreach } from '../problem/rota/kind'
import type { Schedule, Worked } from '../problem/rota/schedule'
import { rulesFor, STARTING_RULES, workKindOf } from '../problem/rota/rule'
import type { WorkRule } from '../problem/rota/schema'
import type { Table } from '../table/table'
import { dutyReader, isUnknown, type Duty } from './duties'
import { isNight, likelyHours, workedOn } from './hours'
import { typeOf, type Rota, type RotaSettings } from './rota'
import type { ShiftKey } from './shift-types'

/** Two shifts on a day are told of whatever the rules, where a hand has made them. */
export type RotaBreach = WorkBreach | { rule: null; dates: string[]; shifts: string[] }

export interface Totals {
  /** Null if one of the shifts has no hours. */
  minutes: number | null
  shifts: number
  nights: number
  /** One counts if its Saturday or its Sunday is worked. */
  weekends: number
}

/** What one more shift would mean for someone who is free. Minutes are of its week, and null unless it has hours. */
export interface StandIn {
  /** The first rule that it would break. */
  breaks: WorkRule | null
  shifts: number
  minutes: { before: number; after: number } | null
}

/** What a rota must be loaded for to judge a range. */
export function rangeAround({ from, to }: DateRange, { rules }: RotaSettings): DateRange {
  const reach = Math.max(
    ...[...markedRules(rules), ...STARTING_RULES].map((rule) => workKindOf(rule).reach(rule))
  )
  return { from: addDays(from, -reach), to: addDays(to, reach) }
}

export class Stretch {
  private readonly dates: string[]
  private readonly rules: WorkRule[]
  private readonly dutiesAt: (day: number) => Duty[]
  /** For each day, and for each again with likely hours: by shift, what anyone without hours of their own works. */
  private readonly worked: Map<string, Worked>[] = []
  private readonly haveHours: boolean[] = []
  private readonly breaches: RotaBreach[][] = []

  /** Workers are positions in `table`. */
  constructor(
    readonly table: Table,
    readonly rota: Rota,
    readonly range: DateRange
  ) {
    this.rules = markedRules(rota.settings.rules)
    this.dates = datesIn(rangeAround(range, rota.settings))
    const [read, known] = [dutyReader(table, rota), [] as Duty[][]]
    this.dutiesAt = (day) => (known[day] ??= read(this.dates[day]))
  }

  dutiesOn(date: string): Duty[] {
    return this.dutiesAt(this.dates.indexOf(date))
  }

  /** Those that show on a date of the range. */
  breachesOf(worker: number): RotaBreach[] {
    return (this.breaches[worker] ??= this.findBreaches(worker))
  }

  totalsOf(worker: number): Totals {
    const { range } = this
    const [first, end] = [this.dates.indexOf(range.from), this.dates.indexOf(range.to) + 1]
    const days = this.scheduleOf(worker).days.slice(first, end)
    const worked = days.flatMap((day) => day ?? [])
    const weekends = this.dates
      .slice(first, end)
      .filter((date, at) => days[at]?.length && weekdayOf(date) >= 5)
    return {
      minutes: worked.every(({ times }) => times) ? minutesIn(days) : null,
      shifts: worked.length,
      nights: worked.filter(({ shift }) => isNight(typeOf(this.rota.settings, shift))).length,
      weekends: new Set(weekends.map(mondayOf)).size
    }
  }

  /** Without rules of the user's own it goes by the starting ones, and for want of hours by likely ones. */
  standIn(worker: number, { date, name }: ShiftKey): StandIn {
    const { settings } = this.rota
    const [at, type] = [this.dates.indexOf(date), typeOf(settings, name)]
    const before = this.scheduleOf(worker, true)
    const added = this.workedOn(worker, name, at, true)
    const after = { ...before, days: before.days.with(at, [added]) }
    const breaks = rulesFor(
      this.rules.length > 0 ? this.rules : STARTING_RULES,
      this.table.workers[worker]
    ).find((rule) => {
      const keysIn = (schedule: Schedule): string[] =>
        workKindOf(rule)
          .breaches(rule, schedule)
          .map(({ dates, amount }) => `${dates} ${amount}`)
      return keysIn(after).some((breach) => !keysIn(before).includes(breach))
    })
    const monday = at - weekdayOf(date)
    const [was, will] = [before, after].map(({ days }) => days.slice(monday, monday + 7))
    const week = will.flatMap((day) => day ?? [])
    const isTimed = type.hours && week.every(({ shift }) => typeOf(settings, shift).hours)
    return {
      breaks: breaks ?? null,
      shifts: week.length,
      minutes: isTimed ? { before: minutesIn(was), after: minutesIn(will) } : null
    }
  }

  private findBreaches(worker: number): RotaBreach[] {
    const doubles: RotaBreach[] = []
    for (let at = this.dates.indexOf(this.range.from); this.dates[at] <= this.range.to; at++) {
      const { works, source } = this.dutiesAt(at)[worker]
      if (works.length > 1 && source === 'hand')
        doubles.push({ rule: null, dates: [this.dates[at]], shifts: works })
    }
    const rules = rulesFor(this.rules, this.table.workers[worker])
    const schedule = rules.length > 0 ? this.scheduleOf(worker) : null
    const isShown = (date: string): boolean => this.range.from <= date && date <= this.range.to
    const isOfDouble = ({ dates }: WorkBreach): boolean =>
      dates[0] === dates[1] && doubles.some((one) => one.dates[0] === dates[0])
    const broken = rules.flatMap((rule) => workKindOf(rule).breaches(rule, schedule!))
    return [...doubles, ...broken.filter((one) => !isOfDouble(one))].filter(({ dates }) =>
      dates.some(isShown)
    )
  }

  private scheduleOf(worker: number, guesses = false): Schedule {
    const days = this.dates.map((_, at) => {
      const duty = this.dutiesAt(at)[worker]
      return isUnknown(duty)
        ? null
        : duty.works.map((name) => this.workedOn(worker, name, at, guesses))
    })
    return { dates: this.dates, days }
  }

  private workedOn(worker: number, name: string, day: number, guesses: boolean): Worked {
    const person = this.table.workers[worker]
    const isUsual = !(this.haveHours[worker] ??= hasHours(person))
    const known = (this.worked[2 * day + Number(guesses)] ??= new Map())
    if (isUsual && known.has(name)) return known.get(name)!
    const type = typeOf(this.rota.settings, name)
    const worked = workedOn(
      guesses ? { ...type, hours: likelyHours(type) } : type,
      this.dates[day],
      person
    )
    if (isUsual) known.set(name, worked)
    return worked
  }
}
