// A table, its day and its rules in the terms of Problem.v. A theorem is about the user's problem only
// as far as this is right: it turns decimals into units, names into positions, and details into numbers.
import { toUnits } from '@shared/base/decimal'
import { eachPeriod, ofPeriod, periodCount, periodPositions } from '@shared/problem/periods'
import {
  PLAIN_DAY,
  priorityOf,
  type Assignment,
  type Pair,
  type Problem
} from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import { among, membersOf } from '@shared/problem/rules/group'
import { limitsOf } from '@shared/problem/rules/limit'
import { loadOfPair } from '@shared/problem/rules/load'
import { busySpans, outsideHours } from '@shared/problem/rules/no-overlap'
import { areaNumbers } from '@shared/problem/rules/one-area'
import type { Rule } from '@shared/problem/rules/schema'
import { rolesIn } from '@shared/problem/rules/supervised'
import { partnersOf } from '@shared/problem/rules/together'
import type { Program } from '@shared/proof/cases/program'
import type { PriceProof } from '@shared/proof/proof'
import { allowedPairs, entries, flags, type Form } from './form'

export function tableForm(problem: Problem, decimals: number): Form {
  const { workers, tasks, rows, settings } = problem
  const sign = settings.goal === 'cost' ? 1 : -1
  return [
    workers.length,
    tasks.length,
    workers.map(({ capacity }) => capacity),
    tasks.map(({ places }) => places),
    entries(
      allowedPairs(problem),
      ({ worker, task }) => sign * toUnits(cellOf(rows[worker], task)!, decimals)
    ),
    settings.repeats,
    settings.fill
  ]
}

export function dayForm({ workers, tasks, day = PLAIN_DAY }: Problem, decimals: number): Form {
  return [
    flags(workers.length, day.absent),
    entries(day.pins, () => true),
    entries(day.bars, () => true),
    tasks.map((_, task) => priorityOf(day, task)),
    planForm(day.keep ?? []),
    entries(day.recent, () => true),
    toUnits(day.rotation, decimals),
    toUnits(day.spread, decimals)
  ]
}

export function planForm(assignments: Assignment[]): Form {
  return entries(assignments, ({ count }) => count)
}

export function rosterForm(problem: Problem, assignments: Assignment[]): Form {
  return periodPositions(problem).map((period) => planForm(ofPeriod(assignments, period)))
}

export function pricesForm({ workers, tasks }: Problem, proof: PriceProof): Form {
  const { cut, rank } = proof
  const rest = cut
    ? [flags(workers.length, cut.workers), flags(tasks.length, cut.tasks)]
    : rank
      ? [rank.workerPrices, rank.taskPrices]
      : []
  return [proof.placePrice, proof.workerPrices, proof.taskPrices, [proof.kind, ...rest]]
}

/** An `even` rule needs the program, for its shares and its step. */
export function shiftForm(problem: Problem, decimals: number, program?: Program): Form {
  const periods = eachPeriod(problem)
  return [
    tableForm(problem, decimals),
    periods.map(({ tasks }) => tasks.map(({ places }) => places)),
    periods.map((period) => dayForm(period, decimals)),
    (problem.day?.rules ?? []).map((rule) => ruleForm(rule, problem)),
    evenForm(problem, program),
    Boolean(problem.keepsLast)
  ]
}

function evenForm(problem: Problem, program?: Program): Form {
  if (!program?.even) return [[], [], 0, 0]
  const { load, full, step, shares, enough } = program.even
  const loadOf = loadOfPair(load, problem)
  return [entries(program.pairs, (pair) => (loadOf(pair) / step) * full), shares, ...enough]
}

function ruleForm(rule: Rule, problem: Problem): Form {
  const pairs = allowedPairs(problem)
  const marked = (test: (pair: Pair) => boolean): Form => entries(pairs.filter(test), () => true)
  const on = membersOf('tasks' in rule ? rule.tasks : undefined, problem.tasks)
  const periods = (most = Infinity): number => Math.min(most, periodCount(problem))
  switch (rule.kind) {
    case 'supervised': {
      const { needsMentor, isMentor } = rolesIn(rule, problem)
      return [rule.kind, marked(needsMentor), marked(isMentor), on]
    }
    case 'apart':
      return [rule.kind, marked(among(rule.who, problem)), on]
    case 'together':
      return [rule.kind, partnersOf(rule, problem), on]
    case 'rotate':
      return [rule.kind, on, Boolean(rule.each), periods(rule.running), periods(rule.total)]
    case 'limit':
      return [
        rule.kind,
        entries(pairs, loadOfPair(rule.load, problem)),
        limitsOf(rule, problem).map((most) => (most < Infinity ? [most] : []))
      ]
    case 'one-area': {
      const areas = areaNumbers(rule, problem)
      return [rule.kind, Math.max(-1, ...areas) + 1, areas.map((area) => (area < 0 ? [] : [area]))]
    }
    case 'no-overlap': {
      const busy = busySpans(rule, problem).map((span) =>
        span ? [[span.from, span.to - span.from]] : []
      )
      return [rule.kind, busy, marked(outsideHours(problem))]
    }
    // An aim, and no condition. A limit on nobody keeps its position among the rules.
    case 'even':
      return ['limit', [], []]
  }
}
