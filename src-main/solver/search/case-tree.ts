// Branch and bound for one aim, which leaves its cases behind as the proof.
//
// Invariant: the leaves of the tree cover every plan, and each node has prices that prove its bound,
// its own or its parent's. So the search can be stopped at any time with a proof of the least bound.
// It follows a child while that stays among the best, and otherwise takes the case of least bound.
// Splits are chosen by how much a variable has raised bounds so far, after trying it both ways at
// first (reliability branching: Achterberg, Koch and Martin, 2005).
import type { Box } from '@shared/proof/cases/program'
import type { Case, Leaf } from '@shared/proof/proof'
import type { Bounded, Relaxation, Relaxed } from './relaxed'

interface Node extends Bounded {
  parent: Node | null
  depth: number
  /** The value in fractions, of the parent until the node is solved. */
  value: number
  relaxed?: Relaxed
  /** Its own prices, even if they prove no more than its parent's. */
  own?: Leaf
  split?: { variable: number; at: number; rest: number; low: Node; high: Node }
}

/** The variables' bounds, and which are best split first. One with an urgency above 1 is split untried. */
export interface Splittable extends Box {
  urgency(variable: number, isNew: boolean): number
}

/** What the tree asks of the search that it is part of. */
export interface Incumbent {
  /** The aim's sum in the best plan so far. */
  best(): number
  /** Values that are all whole. */
  offer(values: Float64Array): void
}

/** A stored proof stays at a few megabytes, and is checked in a moment. */
const MOST_PRICES = 600_000
const MOST_DEPTH = 400

export function fractional(values: Float64Array): number[] {
  const found: number[] = []
  for (let at = 0; at < values.length; at++)
    if (Math.abs(values[at] - Math.round(values[at])) > 1e-6) found.push(at)
  return found
}

export class CaseTree {
  private readonly root: Node
  private open: Node[]
  private next: Node | undefined
  private prices = 0

  /** The least bound of the cases that are done with. Rounded prices can leave one short. */
  private stuckAt = Infinity
  /** For each variable and direction, the gains for each unit of change, and how many there were. */
  private readonly gains = new Map<number, { sum: number; count: number }>()
  private readonly allGains = { sum: 1e-6, count: 1 }

  constructor(
    private readonly program: Splittable,
    private readonly relaxation: Relaxation,
    private readonly incumbent: Incumbent,
    first: Bounded
  ) {
    this.root = { ...first, parent: null, depth: 0, value: first.bound }
    this.open = [this.root]
  }

  get isProven(): boolean {
    const best = this.incumbent.best()
    return this.stuckAt >= best && this.open.every(({ bound }) => bound >= best)
  }

  /** Whether nothing is left to try, or no room to record it. */
  get isFinished(): boolean {
    const best = this.incumbent.best()
    return this.prices > MOST_PRICES || this.open.every(({ bound }) => bound >= best)
  }

  /** Solves one case, or splits one that is solved. Gives its values, unless the case is closed. */
  step(): Float64Array | null {
    const node = this.take()
    const box = this.boxOf(node)
    const isNew = !node.relaxed
    const { values } = (node.relaxed ??= this.solve(node, box))
    const candidates = values && node.depth < MOST_DEPTH ? fractional(values) : []
    if (!values || candidates.length === 0 || node.bound >= this.incumbent.best()) {
      this.stuckAt = Math.min(this.stuckAt, node.bound)
      node.relaxed = undefined
      return null
    }
    if (isNew) this.open.push((this.next = node))
    else {
      node.relaxed = undefined
      const split = (node.split = this.bestSplit(node, box, values, candidates))
      this.open.push(split.low, split.high)
      this.next = split.high.bound < this.incumbent.best() ? split.high : split.low
    }
    return values
  }

  /** The least bound of any case, and the fewest cases that prove it. */
  proof(): { bound: number; cases: Case } {
    const least = ({ bound, split }: Node): number =>
      split ? Math.max(bound, Math.min(least(split.low), least(split.high))) : bound
    const bound = Math.min(least(this.root), this.incumbent.best())
    const cases = ({ bound: own, leaf, split }: Node): Case =>
      own >= bound || !split
        ? leaf
        : { variable: split.variable, at: split.at, low: cases(split.low), high: cases(split.high) }
    return { bound, cases: cases(this.root) }
  }

