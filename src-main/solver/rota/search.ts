// One of the two searches for a rota. Both improve the best rota, price the whole and dive from that. The
// prover also tracks more sums, and grows the tree of cases. They work in slices, between which they hear of each other's best.
import type { Roster } from '@shared/problem/rota/frame'
import type { RotaProblem } from '@shared/problem/rota/schema'
import { pricesFor } from '@shared/proof/rota/bound'
import type { RotaProof } from '@shared/proof/rota/check-rota'
import { CaseTree } from '../search/case-tree'
import { fixedRandom, shuffled } from '../search/random'
import { NO_BOUND, type Bounded } from '../search/relaxed'
import { Work } from '../search/work'
import { diveForRota } from './dive'
import { RotaImprover } from './improver'
import type { ScheduleOf } from './mix'
import { RotaModel } from './model'
import { Pricing, type Mixture } from './pricing'
import { RotaStanding, type Rostering } from './standing'

export type SearchRole = 'prover' | 'improver'

export interface Sliced {
  best: Rostering | null
  bound: number
  /** Since the start. A slice ends with a step, and so takes more than it was given. */
  units: number
  /** Whether more work would gain nothing. */
  isDone: boolean
}

export class RotaSearch {
  private readonly work: Work
  readonly model: RotaModel
  private readonly random = fixedRandom()
  private best: Rostering | null = null
  private known: Bounded = { ...NO_BOUND, bound: 0 }
  private tree: CaseTree | undefined
  private whole: Pricing | undefined
  private readonly steps: Generator<void>

  /** With `seconds`, it stops by the clock even within a step. */
  constructor(problem: RotaProblem, role: SearchRole, seconds?: number) {
    this.work = new Work({ seconds, work: Infinity })
    this.model = new RotaModel(problem, this.work)
    if (role === 'improver') for (let skipped = 0; skipped < 1000; skipped++) this.random()
    this.steps = role === 'prover' ? this.prove() : this.improve()
  }

  /** For so many units of work, or by the clock for as many microseconds. */
  slice(units: number, other: Rostering | null, byClock: boolean): Sliced {
    if (other && other.cost < (this.best?.cost ?? Infinity)) this.best = other
    const now = (): number => (byClock ? 1000 * performance.now() : this.work.units)
    const until = now() + units
    let isDone = this.isProven
    while (!isDone && now() < until && this.hasTime())
      isDone = this.steps.next().done === true || this.isProven
    return { best: this.best, bound: this.proof().bound, units: this.work.units, isDone }
  }

  proof(): RotaProof {
    const { bound, cases } = this.tree?.proof() ?? {
      bound: Math.min(this.known.bound, this.enough),
      cases: this.known.leaf
    }
    return { ...this.model.program.choices, bound, cases }
  }

  dispose(): void {
    this.steps.return(undefined)
    this.whole?.dispose()
  }

  /** What a rota must cost less than to be the best so far. */
  private get enough(): number {
    return Math.min(this.best?.cost ?? Infinity, this.model.ceiling + 1)
  }

  private get isProven(): boolean {
    return this.tree ? this.tree.isProven : this.known.bound >= this.enough
  }

  private readonly hasTime = (): boolean => this.work.share < 1

  /** An equal one is taken too, so that the search drifts. */
  private readonly offer = (roster: Roster): void => {
    const candidate = new RotaStanding(this.model, roster).candidate
    if (candidate.cost <= (this.best?.cost ?? Infinity)) this.best = candidate
  }

  /** Each worker in turn takes their best schedule among the others, for as long as that pays. False if one has none. */
  private *settle(roster: Roster, sweeps: number): Generator<void, boolean> {
    const standing = new RotaStanding(this.model, roster)
    const noise = (): number => (this.random() * 0.9) / this.model.frame.dates.length
    for (let sweep = 0, before = Infinity; sweep < sweeps; sweep++) {
      for (const worker of shuffled([...standing.roster.keys()], this.random))
        if (!standing.answer(worker, noise)) return false
      const { roster: now, cost } = standing.candidate
      this.offer(now)
      yield
      if (cost >= before) break
      before = cost
    }
    return true
  }

  private *improve(): Generator<void> {
    if (!(yield* this.settle([], 2))) return
    yield* takingTurns(this.work, [
      { weight: () => 1, steps: this.improveBest() },
      { weight: () => (this.work.units < FIRST_WORK ? 0.2 : 1), steps: this.priceAndDive() }
    ])
  }

  private improveBest(): Generator<void> {
    const { offer, hasTime, random } = this
    return new RotaImprover(this.model, {
      best: () => this.best!,
      offer,
      hasTime,
      random
    }).improve()
  }

  private *priceAndDive(): Generator<void> {
    yield
    yield* this.diveAgain(yield* this.priceWhole([]))
  }

