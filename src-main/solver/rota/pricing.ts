// Column generation: the mix gives prices, each free worker answers with their cheapest schedule, and the
// same answers give the bound. Prices are drawn towards the best so far, which saves most of the rounds
// (Wentges, 1997). Hall's conditions become rows only once a mix breaks them.
import type { Roster } from '@shared/problem/rota/frame'
import { shortOf } from '@shared/problem/rota/team'
import type { Box } from '@shared/proof/cases/program'
import type { Leaf } from '@shared/proof/proof'
import { boundOf, PRICE_SCALE, pricesFor, weighed } from '@shared/proof/rota/bound'
import { NO_BOUND, type Bounded, type Relaxation, type Relaxed } from '../search/relaxed'
import { Mix, type Mixed, type ScheduleOf } from './mix'
import { RotaModel } from './model'

const SMOOTHING = 0.7

export interface Patience {
  /** It may stop once the mix is so close to the bound, or after so many rounds. */
  gap: number
  rounds: number
  /** Further rounds while the mix breaks a row. */
  moreIfBroken?: number
}

export interface Mixture extends Relaxed {
  parts: Mixed['parts']
  /** Whether more rounds would gain nothing. */
  isSettled: boolean
}

export class Pricing implements Relaxation {
  tries = 3
  readonly mix: Mix
  /** What those who are not free cost by themselves, and their schedules. */
  private readonly fixedCost: number
  private readonly fixed: (ScheduleOf & { tracked: number })[]

  constructor(
    private readonly model: RotaModel,
    free: number[],
    roster: Roster,
    private readonly hasTime: () => boolean,
    private readonly offer: (roster: Roster) => void
  ) {
    const dearest = model.program.costs.reduce((most, cost) => Math.max(most, cost), 1)
    this.mix = new Mix(model, free, roster, 8 * dearest)
    this.fixed = roster.flatMap((options, worker) =>
      free.includes(worker) ? [] : { worker, options, tracked: model.trackedCost(worker, options) }
    )
    this.fixedCost = this.fixed.reduce(
      (sum, { worker, options }) => sum + model.ownCost(worker, options),
      0
    )
  }

  solve(
    box: Box,
    enough: number,
    near: Leaf = NO_BOUND.leaf,
    { gap, rounds, moreIfBroken = 60 }: Patience = { gap: 0, rounds: 400 }
  ): Mixture {
    const { mix } = this
    mix.setBox(box)
    let best = this.answers(box, near) ?? this.answers(box, NO_BOUND.leaf)!
    mix.add(best.columns, box)
    let last: Mixed | null = null
    let isSettled = false
    for (
      let round = 0;
      best.bound < enough &&
      !isSettled &&
      (round < rounds || last!.broken > 1e-6) &&
      round < rounds + moreIfBroken;
      round++
    ) {
      if (round > 0 && !this.hasTime()) break
      const mixed = (last = mix.solve())
      if (!mixed) break
      const cost = mixed.cost + this.fixedCost
      let isBetter = false
      const isClose = (): boolean =>
        mixed.broken < 1e-6 && (best.bound >= cost - 1e-6 || cost - best.exact <= gap)
      for (const smoothing of [SMOOTHING, 0]) {
        if (isBetter || isClose() || best.bound >= enough) break
        const found = this.answers(box, this.between(best.leaf, mixed.prices, smoothing))
        if (found && found.exact > best.exact) best = found
        isBetter = found !== null && mix.add(found.columns, box, mixed)
      }
      // Rows are looked for early, since a mix that leaves them out is a waste to refine.
      if ((!isBetter || round % 3 === 2) && this.addBrokenSets(mixed.values)) continue
      if (!isBetter) isSettled = mixed.broken < 1e-6 || !mix.raisePenalty()
    }
    const { bound, leaf } = best
    if (!last || last.broken > 1e-6 || bound >= enough)
      return { bound, leaf, values: null, value: Math.max(bound, best.exact), parts: [], isSettled }
    const whole = last.parts.filter(({ part }) => part > 1 - 1e-6)
    if (whole.length === mix.free.length) this.offer(this.rosterWith(whole))
    return {
      bound,
      leaf,
      values: last.values,
      value: last.cost + this.fixedCost,
      parts: last.parts,
      isSettled
    }
  }

  /** With the others' own. */
  rosterWith(columns: ScheduleOf[]): Roster {
    const roster: Roster = []
    for (const { worker, options } of [...this.fixed, ...columns]) roster[worker] = options
    return roster
  }

  dispose(): void {
    this.mix.dispose()
  }

  private between(centre: Leaf, latest: Float64Array, smoothing: number): Leaf {
    const { rows } = this.model.program
    const prices = latest.map((price) => (1 - smoothing) * PRICE_SCALE * price)
    centre.constraints.forEach((row, at) => (prices[row] += smoothing * centre.prices[at]))
    const leaf: Leaf = { constraints: [], prices: [] }
    prices.forEach((exact, row) => {
      const price = Math.round(exact)
      if (price === 0 || !Number.isFinite(price > 0 ? rows[row].least : rows[row].most)) return
      leaf.constraints.push(row)
      leaf.prices.push(price)
    })
    return leaf
  }

  /** `exact` is the bound before it is rounded up. Null if the prices are too large. */
  private answers(
    box: Box,
    leaf: Leaf
  ): (Bounded & { exact: number; columns: ScheduleOf[] }) | null {
    const { model } = this
    const { program } = model
    const priced = weighed(program, box, leaf)
    model.work.spend(
      30 + program.costs.length / 100 + leaf.prices.length * (0.3 + program.trackers.length / 100)
    )
    if (!priced) return null
    const found = this.mix.free.map((worker) => ({
      worker,
      ...model.cheapest(worker, pricesFor(program, box, priced.weights, worker), PRICE_SCALE)
    }))
    const costs = [
      ...found.map(({ cost }) => cost),
      ...this.fixed.map(({ worker, options, tracked }) =>
        options.reduce(
          (sum, option, day) => sum + priced.weights[program.cell(worker, day, option)],
          PRICE_SCALE * tracked
        )
      )
    ]
    const exact = costs.reduce((sum, cost) => sum + cost, Number(priced.constant)) / PRICE_SCALE
    return { leaf, bound: boundOf(priced, costs), exact, columns: exact < Infinity ? found : [] }
  }

  private addBrokenSets(values: Float64Array): boolean {
    const { program, frame } = this.model
    const rows = program.fillings.flatMap((filling, at) => {
      const shares = program.trackers.map(
        (_, worker) => values[program.cell(worker, filling.day, filling.option)]
      )
      const { short, wanted } = shortOf(frame, filling, shares)
      this.model.work.spend(4 + 2 * filling.places.length)
      return short > (values[filling.short] ?? 0) + 1e-4 ? this.model.rowOfSet(at, wanted) : []
    })
    return this.mix.addRows(rows)
  }
}
