// A rota's problem as variables and rows. The first variables are the cells: 1 where a worker has an
// option on a day. The others say by how much a rule is missed. What one worker's own rules ask is not
// in the rows but in that worker's trackers, except for the counters that are left to have a price.
import { groupBy } from '../../base/group-by'
import { Frame, type Slot } from '../../problem/rota/frame'
import { charge, weightOf, type Band, type Tracker } from '../../problem/rota/kind'
import { isWorkRule, workKindOf } from '../../problem/rota/rule'
import type { RuleOf, WorkRule } from '../../problem/rota/schema'
import { demandsOf, type Demand } from '../../problem/rota/team'
import type { Box } from '../cases/program'

export interface ProgramRow {
  variables: number[]
  factors: number[]
  least: number
  most: number
  /** The positions of the rules behind it, and whom or which shift it is about. */
  rules: number[]
  about: Slot | { worker: number }
  /** Variables that it has besides: what is missing is added, and what is over is taken off. −1 for none. */
  under: number
  over: number
}

/** Equal sums of one worker, with all their bands. */
export interface OwnSum {
  days: number[]
  amounts: number[]
  bands: (Band & { rule: number })[]
}

export interface Filling extends Demand {
  rule: number
  /** The variable of its empty places, or −1 if it must have none. */
  short: number
}

/** What a proof chooses. Any choice is sound. */
export interface RotaChoices {
  /** For each worker, the positions of the tallies that are tracked and not priced. */
  tracked: number[][]
  /** Rows to add: the people who can do any of some tasks must be enough for all their places. */
  sets: [filling: number, tasks: number[]][]
}

/** Of one worker. */
export interface OwnRules {
  trackers: Tracker[]
  tallies: OwnSum[]
  misses: (Slot & { weight: number })[]
}

/** `rules` are positions. */
export function ownOf(frame: Frame, worker: number, rules: number[]): OwnRules {
  const own: OwnRules = { trackers: [], tallies: [], misses: [] }
  const tallies = new Map<string, OwnSum>()
  for (const at of rules) {
    const rule = frame.problem.rules[at] as WorkRule
    const { trackers = [], counters = [], misses = [] } = workKindOf(rule).hold(rule, frame, worker)
    own.trackers.push(...trackers)
    own.misses.push(...misses.map((slot) => ({ ...slot, weight: weightOf(rule) })))
    for (const { days, amounts, ...band } of counters) {
      // With none allowed, each unit is a miss by itself.
      if (band.most === 0)
        for (const day of days)
          amounts.forEach(
            (amount, option) =>
              amount > 0 && own.misses.push({ day, option, weight: band.weight * amount })
          )
      else if (band.least > 0 || band.most < days.length * Math.max(...amounts)) {
        const key = JSON.stringify([days, amounts])
        if (!tallies.has(key)) tallies.set(key, { days, amounts, bands: [] })
        tallies.get(key)!.bands.push({ ...band, rule: at })
      }
    }
  }
  return { ...own, tallies: [...tallies.values()] }
}

/** For each worker, the positions of the rules on their own days. */
export function ownRulesOf(frame: Frame): number[][] {
  const rules = frame.problem.workers.map((): number[] => [])
  frame.problem.rules.forEach((rule, at) => {
    if (isWorkRule(rule)) for (const worker of frame.workersOf(rule)) rules[worker].push(at)
  })
  return rules
}

/** The state is the sum, up to the highest bound that matters. */
export function sumTracker({ days, amounts, bands }: OwnSum): Tracker {
  const left = new Map(days.map((day, at) => [day, days.length - 1 - at]))
  const largest = Math.max(...amounts)
  const highest = Math.max(...bands.map(({ least, most }) => (most === Infinity ? least : most)))
  return {
    key: JSON.stringify([
      days,
      amounts,
      bands.map(({ least, most, weight }) => [least, most, weight])
    ]),
    ...{ first: days[0] ?? 0, last: days.at(-1) ?? 0, start: 0, size: highest + 1 },
    kindOf: (day, option) => (left.has(day) ? amounts[option] : 0),
    step(state, day, option, paid) {
      const later = left.get(day)
      if (later === undefined) return state
      const sum = state + amounts[option]
      for (const { least, most, weight } of bands) {
        paid.cost += charge(weight, sum - Math.max(state, most))
        if (later === 0 || weight === Infinity)
          paid.cost += charge(weight, least - sum - later * largest)
      }
      return Math.min(sum, highest)
    }
  }
}

