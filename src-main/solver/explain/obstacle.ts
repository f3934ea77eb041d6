// Which rule stands between an empty place and someone who could take it. It asks only `breachesOf`,
// so every kind of rule has a reason.
import { ofPeriod } from '@shared/problem/periods'
import type { Assignment, Problem } from '@shared/problem/problem'
import { breachesOf } from '@shared/problem/rules/rule'
import type { Obstacle, Step } from '@shared/shift/shortfall'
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
): Obstacle | null {
  const found: { chain: Step[]; rules: number[] }[] = []
  for (const chain of chainsTo(part, ofPeriod(plan, period ?? 0), task, true)) {
    if (mustStrip && chain.at(-1)!.from === undefined) continue
    const changed = withChain(plan, chain, period)
    const rules = (problem.day?.rules ?? []).flatMap((rule, at) =>
      breachesOf(rule, problem, changed).length > 0 ? at : []
    )
    if (found.push({ chain, rules }) === MOST_CHAINS) break
  }
  const [best, ...rest] = found.sort((a, b) => a.rules.length - b.rules.length)
  if (!best) return null
  const { chain, rules } = best
  const isDirect = (one: typeof best): boolean => one.chain[0].from === undefined
  const others = rest.flatMap((one) =>
    isDirect(best) && isDirect(one) && one.rules.join() === rules.join() ? one.chain[0].worker : []
  )
  const way = { chain, others, onlyIn: null }
  return rules.length > 0 ? { kind: 'rules', rules, ...way } : { kind: 'unfinished', ...way }
}
