// What each of a program's variables means, and why each constraint holds, in the terms of Variables.v and
// Constraints.v. These are only hints: a wrong one makes the proved checker refuse, never accept.
import { isDuring } from '@shared/base/clock'
import type { Problem } from '@shared/problem/problem'
import { loadOfPair } from '@shared/problem/rules/load'
import { busySpans } from '@shared/problem/rules/no-overlap'
import type { Together } from '@shared/problem/rules/schema'
import { rolesIn } from '@shared/problem/rules/supervised'
import { companyOf } from '@shared/problem/rules/together'
import { commonDivisor, type Constraint, type Program } from '@shared/proof/cases/program'
import type { Form } from './form'

export class Reasons {
  private readonly helpers = new Map<number, Form[]>()

  constructor(
    private readonly problem: Problem,
    private readonly program: Program
  ) {
    const { indicators, even, constraints, pairs } = program
    for (const helper of indicators.keys()) this.helpers.set(helper, ['Any', this.usesOf(helper)])
    if (even) this.helpers.set(even.heaviest, ['Heaviest']).set(even.lightest, ['Lightest'])
    for (const { variables, about } of constraints) {
      const fresh = variables.filter((one) => one >= pairs.length && !this.helpers.has(one))
      fresh.forEach((one, at) => {
        if (about.worker === undefined)
          this.helpers.set(one, ['Count', variables.slice(0, -1).map((own) => this.usesOf(own))])
        else if (about.task !== undefined) this.helpers.set(one, ['Kept', this.useOf(variables[1])])
        else this.helpers.set(one, ['Later', about.period!, about.worker, at + 1])
      })
    }
  }

  readonly meaningOf = (variable: number): Form[] =>
    this.helpers.get(variable) ?? ['Use', this.useOf(variable)]

  /** With the number that the constraint is divided by. */
  reasonFor(constraint: Constraint): Form {
    const { about, variables, factors } = constraint
    const { worker: i = 0, task: j = 0, period: p = 0 } = about
    if (about.kind === 'capacity') return [['Capacity', p, i], 1]
    if (about.kind === 'places') return [['Places', p, j], 1]
    if (about.kind === 'rule') return this.ofRule(about.rule, constraint)
    if (about.kind === 'helper' && about.teams) {
      const sizes = about.teams.map(
        (at) => companyOf(this.problem.day!.rules![at] as Together, this.problem)[p].length
      )
      const firsts = about.teams.map((at, team) => [at, this.program.pairs[variables[team]].worker])
      return [['Teams', p, j, Math.min(...sizes), firsts], Math.min(...sizes)]
    }
    const [[first, own], [last, other]] = [variables[0], variables.at(-1)!].map(this.meaningOf)
    if (first === 'Count' || last === 'Count')
      return [['CountIs', first === 'Count' ? own : other, first === 'Count' ? -1 : 1], 1]
    if (first === 'Kept') return [['KeptBelow', own], 1]
    if (last === 'Later') return [['Crowded', p, i], 1]
    return [first === 'Any' && factors[0] > 0 ? ['AnyBelow', own] : ['AnyAbove', other, own], 1]
  }

  private ofRule(position: number, { about, variables, factors, most }: Constraint): Form {
    const { problem, program } = this
    const rule = problem.day!.rules![position]
    const { worker: i = 0, task: j = 0, period: p = 0 } = about
    const own = (...form: Form[]): Form => [['OfRule', position, ...form], 1]
    const workerOf = (one: number): number =>
      program.pairs[program.indicators.get(one)?.[0] ?? one].worker
    switch (rule.kind) {
      case 'supervised':
        if (about.worker !== undefined)
          return own(
            rolesIn(rule, problem).isMentor({ worker: i, task: j }) ? 'Mentor' : 'Learner',
            p,
            i,
            j
          )
        return variables[0] < program.pairs.length
          ? own('Learners', p, j)
          : [['AnyBelow', this.usesOf(variables[0])], 1]
      case 'apart':
        return own('OneOf', p, j)
      case 'together':
        return factors.includes(-1)
          ? own('Follows', p, ...variables.map(workerOf), j)
          : own('NoneOf', p, j)
      case 'rotate':
        return about.period === undefined
          ? own('InAll', i, j)
          : own('Running', i, j, p - rule.running!)
      case 'limit': {
        const loads = program.pairs
          .filter(({ worker }) => worker === i)
          .map(loadOfPair(rule.load, problem))
        return [['OfRule', position, 'Load', i], commonDivisor(loads) || 1]
      }
      case 'even':
        return [[variables.at(-1) === program.even!.heaviest ? 'Heavy' : 'Light', i], 1]
      case 'one-area':
        return own('Areas', i)
      case 'no-overlap': {
        const spans = busySpans(rule, problem)
        const tasks = variables.map((one) => program.pairs[one].task)
        const starting = tasks.find((task) =>
          tasks.every((other) => isDuring(spans[task]!.from, spans[other]!))
        )
        return most === 0 ? own('Hours', i) : own('Starting', i, starting!)
      }
    }
  }

  private useOf(variable: number): Form {
    const { period, worker, task } = this.program.pairs[variable]
    return [period, worker, task]
  }

  private usesOf(helper: number): Form {
    return this.program.indicators.get(helper)!.map((one) => this.useOf(one))
  }
}
