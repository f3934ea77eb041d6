// Turns some days of a site's rota into a problem, and a solved one back into cells. Levels become weights here.
import { addDays, datesIn } from '../../base/calendar'
import { clockText } from '../../base/clock'
import { groupBy } from '../../base/group-by'

import { Refusal } from '../../base/refusal'
import { Frame, type Roster } from '../../problem/rota/frame'
import { coversDate } from '../../problem/rota/kind'
import { isWorkRule, workKindOf } from '../../problem/rota/rule'
import {
  LONGEST_RUN,
  ROTA_LIMITS,
  type RotaProblem,
  type RotaRule,
  type WorkRule
} from '../../problem/rota/schema'
import { membersOf } from '../../problem/rules/group'
import { isSameWritten } from '../../rota/cell-text'
import { isUnknown } from '../../rota/duties'
import type { FilledCell } from '../../rota/filled'
import { isNight, paidMinutes } from '../../rota/hours'
import { entryAt } from '../../rota/rota'
import { contractHours, type SiteRule } from '../../rota/site-rules'
import { skilledWorkers } from '../../rota/skilled'
import { FillDays } from './fill-days'
import { contractOf, sharesOf, totalsOf } from './fill-totals'

/** For each unit, where 8 hours count as one. Each is worth several of the next. */
export const FILL_WEIGHTS = {
  /** A rule that must hold, and that what stays has broken already. */
  broken: 960_000,
  place: 48_000,
  important: 4800,
  change: 1440,
  nice: 480,
  share: 120,
  loneDay: 40,
  spare: 20,
  switch: 10
}

/** Why a problem has a rule. `usual` ones are what any rota should do, and weigh least. */
export type FillOrigin = SiteRule | 'stays' | 'closed' | 'wish' | 'change' | 'places' | 'usual'

export interface FillProblem {
  problem: RotaProblem
  /** Beside each rule. */
  origins: FillOrigin[]
}

const FOLLOWING_DAYS = 7

/** Every shift type must have hours. */
export function fillProblem(fill: FillDays): FillProblem {
  const { table, types, dates, request } = fill

  const everyone = [...table.workers.keys()]
  // Rest and runs also hold towards the days after, as far as the rota has them.
  const following = datesIn({
    from: addDays(request.to, 1),
    to: addDays(request.to, FOLLOWING_DAYS)
  })
  const unknown = following.findIndex((date) => fill.stretch.dutiesOn(date).some(isUnknown))
  const all = [...dates, ...(unknown < 0 ? following : following.slice(0, unknown))]
  if (everyone.length > ROTA_LIMITS.workers)
    throw new Refusal(
      `Fill takes up to ${ROTA_LIMITS.workers} people, and this table has ${everyone.length}.`
    )

  const problem: RotaProblem = {
    ...{ from: request.from, days: all.length, rules: [] },
    shifts: types.map((type) => ({
      ...{ name: type.name, from: clockText(type.hours!.from), to: clockText(type.hours!.to) },
      minutes: paidMinutes(type)
    })),
    workers: skilledWorkers(table).map((worker, at) => ({
      ...worker,
      worked: workedBefore(fill, at)
    })),
    tasks: table.tasks.map(({ name }) => ({ name }))
  }
  const kept = everyone.map((at) =>
    all.map((date) =>
      fill.has(date) ? fill.keptOn(at, date) : byStart(fill, at, date).slice(0, 1)
    )
  )
  const rules = new FillRules(fill, new Frame(problem), kept)
  for (const worker of everyone) rules.addCells(worker)
  rules.addPlaces()
  for (const rule of fill.rules) rules.addSiteRule(rule)
  if (!request.mends) rules.addUsual()
  return { problem, origins: rules.origins }
}

/** Those that Fill was free to choose. When it mends, those that change or were not known. */
export function filledCells(fill: FillDays, roster: Roster): FilledCell[] {
  return fill.table.workers.flatMap(({ id }, worker) =>
    fill.dates.flatMap((date, day) => {
      const option = roster[worker][day]
      const [shifts, duty] = [
        option > 0 ? [fill.types[option - 1].name] : [],
        fill.dutyOf(worker, date)
      ]
      const isSame =
        fill.request.mends && duty.open.length === 0 && isSameWritten(duty.works, shifts)
      return isSame || fill.keptOn(worker, date) ? [] : { worker: id, date, shifts }
    })
  )
}