  private take(): Node {
    const best = this.incumbent.best()
    this.open = this.open.filter(({ bound }) => bound < best)
    const least = this.open.reduce((a, b) => (b.value < a.value ? b : a))
    const { next } = this
    const staysGood =
      next && next.bound < best && next.value - least.value <= (best - least.value) / 2
    const node = staysGood ? next : least
    this.open.splice(this.open.indexOf(node), 1)
    this.next = undefined
    return node
  }

  private solve(node: Node, box: Box): Relaxed {
    const relaxed = this.relaxation.solve(box, this.incumbent.best(), node.parent?.own)
    node.own = relaxed.leaf
    if (relaxed.bound > node.bound) {
      Object.assign(node, { bound: relaxed.bound, leaf: relaxed.leaf })
      this.prices += relaxed.leaf.prices.length
    }
    const { values } = relaxed
    if (values && relaxed.bound < this.incumbent.best() && fractional(values).length === 0)
      this.incumbent.offer(values)
    const split = node.parent?.split
    if (split) this.learn(split, node === split.high, relaxed.value - node.value)
    node.value = Math.max(node.value, relaxed.value)
    return relaxed
  }

  private bestSplit(
    node: Node,
    box: Box,
    values: Float64Array,
    candidates: number[]
  ): Required<Node>['split'] {
    const { bound, leaf, value } = node
    const child = (): Node => ({ bound, leaf, value, parent: node, depth: node.depth + 1 })
    const splitOn = (variable: number): Required<Node>['split'] => {
      const at = Math.floor(values[variable])
      return { variable, at, rest: values[variable] - at, low: child(), high: child() }
    }
    const score = (low: number, high: number): number => Math.max(low, 1e-6) * Math.max(high, 1e-6)
    const { urgency } = this.program
    const ranked = candidates
      .map((variable) => {
        const rest = values[variable] - Math.floor(values[variable])
        const guess = score(
          rest * this.gain(variable, false),
          (1 - rest) * this.gain(variable, true)
        )
        const isNew = !this.gains.has(2 * variable)
        return {
          variable,
          isNew,
          guess: guess * urgency(variable, isNew)
        }
      })
      .sort((a, b) => b.guess - a.guess)
      .slice(0, this.relaxation.tries)

    let chosen = { split: splitOn(ranked[0].variable), score: -1 }
    if (urgency(ranked[0].variable, false) > 1) return chosen.split
    for (const { variable, isNew, guess } of ranked) {
      const split = (node.split = splitOn(variable))
      const { at, low, high } = split
      let own = guess
      if (isNew) {
        const prices = this.prices
        low.relaxed = this.solve(low, { ...box, upper: box.upper.with(variable, at) })
        high.relaxed = this.solve(high, { ...box, lower: box.lower.with(variable, at + 1) })
        if (Math.max(low.bound, high.bound) >= this.incumbent.best()) return split
        this.prices = prices
        own = score(low.value - value, high.value - value)
      }
      if (own > chosen.score) chosen = { split, score: own }
    }
    return chosen.split
  }

  private gain(variable: number, isUp: boolean): number {
    const { sum, count } = this.gains.get(2 * variable + Number(isUp)) ?? this.allGains
    return sum / count
  }

  private learn({ variable, rest }: Required<Node>['split'], isUp: boolean, gained: number): void {
    const key = 2 * variable + Number(isUp)
    const perUnit = Number.isFinite(gained)
      ? Math.max(gained, 0) / (isUp ? 1 - rest : rest)
      : 10 * this.gain(-1, isUp)
    if (!this.gains.has(key)) this.gains.set(key, { sum: 0, count: 0 })
    for (const known of Number.isFinite(gained)
      ? [this.gains.get(key)!, this.allGains]
      : [this.gains.get(key)!]) {
      known.sum += perUnit
      known.count++
    }
  }

  private boxOf(node: Node): Box {
    const box = { lower: [...this.program.lower], upper: [...this.program.upper] }
    for (let child = node; child.parent; child = child.parent) {
      const { variable, at, low } = child.parent.split!
      if (child === low) box.upper[variable] = Math.min(box.upper[variable], at)
      else box.lower[variable] = Math.max(box.lower[variable], at + 1)
    }
    return box
  }
}
