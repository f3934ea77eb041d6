// A first plan for a shift with loads or times, where a flow would pile everything on the cheapest.
// Each place in turn goes to the best worker who has room for it.
import { PLAIN_DAY, PRIORITIES, priorityOf, type Problem } from '@shared/problem/problem'
import { loadOfPair } from '@shared/problem/rules/load'
import { areaNumbers } from '@shared/problem/rules/one-area'
import { ruledArea } from '@shared/problem/rules/rule'
import type { Program } from '@shared/proof/cases/program'
import { outsideChosenAreas } from './choose-areas'
import { Ledger } from './ledger'
import { factorsOf } from './relaxation'

/** With a rule on areas there are two: a repair may do better to keep its own areas. */
export function greedyPlans(problem: Problem, program: Program): Float64Array[] {
  const detail = ruledArea(problem.day?.rules)
  const outside =
    detail === undefined ? [] : [outsideChosenAreas(program, areaNumbers({ detail }, problem))]
  return [new Set<number>(), ...outside].map((barred) => greedyPlan(problem, program, barred))
}

function greedyPlan(problem: Problem, program: Program, barred: Set<number>): Float64Array {
  const { pairs, lower, upper, even, aims } = program
  const ledger = new Ledger(program, program.constraints)
  const costs = factorsOf(aims.at(-1)!, lower.length)
  const loadOf = even ? loadOfPair(even.load, problem) : () => 0
  const sizes = pairs.map(loadOf)
  const loads = problem.workers.map(() => 0)
  if (even) ledger.set(even.heaviest, upper[even.heaviest])
  const add = (one: number, count: number): void => {
    ledger.change(one, count)
    loads[pairs[one].worker] += count * sizes[one]
  }
  const tryToAdd = (one: number): boolean => {
    if (ledger.values[one] >= upper[one] || barred.has(one)) return false
    const { breach } = ledger
    add(one, 1)
    if (ledger.breach <= breach + 1e-9) return true
    add(one, -1)
    return false
  }
  pairs.forEach((_, one) => lower[one] > 0 && add(one, lower[one]))
  if (!problem.keepsLast || !even)
    for (const one of aims.find(({ aim }) => aim === 'kept')?.variables ?? [])
      if (one < pairs.length) tryToAdd(one)

  const day = problem.day ?? PLAIN_DAY
  const places = program.constraints
    .filter(({ about, variables }) => about.kind === 'places' && variables.length > 0)
    .map((one) => ({ ...one, rank: PRIORITIES.indexOf(priorityOf(day, one.about.task!)) }))
    .map((one) => ({
      ...one,
      able: Math.min(one.variables.filter((own) => !barred.has(own)).length, 2)
    }))
    .sort(
      (a, b) => a.rank - b.rank || a.able - b.able || sizes[b.variables[0]] - sizes[a.variables[0]]
    )
  const burden = (one: number): number => {
    const { worker } = pairs[one]
    return even?.shares[worker]
      ? (loads[worker] + sizes[one]) / even.shares[worker]
      : even
        ? Number.MAX_VALUE
        : 0
  }
  for (const { variables, most, rank } of places) {
    const wanted = variables.filter(
      (one) => problem.settings.fill !== 'worthwhile' || rank === 0 || costs[one] < 0
    )
    for (
      let taken = variables.reduce((sum, one) => sum + ledger.values[one], 0);
      taken < most;
      taken++
    )
      if (!wanted.sort((a, b) => burden(a) - burden(b) || costs[a] - costs[b]).some(tryToAdd)) break
  }
  return ledger.values
}