  /** Until more rounds would gain nothing. */
  private *priceWhole(columns: ScheduleOf[]): Generator<void, Mixture> {
    const { model } = this
    const everyone = [...model.frame.problem.workers.keys()]
    const whole = (this.whole = new Pricing(model, everyone, [], this.hasTime, this.offer))
    whole.mix.add(columns, model.program)
    for (let leaf = NO_BOUND.leaf; ;) {
      whole.mix.add(
        this.best!.roster.map((options, worker) => ({ worker, options })),
        model.program
      )
      const root = whole.solve(model.program, this.enough, leaf, {
        gap: 0,
        rounds: 4,
        moreIfBroken: 0
      })
      leaf = root.leaf
      this.known = { bound: root.bound, leaf }
      yield
      if (root.isSettled) return root
    }
  }

  private *prove(): Generator<void> {
    const { model } = this
    // Where a rota is mended, each worker's own best is what they have now.
    const { program: first } = model
    const costs = Float64Array.from(first.costs)
    const alone = model.graphs.map((_, worker) =>
      model.cheapest(worker, pricesFor(first, first, costs, worker), 1)
    )
    if (alone.some(({ cost }) => cost === Infinity))
      return void (this.known = { ...NO_BOUND, bound: Infinity })
    yield* this.settle(
      alone.map(({ options }) => options),
      1
    )
    let root = yield* this.priceWhole([])
    while (this.hasTime() && this.work.units < TRACKING_WORK && model.trackBroken(root.parts)) {
      // The bound's rows change with what is tracked, so it is proven anew.
      const columns = this.whole!.mix.schedules
      this.whole!.dispose()
      this.known = { ...NO_BOUND, bound: 0 }
      root = yield* this.priceWhole(columns)
    }

    const { program } = model
    const incumbent = { best: () => this.enough, offer: () => {} }
    const urgency = (variable: number): number =>
      program.sums.has(variable)
        ? 1e6 * program.costs[program.sums.get(variable)![0]]
        : variable < program.cellCount
          ? 1
          : 0.9
    const tree = (this.tree = new CaseTree(
      { lower: program.lower, upper: program.upper, urgency },
      this.whole!,
      incumbent,
      this.known
    ))
    yield* takingTurns(this.work, [
      { weight: () => 1, steps: this.diveAgain(root) },
      {
        weight: () =>
          this.enough - this.proof().bound < 0.03 * this.enough + 30 || this.enough > model.ceiling
            ? 2
            : 1,
        steps: growing(tree)
      },
      { weight: () => 0.2, steps: this.improveBest() }
    ])
  }

  /** Its own mix, so that the tree keeps its basis. */
  private *diveAgain(root: Mixture): Generator<void> {
    const { model } = this
    const { program } = model
    const pricing = new Pricing(model, this.whole!.mix.free, [], this.hasTime, this.offer)
    try {
      for (let dives = 0; ; dives++) {
        const pace = dives === 0 ? 0.12 : 0.02 + 0.05 * this.random()
        pricing.mix.add(root.parts, program)
        pricing.mix.addRows(root.leaf.constraints)
        const guide = dives % 2 === 1 ? this.best!.roster : undefined
        const box = {
          lower: guide ? new RotaStanding(model, guide).lowerAsMissed : program.lower,
          upper: program.upper
        }
        const first = pricing.solve(box, Infinity, root.leaf)
        const diver = {
          program,
          pricing,
          enough: () => Infinity,
          random: this.random,
          pace,
          retries: 30,
          keepsWhole: dives === 0,
          guide
        }
        const { parts } = yield* diveForRota(diver, box, first)
        if (parts.length > 0)
          yield* this.settle(pricing.rosterWith(parts.sort((a, b) => a.part - b.part)), 3)
        yield
      }
    } finally {
      pricing.dispose()
    }
  }
}

/** Until so much, a usable rota matters most. */
const FIRST_WORK = 3_000_000
/** After so much, pricing the whole once more would take too long. */
const TRACKING_WORK = 12_000_000

function* growing(tree: CaseTree): Generator<void> {
  while (!tree.isFinished) yield void tree.step()
}

/** The next step goes to the method that has had the least work for its weight. */
function* takingTurns(
  work: Work,
  methods: { weight(): number; steps: Generator<void> }[]
): Generator<void> {
  let turns = methods.map((method) => ({ ...method, used: 0 }))
  try {
    while (turns.length > 0) {
      const next = turns.reduce((a, b) => (b.used < a.used ? b : a))
      const before = work.units
      if (next.steps.next().done) turns = turns.filter((one) => one !== next)
      work.spend(50)
      next.used += (work.units - before) / next.weight()
      yield
    }
  } finally {
    for (const { steps } of methods) steps.return(undefined)
  }
}