export class RotaProgram implements Box {
  readonly lower: number[] = []
  readonly upper: number[] = []
  readonly costs: number[] = []
  readonly rows: ProgramRow[] = []
  readonly fillings: Filling[] = []
  /** By worker. */
  readonly trackers: Tracker[][]
  readonly cellCount: number
  /** The variables that count all the misses of one weight, which make good splits, and those that they count. */
  readonly sums = new Map<number, number[]>()

  constructor(
    readonly frame: Frame,
    readonly owns: OwnRules[],
    readonly choices: RotaChoices
  ) {
    this.cellCount = this.cell(owns.length, 0, 0)
    for (let cell = 0; cell < this.cellCount; cell++) this.addVariable(1, 0)
    this.addCover()
    frame.problem.rules.forEach((rule, at) => {
      if (rule.kind === 'fill') this.addFill(rule, at)
      if (rule.kind === 'together') this.addTogether(rule, at)
    })
    this.addSums()
    this.trackers = owns.map((own, worker) => this.addOwn(own, worker))
    for (const set of choices.sets) this.rows.push(this.rowOfSet(...set))
  }

  cell(worker: number, day: number, option: number): number {
    return (worker * this.frame.dates.length + day) * this.frame.options.length + option
  }

  /** Gives the position of the set's row. */
  addSet(filling: number, tasks: number[]): number {
    this.choices.sets.push([filling, tasks])
    return this.rows.push(this.rowOfSet(filling, tasks)) - 1
  }

  private addVariable(upper: number, cost: number): number {
    this.lower.push(0)
    this.upper.push(upper)
    return this.costs.push(cost) - 1
  }

  /** −1 for a rule that must hold, or cannot be missed. */
  private addMiss(weight: number, most: number): number {
    return weight === Infinity || most <= 0 ? -1 : this.addVariable(most, weight)
  }

  private addRow(
    row: Omit<ProgramRow, 'under' | 'over'>,
    weights: [under: number, over: number]
  ): void {
    const largest = row.factors.reduce((sum, factor) => sum + factor, 0)
    this.rows.push({
      ...row,
      under: this.addMiss(weights[0], row.least),
      over: this.addMiss(weights[1], largest - row.most)
    })
  }

  /** A least and a most on the same people and shift share a row where they can. */
  private addCover(): void {
    type Side = { count: number; weight: number; rule: number }
    const all = new Map<string, { slot: Slot; workers: number[]; least: Side[]; most: Side[] }>()
    this.frame.problem.rules.forEach((rule, at) => {
      if (rule.kind !== 'cover') return
      const workers = this.frame.workersOf(rule)
      for (const slot of this.frame.slotsOf(rule)) {
        const key = `${slot.day} ${slot.option} ${workers}`
        if (!all.has(key)) all.set(key, { slot, workers, least: [], most: [] })
        if (rule.least)
          all.get(key)!.least.push({ count: rule.least, weight: weightOf(rule), rule: at })
        if (rule.most !== undefined)
          all.get(key)!.most.push({ count: rule.most, weight: weightOf(rule), rule: at })
      }
    })
    for (const { slot, workers, least, most } of all.values())
      while (least.length + most.length > 0) {
        const low = least.pop()
        const high = (most.at(-1)?.count ?? 0) >= (low?.count ?? 0) ? most.pop() : undefined
        const variables = workers.map((worker) => this.cell(worker, slot.day, slot.option))
        const rules = [...new Set([low?.rule ?? [], high?.rule ?? []].flat())]
        this.addRow(
          {
            variables,
            factors: variables.map(() => 1),
            least: low?.count ?? -Infinity,
            most: high?.count ?? Infinity,
            rules,
            about: slot
          },
          [low?.weight ?? Infinity, high?.weight ?? Infinity]
        )
      }
  }

