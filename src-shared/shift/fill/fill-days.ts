// The days that Fill is asked for: what stays on them, who could work what, and how many are needed.
import type { Shift } from '../shift'
import { addDays, datesIn, monthOf, weekOf, type DateRange } from '../../base/calendar'
import { formatDate } from '../../base/locale'
import { Refusal } from '../../base/refusal'
import { eachPeriod } from '../../problem/periods'
import { PLAIN_DAY } from '../../problem/problem'
import { coversDate, coversShift } from '../../problem/rota/schedule'
import { rulesFor } from '../../problem/rota/rule'
import { cellOf } from '../../problem/row'
import type { Duty } from '../../rota/duties'
import { withFillSettings } from '../../rota/filled'
import { isOutsideHours } from '../../rota/hours'
import type { RotaSettings } from '../../rota/rota'
import { runsOn, type ShiftKey, type ShiftType } from '../../rota/shift-types'
import type { SiteRule } from '../../rota/site-rules'
import { Stretch } from '../../rota/stretch'
import { isTemp } from '../../table/staff'
import type { Table } from '../../table/table'
import { problemOf, type RotaView } from '../staffing'

export interface FillRequest extends DateRange {
  /** With the fewest changes, or else afresh. */
  mends: boolean
  /** Leave and sickness stay in any case. */
  keepsTyped: boolean
}

/** One shift that runs. Optional tasks have no places here. */
export interface ShiftNeed extends ShiftKey {
  /** By task: for each period that differs, and for the tasks that must be filled. */
  places: number[][]
  heads: number
}

export const LONGEST_FILL = 182

/** So many days before the first count towards even shares. */
export const CARRIED_DAYS = 56

/** What the rota must be loaded for. */
export function rangeForFill({ from, to }: DateRange): DateRange {
  return { from: addDays(from, -CARRIED_DAYS), to: addDays(weekOf(monthOf(to).to).to, 7) }
}

export class FillDays {
  readonly dates: string[]
  readonly stretch: Stretch
  readonly settings: RotaSettings
  readonly rules: SiteRule[]
  readonly needs: ShiftNeed[]

  constructor(
    readonly table: Table,
    readonly view: RotaView,
    readonly request: FillRequest
  ) {
    const rota = withFillSettings(view.rota)
    this.dates = datesIn(request)
    this.stretch = new Stretch(table, rota, view.range)
    this.settings = rota.settings
    this.rules = rota.settings.rules!
    // A list of tasks is one day's own, and the rota goes by the table's.
    const shifts = view.shifts.map((shift) => ({ ...shift, list: undefined }))
    this.needs = this.dates.flatMap((date) =>
      this.types.flatMap((type) => (runsOn(type, date) ? this.needOf(shifts, date, type.name) : []))
    )
  }

  get types(): ShiftType[] {
    return this.settings.types
  }

  has(date: string): boolean {
    return this.request.from <= date && date <= this.request.to
  }

  dutyOf(worker: number, date: string): Duty {
    return this.stretch.dutiesOn(date)[worker]
  }

  /** On the staff, and not away. */
  isThere(worker: number, date: string): boolean {
    const { away, lacking } = this.dutyOf(worker, date)
    return !away && lacking !== 'not-on-staff' && !isTemp(this.table.workers[worker])
  }

  /** The shifts that stay, of which none is a day off. Null where Fill may choose. */
  keptOn(worker: number, date: string): string[] | null {
    const { works, source } = this.dutyOf(worker, date)
    if (this.isThere(worker, date) && !(source === 'hand' && this.request.keepsTyped)) return null
    if (works.length < 2) return works
    throw new Refusal(
      `${this.table.workers[worker].name} has two shifts on ${formatDate(date)}, and Fill knows only one a day. Take one out until the rota is filled.`
    )
  }

  /** Whether it runs, and within their own hours. */
  isOpenTo(worker: number, type: ShiftType, date: string): boolean {
    return runsOn(type, date) && !isOutsideHours(type, this.table.workers[worker])
  }

  /** The shifts on which they could fill a place, whatever their other days. */
  usefulOn(worker: number): ShiftNeed[] {
    const { rows, workers } = this.table
    const refusals = rulesFor(
      this.rules.filter((rule) => rule.kind === 'wish' && !rule.works && !rule.level),
      workers[worker]
    )
    const isAble = (count: number, task: number): boolean =>
      count > 0 && cellOf(rows[worker], task) !== null
    const open = this.types.filter((type) => !isOutsideHours(type, workers[worker]))
    return this.needs.filter(
      ({ date, name, places }) =>
        this.isThere(worker, date) &&
        open.some((type) => type.name === name) &&
        !refusals.some((rule) => coversShift(rule, name) && coversDate(rule, date)) &&
        (places.length === 0 || places.some((own) => own.some(isAble)))
    )
  }

  private needOf(shifts: Shift[], date: string, name: string): ShiftNeed {
    const problem = problemOf(this.stretch, shifts, { date, name })
    const { optional, must } = problem.day ?? PLAIN_DAY
    const periods = eachPeriod(problem).map(({ tasks }) =>
      tasks.map(({ places }, task) => (optional.includes(task) ? 0 : places))
    )
    const first = periods.map((own) => own.map((count, task) => (must.includes(task) ? count : 0)))
    const distinct = new Map([...periods, ...first].map((own) => [own.join(), own]))
    const { workers } = this.table
    const capacity = workers.reduce((sum, one) => sum + one.capacity, 0) / workers.length
    const asked = this.rules.flatMap((rule) =>
      rule.kind === 'cover' && coversShift(rule, name) && coversDate(rule, date)
        ? (rule.least ?? 0)
        : []
    )
    const sums = periods.map((own) => own.reduce((sum, count) => sum + count, 0))
    return {
      ...{ date, name, places: [...distinct.values()].filter((own) => own.some(Boolean)) },
      heads: Math.max(Math.ceil(Math.max(...sums) / Math.max(capacity, 1)), ...asked)
    }
  }
}
