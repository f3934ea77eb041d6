// The baseline for rules: the model that a textbook would write, given to HiGHS's integer solver one
// aim after another. It shares nothing with our program, and so also checks our optima.
import { isDuring } from '@shared/base/clock'
import { periodPositions } from '@shared/problem/periods'
import type { Problem } from '@shared/problem/problem'
import { among, membersOf } from '@shared/problem/rules/group'
import { limitsOf } from '@shared/problem/rules/limit'
import { loadOfPair, loadUnits } from '@shared/problem/rules/load'
import { busySpans } from '@shared/problem/rules/no-overlap'
import type { Rule } from '@shared/problem/rules/schema'
import { rolesIn } from '@shared/problem/rules/supervised'
import { newModel, sparse, STATUS, type SparseVector } from '../src-main/solver/search/highs'

interface Choice {
  at: number
  worker: number
  task: number
  period: number
  cost: number
}
type Terms = [at: number, factor: number][]

const ones = (choices: Choice[], factor = 1): Terms => choices.map(({ at }) => [at, factor])

function grouped(choices: Choice[], key: (choice: Choice) => string): Choice[][] {
  const groups = new Map<string, Choice[]>()
  for (const one of choices) if (!groups.get(key(one))?.push(one)) groups.set(key(one), [one])
  return [...groups.values()]
}

/** Each sum is at most its number. After the choices come the heaviest and the lightest load. */
function rowsOf(rule: Rule, problem: Problem, all: Choice[]): [Terms, number][] {
  const isCovered = membersOf('tasks' in rule ? rule.tasks : undefined, problem.tasks)
  const choices = all.filter(({ task }) => isCovered[task])
  const teams = grouped(choices, ({ task, period }) => `${task} ${period}`)
  const people = grouped(choices, ({ worker }) => `${worker}`)
  const loaded = (own: Choice[], sign = 1): Terms => {
    const loadOf = loadOfPair('load' in rule ? rule.load : 'size', problem)
    return own.map((one) => [one.at, (sign * loadOf(one)) / loadUnits(1)])
  }
  switch (rule.kind) {
    case 'supervised': {
      const { needsMentor, isMentor } = rolesIn(rule, problem)
      return teams.flatMap((team) =>
        team.filter(needsMentor).map((one): [Terms, number] => [
          [
            [one.at, 1],
            ...ones(
              team.filter((other) => other !== one && isMentor(other)),
              -1
            )
          ],
          0
        ])
      )
    }
    case 'apart':
      return teams.map((team) => [ones(team.filter(among(rule.who, problem))), 1])
    case 'together':
      return teams.flatMap((team) =>
        team.filter(among(rule.who, problem)).map((one, _, both): [Terms, number] => [
          [
            [one.at, 1],
            ...ones(
              both.filter((other) => other !== one),
              -1
            )
          ],
          0
        ])
      )
    case 'rotate': {
      const running = rule.running!
      return grouped(choices, ({ worker, task }) => `${worker} ${rule.each && task}`).flatMap(
        (own) =>
          periodPositions(problem)
            .slice(running)
            .map((last): [Terms, number] => [
              ones(own.filter(({ period }) => period <= last && period >= last - running)),
              running
            ])
      )
    }
    case 'limit':
      return people.map((own) => [
        loaded(own),
        limitsOf(rule, problem)[own[0].worker] / loadUnits(1)
      ])
    case 'even':
      return people.flatMap((own): [Terms, number][] => [
        [[...loaded(own), [all.length, -1]], 0],
        [[...loaded(own, -1), [all.length + 1, 1]], 0]
      ])
    case 'no-overlap': {
      const spans = busySpans(rule, problem)
      return people.flatMap((own) =>
        own.map(({ task }): [Terms, number] => [
          ones(own.filter((one) => isDuring(spans[task]!.from, spans[one.task]!))),
          1
        ])
      )
    }
    case 'one-area':
      throw new Error('The baseline has no model of one-area.')
  }
}

/** The places filled and the total, or null if it has not proven them in so many seconds. */
export function solvePlainly(
  problem: Problem,
  seconds: number
): { filled: number; total: number } | null {
  const started = performance.now()
  const { workers, tasks, rows, day, settings } = problem
  const sign = settings.goal === 'cost' ? 1 : -1
  const choices = periodPositions(problem)
    .flatMap((period) =>
      rows.flatMap((row, worker) =>
        [...row.tasks].map((task, at) => ({ worker, task, period, cost: sign * row.values[at] }))
      )
    )
    .map((one, at): Choice => ({ ...one, at }))
  const { length } = choices
  const model = newModel()
  const add = (list: [Terms, number][]): void => {
    const used = list.filter(([terms]) => terms.length > 0)
    const lines = used.map(([terms]): SparseVector => ({
      indices: terms.map(([at]) => at),
      values: terms.map(([, factor]) => factor)
    }))
    model.addRows({
      lower: new Float64Array(used.length).fill(-Infinity),
      upper: Float64Array.from(used, ([, most]) => most),
      matrix: sparse('csr', lines, length + 2)
    })
  }
  try {
    const every = { kind: 'range', from: 0, to: length + 1 } as const
    model.addVars(
      new Float64Array(length + 2),
      new Float64Array(length + 2).fill(1).fill(1e6, length)
    )
    model.changeColsIntegrality(every, new Int32Array(length + 2).fill(1))
    add(
      grouped(choices, ({ worker, period }) => `${worker} ${period}`).map((own) => [
        ones(own),
        workers[own[0].worker].capacity
      ])
    )
    add(
      grouped(choices, ({ task, period }) => `${task} ${period}`).map((own) => [
        ones(own),
        tasks[own[0].task].places
      ])
    )
    add(day!.rules!.flatMap((rule) => rowsOf(rule, problem, choices)))
    const loads: Terms[] = day!.rules!.some(({ kind }) => kind === 'even')
      ? [[[length, 1]], [[length + 1, -1]]]
      : []
    const values: number[] = []
    for (const aim of [
      ones(choices, -1),
      ...loads,
      choices.map(({ at, cost }): Terms[number] => [at, cost])
    ]) {
      const costs = new Float64Array(length + 2)
      for (const [at, factor] of aim) costs[at] = factor
      model.changeColsCost(every, costs)
      model.zeroAllClocks()
      model.options.set({
        mip_rel_gap: 0,
        time_limit: Math.max(seconds - (performance.now() - started) / 1000, 0.01)
      })
      if (model.run().modelStatus !== STATUS.optimal) return null
      values.push(Math.round(model.getObjectiveValue()))
      add([[aim, values.at(-1)!]])
    }
    return { filled: -values[0], total: sign * values.at(-1)! }
  } finally {
    model.dispose()
  }
}
