// The plain primal-dual method for maximum-weight matching, recorded step by step. It is here to be
// watched, and as a second opinion in tests: the solver does not use it.
//
// Invariant: no price is negative, and a pair's two prices add up to at least its weight. So the sum
// of all prices bounds every matching. A matching of tight pairs (price + price = weight) that covers
// everyone with a positive price meets that bound.

/** Whole weights by worker and task, with null where there is no pair. */
export type Weights = (number | null)[][]

/** 0 for the workers and 1 for the tasks. */
export type SideNumber = 0 | 1

/** Some of one party, all with positive prices, who have too few tight neighbours to go round. */
export interface Crowd {
  party: SideNumber
  members: number[]
  neighbours: number[]
  /** ε: the members' prices fall by this, and the neighbours' rise by it. */
  change: number
}

export interface Step {
  prices: [workers: number[], tasks: number[]]
  /** For each worker, a task along a tight pair, or −1. */
  matched: number[]
  /** Null on the last step, whose matching is the best. */
  crowd: Crowd | null
}

/** The method can take exponentially many steps. */
const MOST_STEPS = 5000

/** Null if the method does not end within `MOST_STEPS`. */
export function primalDual(weights: Weights, taskCount: number): Step[] | null {
  const prices: Step['prices'] = [
    weights.map((row) => Math.max(0, ...row.map((weight) => weight ?? 0))),
    new Array<number>(taskCount).fill(0)
  ]
  const partners = prices.map((party) => party.map(() => -1))
  const slack = (party: SideNumber, member: number, other: number): number => {
    const [worker, task] = party === 0 ? [member, other] : [other, member]
    const weight = weights[worker][task]
    return weight === null ? Infinity : prices[0][worker] + prices[1][task] - weight
  }

  /** Covers `root` by shifting others along tight pairs, or returns the crowd that prevents it. */
  const cover = (party: SideNumber, root: number): Crowd | null => {
    const [own, others] = [partners[party], partners[1 - party]]
    const members = [root]
    const reachedFrom = new Map<number, number>()
    for (const member of members) {
      for (let other = 0; other < others.length; other++) {
        if (reachedFrom.has(other) || slack(party, member, other) > 0) continue
        reachedFrom.set(other, member)
        const holder = others[other]
        if (holder >= 0 && prices[party][holder] > 0) {
          members.push(holder)
          continue
        }
        if (holder >= 0) own[holder] = -1
        for (let taken = other; taken >= 0;) {
          const taker = reachedFrom.get(taken)!
          others[taken] = taker
          ;[own[taker], taken] = [taken, own[taker]]
        }
        return null
      }
    }
    const outside = [...others.keys()].filter((other) => !reachedFrom.has(other))
    const limits = members.flatMap((member) => [
      prices[party][member],
      ...outside.map((other) => slack(party, member, other))
    ])
    return { party, members, neighbours: [...reachedFrom.keys()], change: Math.min(...limits) }
  }

  const firstCrowd = (): Crowd | null => {
    let first: Crowd | null = null
    for (const party of [0, 1] as const) {
      // Goes on after a crowd is found, so that the step shows a matching that is as full as it gets.
      prices[party].forEach((price, member) => {
        if (price > 0 && partners[party][member] < 0) cover(party, member)
      })
      const left = prices[party].findIndex((price, at) => price > 0 && partners[party][at] < 0)
      if (left >= 0) first ??= cover(party, left)
    }
    return first
  }

  const steps: Step[] = []
  while (steps.length < MOST_STEPS) {
    const crowd = firstCrowd()
    steps.push({ prices: [[...prices[0]], [...prices[1]]], matched: [...partners[0]], crowd })
    if (!crowd) return steps
    for (const member of crowd.members) prices[crowd.party][member] -= crowd.change
    for (const other of crowd.neighbours) prices[1 - crowd.party][other] += crowd.change
  }
  return null
}
