// The search for one aim. A tree of cases proves the bound, and takes turns with the methods that
// find better plans, each for its share of the counted work.
import type { Constraint, Program } from '@shared/proof/cases/program'
import { CaseTree, fractional, type Incumbent } from '../search/case-tree'
import type { Bounded, Relaxation } from '../search/relaxed'
import type { Work } from '../search/work'
import { Annealer } from './anneal'
import { Bundles, isOfLoad } from './bundles'
import { dive } from './dive'
import type { Linear } from './linear'
import { Neighbourhoods } from './neighbourhood'
import { splittable } from './relaxation'

export interface AimSearch {
  program: Program
  /** The last is the aim. */
  constraints: Constraint[]
  incumbent: Incumbent
  work: Work
  /** The best plan's values. */
  plan(): Float64Array | undefined
  /** Gives the linear relaxation, aimed at these constraints. */
  linear(): Linear
  hasTime(): boolean
  /** Hears of each tree that has a better bound than the last. */
  onTree(tree: Pick<CaseTree, 'proof'>): void
}

/** Past so many pairs, a tree is too slow to find better plans. */
const LARGE = 3000
/** Up to so many, it finds them sooner than any other method. */
const SMALL = 700

export function searchAim(search: AimSearch, plain: Bounded): void {
  const { program, constraints, incumbent, work, plan, hasTime } = search
  let known = plain
  const isOpen = (): boolean => known.bound < incumbent.best() && hasTime()
  const learn = (bounded: Bounded): void => {
    if (bounded.bound <= known.bound) return
    known = { bound: bounded.bound, leaf: bounded.leaf }
    search.onTree({
      proof: () => ({ bound: Math.min(known.bound, incumbent.best()), cases: known.leaf })
    })
  }
  if (!isOpen()) return
  const annealer = hasLoads(program) ? new Annealer(program, constraints, work) : null
  const anneal = (): void => plan() && annealer?.improve(plan()!, incumbent, known.bound)
  anneal()
  // The linear relaxation seldom says more of a load than the average does.
  if (isOfLoad(constraints.at(-1)!) && isOpen()) anneal()
  if (!isOpen()) return

  const linear = search.linear()
  const root = linear.solve(program, incumbent.best())
  learn(root)
  if (root.values && fractional(root.values).every((one) => one >= program.pairs.length))
    incumbent.offer(root.values)
  const { prices } = linear
  annealer?.learn(prices)
  if (isOpen()) anneal()
  if (!root.values || !isOpen()) return

  const bundles =
    plan() && Bundles.suit(program, constraints, incumbent.best())
      ? new Bundles(program, constraints, prices, work)
      : null
  try {
    if (bundles && isOfLoad(constraints.at(-1)!))
      raiseLoadBound(bundles, program, () => known.bound, incumbent, learn, isOpen)
    const relaxation: Relaxation = bundles ?? linear
    const tree = new CaseTree(splittable(program), relaxation, incumbent, known)
    search.onTree(tree)
    const mayGoOn = (): boolean => hasTime() && !tree.isProven
    let latest = (mayGoOn() && tree.step()) || root.values
    // Fractions of pairs say little of how sizes fit together.
    const isBlind = !bundles && program.bundles.some(({ loads }) => loads)
    const roundOff = (values: Float64Array): boolean => {
      const before = incumbent.best()
      if (plan()) annealer?.roundOff(values, incumbent, known.bound)
      return incumbent.best() < before && (isBlind || isOfLoad(constraints.at(-1)!))
    }
    const diver = { program, relaxation, incumbent, mayGoOn, roundOff }
    if (!isBlind || !plan()) dive(diver, latest)
    const neighbourhoods = new Neighbourhoods(program, constraints, work)
    const isLarge = program.pairs.length > LARGE
    takeTurns(work, mayGoOn, [
      {
        weight: 1,
        isDone: () => isBlind && isLarge,
        run: () => dive(diver, latest)
      },
      { weight: 3, isDone: () => tree.isFinished, run: () => (latest = tree.step() ?? latest) },
      { weight: isLarge ? (isBlind ? 30 : 12) : 0.5, isDone: () => !annealer, run: anneal },
      {
        weight: isLarge ? 12 : program.pairs.length > SMALL ? 1.5 : 0.3,
        // A few workers cannot lower the heaviest load of all.
        isDone: () => isOfLoad(constraints.at(-1)!),
        run: () =>
          plan() ? neighbourhoods.improve(plan()!, root.values!, incumbent) : work.spend(1000)
      }
    ])
  } finally {
    bundles?.dispose()
  }
}

/** Whether any rule is about one worker's own tasks. */
export function hasLoads({ bundles, even }: Program): boolean {
  return bundles.length > 0 || even !== undefined
}

/** Bundles can only say whether a load is out of reach, so the best such load is found by halving. */
function raiseLoadBound(
  bundles: Bundles,
  program: Program,
  bound: () => number,
  incumbent: Incumbent,
  learn: (bounded: Bounded) => void,
  isOpen: () => boolean
): void {
  let reached = incumbent.best() + 1
  for (
    let trial = incumbent.best();
    trial > bound() && isOpen();
    trial = Math.floor((bound() + reached) / 2)
  ) {
    const relaxed = bundles.solve(program, trial)
    if (relaxed.bound >= trial) learn(relaxed)
    else reached = trial
  }
}

/** So that a method with a small share does not go first. */
const FIRST_TURN = 50_000

interface Method {
  /** Its share of the work. */
  weight: number
  isDone?(): boolean
  run(): unknown
}

function takeTurns(work: Work, mayGoOn: () => boolean, methods: Method[]): void {
  const turns = methods.map((method) => ({ ...method, used: FIRST_TURN / method.weight }))
  while (mayGoOn()) {
    const next = turns.filter((one) => !one.isDone?.()).reduce((a, b) => (b.used < a.used ? b : a))
    const before = work.units
    next.run()
    work.spend(50)
    next.used += (work.units - before) / next.weight
  }
}
