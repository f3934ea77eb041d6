// From a problem to the `Program` that a proof by cases speaks of.
import { eachPeriod } from '../../problem/periods'
import {
  hasPriorities,
  PLAIN_DAY,
  priorityOf,
  type Priority,
  type Problem
} from '../../problem/problem'
import { cellOf } from '../../problem/row'
import type { Rule } from '../../problem/rules/schema'
import { PricedProblem } from '../priced-problem'
import { Builder } from './builder'
import {
  constrainEven,
  constrainLimit,
  constrainNoOverlap,
  constrainOneArea
} from './load-constraints'
import {
  constrainApart,
  constrainRotate,
  constrainSupervised,
  constrainTeams,
  constrainTogether
} from './people-constraints'
import { aimSum, minus, plus, times, type AimSum, type Part, type Program } from './program'

type Constrain<R> = (build: Builder, rule: R, at: number) => void

const CONSTRAIN: { [K in Rule['kind']]: Constrain<Extract<Rule, { kind: K }>> } = {
  supervised: constrainSupervised,
  apart: constrainApart,
  together: constrainTogether,
  rotate: constrainRotate,
  limit: constrainLimit,
  even: constrainEven,
  'one-area': constrainOneArea,
  'no-overlap': constrainNoOverlap
}

export function periodProblems(problem: Problem, decimals: number): PricedProblem[] {
  return eachPeriod(problem).map((period) => new PricedProblem(period, decimals))
}

/** The day must have no fault. Refuses a shift past `PROGRAM_LIMITS`. */
export function makeProgram(problem: Problem, decimals: number): Program {
  const build = new Builder(problem, periodProblems(problem, decimals))
  for (const period of build.ahead) {
    const priced = build.problems[period]
    priced.capacities.forEach((most, worker) =>
      build.constrain([plus(build.ofWorker[period][worker])], most, {
        kind: 'capacity',
        worker,
        period
      })
    )
    priced.problem.tasks.forEach(({ places }, task) =>
      build.constrain([plus(build.ofTask[period][task])], places, { kind: 'places', task, period })
    )
  }
  // `even` goes first, so that its load is the one in the bundles.
  const rules = [...(problem.day?.rules ?? []).entries()]
  rules.sort(([, a], [, b]) => Number(b.kind === 'even') - Number(a.kind === 'even'))
  for (const [at, rule] of rules) (CONSTRAIN[rule.kind] as Constrain<Rule>)(build, rule, at)
  constrainTeams(build)
  const [keeping, sharing] = [keepingAim(build), evenAims(build)]
  const middle = problem.keepsLast ? [...sharing, ...keeping] : [...keeping, ...sharing]
  const aims = [...fillingAims(build), ...middle, totalAim(build)]
  const { lower, upper, pairs, constraints, indicators, even } = build
  return {
    lower,
    upper,
    pairs,
    constraints,
    aims,
    indicators,
    even,
    bundles: [...build.bundles.values()]
  }
}

/** Each counts the places of one more priority. */
function fillingAims({ problem, pairs }: Builder): AimSum[] {
  const day = problem.day ?? PLAIN_DAY
  const priorities = problem.tasks.map((_, task) =>
    hasPriorities(day) ? priorityOf(day, task) : 'normal'
  )
  const of = (...counted: Priority[]): Part[] => [
    minus([...pairs.keys()].filter((one) => counted.includes(priorities[pairs[one].task])))
  ]
  const must = day.must.length > 0 ? [aimSum('must', of('must'))] : []
  if (problem.settings.fill === 'worthwhile') return must
  const needed = day.optional.length > 0 ? [aimSum('needed', of('must', 'normal'))] : []
  return [...must, ...needed, aimSum('filled', of('must', 'normal', 'optional'))]
}

function keepingAim(build: Builder): AimSum[] {
  if (!build.problem.day?.keep) return []
  const counters = build.pairs.flatMap((pair, one) => {
    const { kept } = build.problems[pair.period].factsOf(pair)
    if (kept === 0) return []
    if (kept >= build.upper[one]) return one
    const counter = build.variable(0, kept)
    build.constrain([plus([counter]), minus([one])], 0, { kind: 'helper', ...pair })
    return counter
  })
  return [aimSum('kept', [minus(counters)])]
}

function evenAims({ even }: Builder): AimSum[] {
  if (!even) return []
  return [
    aimSum('heaviest', [times(even.step, [even.heaviest])]),
    aimSum('lightest', [times(-even.step, [even.lightest])])
  ]
}

function totalAim(build: Builder): AimSum {
  const { problem, problems, upper } = build
  const parts = build.pairs.map((pair, one) =>
    times(problems[pair.period].cost(pair, cellOf(problem.rows[pair.worker], pair.task)!), [one])
  )
  // A worker's later places, each 0 or 1, with their rising surcharges.
  problems.forEach(({ spread, capacities }, period) => {
    if (spread === 0) return
    build.ofWorker[period].forEach((own, worker) => {
      const offered = own.reduce((sum, one) => sum + upper[one], 0)
      const most = build.ahead.includes(period) ? Math.min(offered, capacities[worker]) : offered
      if (most < 2) return
      const later = Array.from({ length: most - 1 }, () => build.variable(0, 1))
      later.forEach((place, at) => parts.push(times((at + 1) * spread, [place])))
      build.constrain([plus(own), minus(later)], 1, { kind: 'helper', worker, period })
    })
  })
  return aimSum('total', parts)
}
