// Which rule stands between an empty place and someone who could take it. It asks only `breachesOf`,
// so every kind of rule has a reason.
import { ofPeriod } from '@shared/problem/periods'
import type { Assignment, Problem } from '@shared/problem/problem'
import { breachesOf } from '@shared/problem/rules/rule'
import type { Obstacle } from '@shared/shift/plan'
import { chainsTo, withChain } from './chains'

const MOST_CHAINS = 6

interface Asked {
  /** That period as a plain shift. */
  part: Problem
  period?: number
  task: number
  /** Whether only chains count that take someone off a less urgent task. */
  mustStrip: boolean
}

/** Of the first few chains, the one that breaks the fewest rules. */
export function obstacleTo(
  problem: Problem,
  plan: Assignment[],
  { part, period, task, mustStrip }: Asked
): Obstacle | undefined {
  const found: Obstacle[] = []
  for (const chain of chainsTo(part, ofPeriod(plan, period ?? 0), task, true)) {
    if (mustStrip && chain.at(-1)!.from === undefined) continue
    const changed = withChain(plan, chain, period)
    const broken = (problem.day?.rules ?? []).flatMap((rule, at) => {
      const [breach] = breachesOf(rule, problem, changed)
      return breach ? { rule: at, breach } : []
    })
    if (found.push({ chain, others: [], broken }) === MOST_CHAINS) break
  }
  const [best, ...rest] = found.sort((a, b) => a.broken.length - b.broken.length)
  if (!best || !isDirect(best)) return best
  const rulesOf = ({ broken }: Obstacle): string => broken.map(({ rule }) => rule).join()
  const alike = rest.filter((one) => isDirect(one) && rulesOf(one) === rulesOf(best))
  return { ...best, others: alike.map(({ chain }) => chain[0].worker) }
}

function isDirect({ chain }: Obstacle): boolean {
  return chain[0].from === undefined
}
