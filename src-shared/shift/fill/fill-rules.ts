// The rules of the problem that Fill makes. Levels become weights here.
import { addDays } from '../../base/calendar'
import { DAY_MINUTES } from '../../base/clock'
import { groupBy } from '../../base/group-by'
import { Frame } from '../../problem/rota/frame'
import { unitsInShift } from '../../problem/rota/kind'
import { coversDate } from '../../problem/rota/schedule'
import { workKindOf } from '../../problem/rota/rule'
import { ROTA_LIMITS, type RotaRule, type WorkRule } from '../../problem/rota/schema'
import { membersOf } from '../../problem/rules/group'
import { isNight } from '../../rota/hours'
import { entryAt, typeOf } from '../../rota/rota'
import { contractHours, type SiteRule } from '../../rota/site-rules'
import { FillDays } from './fill-days'
import { contractOf, sharesOf, totalsOf } from './fill-totals'

/** For each unit, where 8 hours count as one. */
export const FILL_WEIGHTS = {
  /** A rule that must hold, and that what stays has broken already. */
  broken: 960_000,
  place: 48_000,
  /** An important rule on who a shift needs. */
  team: 4800,
  change: 0,
  important: 4800,
  nice: 480,
  share: 120,
  spareAtNight: 60,
  loneDay: 40,
  spare: 20,
  switch: 10
}

/** Only a shift's needs and what must hold are worth a change. The rest chooses between equally few. */
export const MEND_WEIGHTS = {
  ...FILL_WEIGHTS,
  place: 240_000,
  team: 120_000,
  change: 24_000,
  important: 2400
}

/** Why a problem has a rule. `usual` ones are what any rota should do, and weigh least. */
export type FillOrigin = SiteRule | 'stays' | 'closed' | 'wish' | 'change' | 'places' | 'usual'

export class FillRules {
  readonly origins: FillOrigin[] = []

  /** `kept` has, for each worker and day of the frame, the shift that stays. */
  constructor(
    private readonly fill: FillDays,
    private readonly frame: Frame,
    private readonly kept: (string[] | null)[][]
  ) {}

  private get weights(): typeof FILL_WEIGHTS {
    return this.fill.request.mends ? MEND_WEIGHTS : FILL_WEIGHTS
  }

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
    const wishOn = (date: string): string[] | undefined =>
      entryAt(fill.view.rota, { worker: id, date }).wish
    addWishes('stays', undefined, (_, day) => this.kept[worker][day])
    addWishes('wish', this.weights.important, (date, day) => (isFree(day) ? wishOn(date) : null))
    if (fill.request.mends)
      addWishes('change', this.weights.change, (date, day) =>
        isFree(day) ? fill.dutyOf(worker, date).works : null
      )
    // A day off that was asked for should not begin at work.
    const overnight = fill.types.flatMap(({ name, hours }) => (hours!.to > DAY_MINUTES ? name : []))
    const eves = fill.dates.filter((date, day) => {
      const next = addDays(date, 1)
      const { source, away, works } = fill.dutyOf(worker, next)
      const isTyped = source === 'hand' && works.length === 0 && fill.request.keepsTyped
      return isFree(day) && (isTyped || away === 'leave' || wishOn(next)?.length === 0)
    })
    if (overnight.length > 0)
      this.add(
        { kind: 'wish', works: false, shifts: overnight, days: eves },
        'usual',
        this.weights.nice,
        [worker]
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
        this.weights.place
      )
    }
    // Each further spare person weighs more, which spreads them over the shifts.
    for (const own of groupBy(needs, ({ name, heads }) => `${heads} ${name}`).values())
      for (const spare of [0, 1 + Math.floor(own[0].heads / 8), 2 + Math.floor(own[0].heads / 4)]) {
        const most = Math.min(own[0].heads + spare, ROTA_LIMITS.workers)
        this.add(
          { kind: 'cover', shifts: [own[0].name], days: own.map(({ date }) => date), most },
          'usual',
          isNight(typeOf(this.fill.settings, own[0].name))
            ? this.weights.spareAtNight
            : this.weights.spare
        )
      }
  }

  addSiteRule(site: SiteRule): void {
    const { fill } = this
    const { level, who, ...rule } = site
    const workers = membersOf(who, fill.table.workers).flatMap((is, at) => (is ? at : []))
    const isOfTeam = rule.kind === 'cover' && rule.least !== undefined && level === 'important'
    const weight = level && this.weights[isOfTeam ? 'team' : level]
    const each = (rulesOf: (worker: number, at: number) => WorkRule[]): void =>
      workers.forEach((worker, at) => {
        for (const own of rulesOf(worker, at))
          this.add(
            own,
            site,
            weight ?? (this.isBroken(own, worker) ? this.weights.broken : undefined),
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
        // Leave may cut a run of work short, and make days off longer.
        return each((worker) => [
          rule.kind === 'run' && (rule.of === 'work' ? rule.least : rule.most) !== undefined
            ? { ...rule, days: this.frame.dates.filter((date) => fill.isThere(worker, date)) }
            : rule
        ])
    }
  }

  /** Where no rule of the site speaks of them. */
  addShares(): void {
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
        for (const total of totals) this.add(total, 'usual', this.weights.share, [workers[at]])
      })
    }
  }

  /** Days that hang together, on one shift. */
  addRhythm(): void {
    for (const of of ['work', 'off'] as const)
      this.add({ kind: 'run', of, least: 2 }, 'usual', this.weights.loneDay)
    const names = this.fill.types.map(({ name }) => name)
    for (const name of names.length > 1 ? names : [])
      this.add(
        { kind: 'never-after', first: [name], then: names.filter((other) => other !== name) },
        'usual',
        this.weights.switch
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

    this.frame.problem.rules.push({
      ...rule,
      ...(workers && { who: { names: workers.map((at) => this.fill.table.workers[at].name) } }),
      ...(weight && { weight: weight / unitsInShift(rule) })
    })
    this.origins.push(origin)
  }
}