  private addFill(rule: RuleOf<'fill'>, at: number): void {
    for (const demand of demandsOf(rule, this.frame)) {
      const tasks = demand.places.flatMap((count, task) => (count > 0 ? task : []))
      if (tasks.length === 0) continue
      const short = this.addMiss(
        weightOf(rule),
        demand.places.reduce((sum, count) => sum + count)
      )
      this.rows.push(this.rowOfSet(this.fillings.push({ ...demand, rule: at, short }) - 1, tasks))
    }
  }

  /** Hall's condition. */
  private rowOfSet(filling: number, tasks: number[]): ProgramRow {
    const { day, option, able, places, rule, short } = this.fillings[filling]
    const counts = new Map<number, number>()
    for (const worker of tasks.flatMap((task) => able[task]))
      counts.set(worker, (counts.get(worker) ?? 0) + 1)
    const { workers } = this.frame.problem
    return {
      variables: [...counts.keys()].map((worker) => this.cell(worker, day, option)),
      factors: [...counts].map(([worker, count]) => Math.min(count, workers[worker].capacity ?? 1)),
      least: tasks.reduce((sum, task) => sum + places[task], 0),
      ...{ most: Infinity, rules: [rule], about: { day, option }, under: short, over: -1 }
    }
  }

  private addTogether(rule: RuleOf<'together'>, at: number): void {
    const workers = this.frame.workersOf(rule)
    for (const slot of this.frame.slotsOf(rule)) {
      const cells = workers.map((worker) => this.cell(worker, slot.day, slot.option))
      const under = this.addMiss(weightOf(rule), 1)
      // Round the group, someone who is not on it follows someone who is, unless all are alike.
      for (const [place, cell] of cells.length > 1 ? cells.entries() : [])
        this.rows.push({
          variables: [cell, cells.at(place - 1)!],
          factors: [1, -1],
          least: 0,
          most: Infinity,
          rules: [at],
          about: slot,
          under,
          over: -1
        })
    }
  }

  private addSums(): void {
    const misses = [...this.costs.keys()].slice(this.cellCount)
    for (const own of groupBy(misses, (variable) => this.costs[variable]).values()) {
      if (own.length < 2) continue
      const sum = this.addVariable(
        own.reduce((most, variable) => most + this.upper[variable], 0),
        0
      )
      this.sums.set(sum, own)
      this.rows.push({
        variables: [...own, sum],
        factors: [...own.map(() => 1), -1],
        least: 0,
        most: 0,
        rules: [],
        about: { worker: -1 },
        under: -1,
        over: -1
      })
    }
  }

  private addOwn({ trackers, tallies, misses }: OwnRules, worker: number): Tracker[] {
    for (const { day, option, weight } of misses)
      if (weight === Infinity) this.upper[this.cell(worker, day, option)] = 0
      else this.costs[this.cell(worker, day, option)] += weight
    const isTracked = (at: number): boolean =>
      this.choices.tracked[worker].includes(at) && tallies[at].days.length > 0
    for (const { days, amounts, bands } of tallies.filter((_, at) => !isTracked(at))) {
      const options = amounts.flatMap((amount, option) => (amount > 0 ? option : []))
      const variables = days.flatMap((day) =>
        options.map((option) => this.cell(worker, day, option))
      )
      const factors = days.flatMap(() => options.map((option) => amounts[option]))
      for (const { least, most, weight, rule } of bands)
        this.addRow(
          { variables, factors, least: least || -Infinity, most, rules: [rule], about: { worker } },
          [weight, weight]
        )
    }
    return [...trackers, ...tallies.filter((_, at) => isTracked(at)).map(sumTracker)]
  }
}
