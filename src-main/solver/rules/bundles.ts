// The relaxation in which each worker takes a mix of whole bundles, by column generation. HiGHS mixes
// the bundles found so far, and its prices ask each worker for a better one.
//
// Any prices give a true bound, so the best so far are kept, and new ones are sought near them
// (Wentges's smoothing). Workers who are alike share one row and one dynamic program. A constraint
// may be broken at a high cost, so that there is always a mix, and a case with no plan shows as a
// bound that is high enough.
import { bestBundle, loadRange } from '@shared/proof/cases/bundle'
import { narrowed } from '@shared/proof/cases/leaf'
import type { Box, Bundle, Constraint, Program } from '@shared/proof/cases/program'
import type { Leaf } from '@shared/proof/proof'
import { NO_BOUND, type Bounded, type Relaxation, type Relaxed } from '../search/relaxed'
import type { Work } from '../search/work'
import { Master, type Share, type Team } from './master'
import type { Priced } from './part-model'
import { boundFrom, factorsOf, largestFactor } from './relaxation'

const WORK_FOR_A_CASE = 700_000
const SMOOTHING = 0.75
/** How far prices may move at first, in the largest cost. */
const FIRST_REACH = 0.007
const MOST_REACH = 1e6
const CELLS_A_UNIT = 250
const TINY = 1e-6

export class Bundles implements Relaxation {
  readonly tries = 2
  private readonly master: Master
  /** The aim is a load. Then the only question is whether any mix is better than the best plan. */
  private readonly isLoadAim: boolean
  private readonly costs: Float64Array
  private readonly scale: number
  private readonly shares = new WeakMap<Float64Array, Share[]>()
  /** Of all workers' tables at the last prices. The checker fills as many for a leaf. */
  private cells = 0
  /** By row of the master. */
  private centre: Float64Array

  /** The last of the constraints is the aim. `start` are the prices of the linear relaxation. */
  constructor(
    private readonly program: Program,
    private readonly constraints: Constraint[],
    start: Priced,
    private readonly work: Work
  ) {
    const aim = constraints.at(-1)!
    this.isLoadAim = isOfLoad(aim)
    this.scale = largestFactor(aim)
    this.costs = factorsOf(aim, program.lower.length).map((cost) =>
      this.isLoadAim ? 0 : cost / this.scale
    )
    const rows = sharedConstraints(program, constraints)
    this.master = new Master(program, constraints, rows, this.costs, work)
    const known = new Map(this.isLoadAim ? [] : start)
    this.centre = Float64Array.from(rows, (at) => (known.get(at) ?? 0) / this.scale)
  }

  /** Whether bundles would say more than pairs, and their tables are within the checker's cap. */
  static suit(program: Program, constraints: Constraint[], best: number): boolean {
    const box = narrowed(program, withAimBelow(constraints, best + 1))
    const { bundles, even } = program
    const evenRows = program.constraints.filter(
      ({ variables }) => even && variables.at(-1) === even.heaviest
    )
    return (
      box !== null &&
      bundles.some(({ loads, areas }) => loads ?? areas) &&
      bundles.every((bundle) => !bundle.loads || loadRange(bundle, box)) &&
      bundles.filter((bundle) => bundle.even).length === evenRows.length &&
      sharedConstraints(program, constraints).length <= (isOfLoad(constraints.at(-1)!) ? 2000 : 400)
    )
  }

  solve(given: Box, enough: number, near?: Leaf): Relaxed {
    const { master, work } = this
    if (near?.constraints.at(-1) === this.constraints.length - 1) {
      const known = new Map(near.constraints.map((at, term) => [at, near.prices[term]]))
      this.centre = Float64Array.from(
        master.rows,
        (at) => (known.get(at) ?? 0) / near.prices.at(-1)! / this.scale
      )
    }
    const box = narrowed(given, withAimBelow(this.constraints, enough))
    const closed = (prices: Float64Array): Relaxed => ({
      ...this.proven(prices, given, enough),
      values: null,
      value: enough
    })
    if (!box) return closed(this.centre)
    const teams = master.setBox(box)
    const target = this.isLoadAim ? 1e-4 : (enough - 1 + 1e-4) / this.scale
    const until = work.units + WORK_FOR_A_CASE

    let best = this.price(this.centre, teams, box).bound
    let smoothing = SMOOTHING
    let reach = this.isLoadAim ? 1 : FIRST_REACH
    if (this.isLoadAim)
      master.confine(
        this.centre.map(() => 0),
        reach
      )
    else master.confine(this.centre, reach)
    while (best < target) {
      const mix = master.solve()
      if (!mix) return { ...NO_BOUND, values: null, value: -Infinity }
      const isSettled =
        this.isLoadAim || Math.ceil(best * this.scale - 1e-4) >= mix.cost * this.scale - 1e-4
      let isDone = (mix.broken < TINY && isSettled) || work.units > until || work.share > 1
      while (!isDone) {
        const prices = mix.prices.map(
          (price, row) => smoothing * this.centre[row] + (1 - smoothing) * price
        )
        const { bound, added } = this.price(prices, teams, box, mix)
        if (bound > best) [best, this.centre] = [bound, prices]
        if (added || best >= target) {
          smoothing = SMOOTHING
          break
        }
        if (smoothing > 0) smoothing = smoothing > 0.3 ? smoothing - 0.3 : 0
        else if (mix.broken > TINY && !this.isLoadAim && reach < MOST_REACH) {
          master.confine(this.centre, (reach *= 3))
          break
        } else isDone = true
      }
      if (!isDone) continue
      const value = this.isLoadAim ? enough - 1 : Math.min(mix.cost * this.scale, enough)
      const { values, shares } = master.dealt(mix, teams)
      this.shares.set(values, shares)
      return { ...this.proven(this.centre, given, enough), values, value }
    }
    return closed(this.centre)
  }