function byStart(fill: FillDays, worker: number, date: string): string[] {
  const { works } = fill.dutyOf(worker, date)
  const own = fill.types.filter(({ name }) => works.includes(name))
  return own.sort((a, b) => a.hours!.from - b.hours!.from).map(({ name }) => name)
}

/** Back to the last day of which nothing is known. Of two shifts on a day, the later one counts. */
function workedBefore(fill: FillDays, worker: number): (string | null)[] {
  const { from } = fill.request
  const dates = datesIn({ from: addDays(from, -LONGEST_RUN), to: addDays(from, -1) })
  return dates
    .slice(dates.findLastIndex((date) => isUnknown(fill.dutyOf(worker, date))) + 1)
    .map((date) => byStart(fill, worker, date).at(-1) ?? null)
}

class FillRules {
  readonly origins: FillOrigin[] = []

  /** `kept` has, for each worker and day of the frame, the shift that stays. */
  constructor(
    private readonly fill: FillDays,
    private readonly frame: Frame,
    private readonly kept: (string[] | null)[][]
  ) {}

  addCells(worker: number): void {
    const { fill, frame } = this
    const addWishes = (
      origin: FillOrigin,
      weight: number | undefined,
      of: (date: string, day: number) => string[] | null | undefined
    ): void => {
      const cells = frame.dates.flatMap((date, day) => {
        const shifts = of(date, day)
        return shifts ? { date, shifts } : []
      })
      for (const own of groupBy(cells, ({ shifts }) => JSON.stringify(shifts)).values()) {
        const [{ shifts }] = own
        const wish = {
          kind: 'wish',
          works: shifts.length > 0,
          days: own.map(({ date }) => date)
        } as const
        this.add({ ...wish, ...(wish.works && { shifts }) }, origin, weight, [worker])
      }
    }
    const isFree = (day: number): boolean => this.kept[worker][day] === null
    const { id } = fill.table.workers[worker]
    addWishes('stays', undefined, (_, day) => this.kept[worker][day])
    addWishes('wish', FILL_WEIGHTS.important, (date, day) =>
      isFree(day) ? entryAt(fill.view.rota, { worker: id, date }).wish : null
    )
    if (fill.request.mends)
      addWishes('change', FILL_WEIGHTS.change, (date, day) =>
        isFree(day) ? fill.dutyOf(worker, date).works : null
      )
    for (const type of fill.types) {
      const days = fill.dates.filter(
        (date, day) => isFree(day) && !fill.isOpenTo(worker, type, date)
      )
      this.add({ kind: 'wish', works: false, shifts: [type.name], days }, 'closed', undefined, [
        worker
      ])
    }
  }

  addPlaces(): void {
    const { needs } = this.fill
    const fillings = needs.flatMap((need) => need.places.map((places) => ({ ...need, places })))
    for (const own of groupBy(fillings, ({ name, places }) => `${places} ${name}`).values()) {
      const [{ name, places }] = own
      this.add(
        { kind: 'fill', shifts: [name], days: own.map(({ date }) => date), places },
        'places',
        FILL_WEIGHTS.place
      )
    }
    // Each further spare person weighs more, which spreads them over the shifts.
    for (const own of groupBy(needs, ({ name, heads }) => `${heads} ${name}`).values())
      for (const spare of [0, 1 + Math.floor(own[0].heads / 8), 2 + Math.floor(own[0].heads / 4)]) {
        const most = Math.min(own[0].heads + spare, ROTA_LIMITS.workers)
        this.add(
          { kind: 'cover', shifts: [own[0].name], days: own.map(({ date }) => date), most },
          'usual',
          FILL_WEIGHTS.spare
        )
      }
  }

