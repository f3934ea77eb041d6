// A valid plan at once: a flow for each period in turn, with the pairs that break a rule barred and
// the flow solved again a few times. What still breaks a rule then is left out.
import { doneIn, inPeriod, isOver, periodPositions } from '@shared/problem/periods'
import {
  costSign,
  onDay,
  PLAIN_DAY,
  samePair,
  type Assignment,
  type Pair,
  type Problem
} from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import { breachesOf } from '@shared/problem/rules/rule'
import type { Program } from '@shared/proof/cases/program'
import { solve } from '../solve'
import { valuesOfPlan } from './best-plan'

const ROUNDS = 8

/** Null if pins are in the way. */
export function firstPlan(problem: Problem, program: Program): Assignment[] | null {
  let plan: Assignment[] = []
  for (const period of periodPositions(problem)) {
    const dated = (pairs: Assignment[]): Assignment[] =>
      problem.day?.periods ? pairs.map((pair) => ({ ...pair, period })) : pairs
    if (isOver(problem, period)) {
      plan = plan.concat(dated(doneIn(problem, period)))
      continue
    }
    const part = inPeriod(problem, period)
    const { pins, bars: given } = part.day ?? PLAIN_DAY
    const isFree = (pair: Pair): boolean => !pins.some((pin) => samePair(pin, pair))
    const bars = given.concat(usedUp(program, plan, period).filter(isFree))
    let own: Assignment[] = []
    for (let round = 0; ; round++) {
      if (round < ROUNDS) own = dated(solve(onDay(part, { bars })).assignments)
      const culprits = culpritsOf(problem, plan, own, isFree)
      if (!culprits) return null
      if (culprits.size === 0) break
      for (const pair of culprits) bars.push(pair)
      own = own.filter((pair) => !culprits.has(pair))
    }
    plan = plan.concat(own)
  }
  return plan
}

/** The dearest new pair of each breach. Null if one has only pins. */
function culpritsOf(
  problem: Problem,
  earlier: Assignment[],
  added: Assignment[],
  isFree: (pair: Pair) => boolean
): Set<Assignment> | null {
  const sign = costSign(problem.settings.goal)
  const cost = ({ worker, task }: Pair): number => sign * cellOf(problem.rows[worker], task)!
  const movable = new Set(added.filter(isFree))
  const plan = earlier.concat(added)
  const culprits = new Set<Assignment>()
  for (const breach of (problem.day?.rules ?? []).flatMap((rule) =>
    breachesOf(rule, problem, plan)
  )) {
    const choice = breach.filter((pair) => movable.has(pair))
    if (choice.length === 0) return null
    culprits.add(choice.reduce((a, b) => (cost(b) > cost(a) ? b : a)))
  }
  return culprits
}

/** The pairs of a period for which the earlier ones have left no room in some constraint. */
function usedUp(program: Program, earlier: Assignment[], period: number): Pair[] {
  const { pairs, constraints } = program
  if (earlier.length === 0) return []
  const values = valuesOfPlan(program, earlier)
  const found = new Set<Pair>()
  for (const { variables, factors, most, about } of constraints) {
    if (about.kind !== 'rule' || factors.some((factor) => factor < 0)) continue
    const room = variables.reduce((rest, one, at) => rest - factors[at] * values[one], most)
    variables.forEach((one, at) => {
      if (factors[at] > room && pairs[one]?.period === period) found.add(pairs[one])
    })
  }
  return [...found]
}