  /** Fixes the largest share that is not whole, and all that are. */
  withBundles(values: Float64Array, box: Box): Box | null {
    const shares = (this.shares.get(values) ?? []).toSorted((a, b) => b.share - a.share)
    const parted = shares.findIndex(({ share }) => share < 1 - 1e-6)
    if (parted < 0) return null
    const [lower, upper] = [[...box.lower], [...box.upper]]
    for (const { owned, taken } of shares.slice(0, parted + 1)) {
      for (const one of owned) lower[one] = upper[one] = 0
      for (const one of taken) lower[one] = upper[one] = 1
    }
    return { lower, upper }
  }

  dispose(): void {
    this.master.dispose()
  }

  private proven(prices: Float64Array, box: Box, enough: number): Bounded {
    const { constraints, program, scale } = this
    const priced = this.master.rows.map((at, row): Priced[number] => [at, prices[row] * scale])
    this.work.spend(program.lower.length / 4 + this.cells / CELLS_A_UNIT)
    if (!this.isLoadAim)
      return boundFrom(constraints, box, [...priced, [constraints.length - 1, 1]], program.bundles)
    const { bound, leaf } = boundFrom(
      withAimBelow(constraints, enough),
      box,
      priced,
      program.bundles
    )
    return bound === Infinity ? { bound: enough, leaf } : NO_BOUND
  }

  /** The bound at some prices. Each team's best bundle joins the master, if it would improve the mix. */
  private price(
    prices: Float64Array,
    teams: Team[],
    box: Box,
    mix?: Parameters<Master['add']>[1]
  ): { bound: number; added: boolean } {
    const { master } = this
    const weights = this.costs.slice()
    let bound = 0
    master.rows.forEach((at, row) => {
      const price = prices[row]
      if (price === 0) return
      const { variables, factors, most } = this.constraints[at]
      for (let term = 0; term < variables.length; term++)
        weights[variables[term]] += price * factors[term]
      bound -= price * most
    })
    for (const one of master.loose)
      bound += weights[one] * (weights[one] > 0 ? box.lower : box.upper)[one]
    this.cells = 0
    const found: { bundle: number; variables: number[] }[] = []
    for (const members of teams) {
      const bundle: Bundle = this.program.bundles[members[0]]
      const { weight, variables, cells } = bestBundle(bundle, weights, box)
      this.cells += members.length * cells
      this.work.spend(10 + cells / CELLS_A_UNIT + bundle.variables.length / 10)
      if (weight === Infinity) return { bound: Infinity, added: false }
      bound += members.length * weight
      found.push({ bundle: members[0], variables })
    }
    return { bound, added: master.add(found, mix) }
  }
}

export function isOfLoad({ about }: Constraint): boolean {
  return about.kind === 'aim' && (about.aim === 'heaviest' || about.aim === 'lightest')
}

function withAimBelow(constraints: Constraint[], enough: number): Constraint[] {
  return constraints.with(-1, { ...constraints.at(-1)!, most: enough - 1 })
}

/** The positions of those that can bind, and that bundles do not meet by themselves. */
function sharedConstraints({ bundles, upper }: Program, constraints: Constraint[]): number[] {
  const met = new Set(bundles.flatMap(({ meets }) => meets))
  return [...constraints.keys()].slice(0, -1).filter((at) => {
    const { variables, factors, most } = constraints[at]
    if (met.has(at) || isOfLoad(constraints[at])) return false
    return (
      variables.reduce((sum, one, term) => sum + Math.max(factors[term], 0) * upper[one], 0) > most
    )
  })
}