  addSiteRule(site: SiteRule): void {
    const { fill } = this
    const { level, who, ...rule } = site
    const workers = membersOf(who, fill.table.workers).flatMap((is, at) => (is ? at : []))
    const weight = level && FILL_WEIGHTS[level]
    const each = (rulesOf: (worker: number, at: number) => WorkRule[]): void =>
      workers.forEach((worker, at) => {
        for (const own of rulesOf(worker, at))
          this.add(
            own,
            site,
            weight ?? (this.isBroken(own, worker) ? FILL_WEIGHTS.broken : undefined),
            [worker]
          )
      })
    const days = fill.dates.filter((date) => coversDate(rule, date))
    switch (rule.kind) {
      case 'total':
        return each((worker) => totalsOf(fill, rule, worker))
      case 'contract':
        return each((worker) => contractOf(fill, { ...rule, who }, worker))
      case 'even': {
        const shares = sharesOf(fill, { ...rule, level }, workers)
        return each((_, at) => shares[at])
      }
      case 'wish':
        return each((worker) => [
          { ...rule, days: days.filter((date) => fill.keptOn(worker, date) === null) }
        ])
      case 'cover':
      case 'together':
        // Not where a shift does not run, nor while one of those together is away.
        for (const [name, own] of groupBy(fill.needs, ({ name }) => name)) {
          const open = own
            .map(({ date }) => date)
            .filter(
              (date) =>
                days.includes(date) &&
                (rule.kind === 'cover' || workers.every((at) => fill.isThere(at, date)))
            )
          if (rule.shifts?.includes(name) ?? true)
            this.add({ ...rule, shifts: [name], days: open }, site, weight, workers)
        }
        return
      default:
        // A shortest run gives way to leave and to the days that stay.
        return each((worker) => [
          rule.kind === 'run' && (rule.of === 'work' ? rule.least : rule.most) !== undefined
            ? { ...rule, days: this.frame.dates.filter((date) => fill.isThere(worker, date)) }
            : rule
        ])
    }
  }

  /** Even shares, where no rule of the site speaks of them, and days that hang together. */
  addUsual(): void {
    const { fill } = this
    const nights = fill.types.flatMap((type) => (isNight(type) ? type.name : []))
    const shares = [
      { of: 'shifts' },
      { of: 'weekends' },
      ...(nights.length > 0 ? [{ of: 'shifts', shifts: nights } as const] : [])
    ] as const
    for (const share of shares) {
      const rule = { kind: 'even', level: 'nice', ...share } as const
      const isOfAll = share.of === 'shifts' && !('shifts' in share)
      const workers = fill.table.workers.flatMap((worker, at) => {
        const isSaid = fill.rules.some((site) =>
          site.kind === 'contract'
            ? isOfAll && contractHours(site, worker) !== null
            : site.kind === 'even' &&
              (site.of === 'weekends') === (share.of === 'weekends') &&
              !site.days &&
              String(site.shifts) === String('shifts' in share ? share.shifts : undefined) &&
              membersOf(site.who, [worker])[0]
        )
        return isSaid ? [] : at
      })
      sharesOf(fill, rule, workers).forEach((totals, at) => {
        for (const total of totals) this.add(total, 'usual', FILL_WEIGHTS.share, [workers[at]])
      })
    }
    for (const of of ['work', 'off'] as const)
      this.add({ kind: 'run', of, least: 2 }, 'usual', FILL_WEIGHTS.loneDay)
    const names = fill.types.map(({ name }) => name)
    for (const name of names.length > 1 ? names : [])
      this.add(
        { kind: 'never-after', first: [name], then: names.filter((other) => other !== name) },
        'usual',
        FILL_WEIGHTS.switch
      )
  }

  /** By the days that stay, whatever the others are. */
  private isBroken(rule: WorkRule, worker: number): boolean {
    const kept = this.kept[worker]
    const schedule = this.frame.scheduleOf(
      worker,
      kept.map((shifts) => this.frame.optionCalled(shifts?.[0] ?? null))
    )
    const days = schedule.days.map((day, at) => (kept[at - schedule.past!] === null ? null : day))
    return workKindOf(rule).breaches(rule, { ...schedule, days }).length > 0
  }

  /** One that is for nobody or for no day is left out. */
  private add(
    rule: RotaRule,
    origin: FillOrigin,
    weight: number | undefined,
    workers?: number[]
  ): void {
    if (rule.days?.length === 0 || workers?.length === 0) return
    const isOfMinutes = isWorkRule(rule) && rule.kind === 'total' && rule.of === 'minutes'
    this.frame.problem.rules.push({
      ...rule,
      ...(workers && { who: { names: workers.map((at) => this.fill.table.workers[at].name) } }),
      ...(weight && { weight: isOfMinutes ? weight / 480 : weight })
    })
    this.origins.push(origin)
  }
}
