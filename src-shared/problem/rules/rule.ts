// The kinds of rule, and the way from a rule to its kind.
import { listed } from '../../base/names'
import { duringText } from '../periods'
import type { Assignment, Problem } from '../problem'
import { apart } from './apart'
import { even } from './even'
import type { Worded } from './group'
import { BARRIERS, type Barrier, type Breach, type Kind } from './kind'
import { limit } from './limit'
import { noOverlap } from './no-overlap'
import { oneArea } from './one-area'
import { rotate } from './rotate'
import type { Rule } from './schema'
import { supervised } from './supervised'
import { together } from './together'

const KINDS: { [K in Rule['kind']]: Kind<Extract<Rule, { kind: K }>> } = {
  supervised,
  apart,
  together,
  rotate,
  limit,
  even,
  'one-area': oneArea,
  'no-overlap': noOverlap
}

export function kindOf(rule: Rule): Kind<Rule> {
  return KINDS[rule.kind]
}

export function ruleSentence(rule: Rule, table: Worded): string {
  return kindOf(rule).sentence(rule, table)
}

/** The plan must fit its capacities and places, and name each pair of a period once. */
export function breachesOf(rule: Rule, problem: Problem, plan: Assignment[]): Breach[] {
  return kindOf(rule).breaches(rule, problem, plan)
}

export type RuleBarrier = Barrier & { rule: number }

/** Of the day's rules, each with its rule's position, in the order of `BARRIERS`. */
export function barriersIn(problem: Problem, plan: Assignment[]): RuleBarrier[] {
  return (problem.day?.rules ?? [])
    .flatMap((own, rule) =>
      (kindOf(own).barriers?.(own, problem, plan) ?? []).map((one) => ({ ...one, rule }))
    )
    .sort((a, b) => BARRIERS.indexOf(a.kind) - BARRIERS.indexOf(b.kind))
}

/** The first detail that a rule takes for a task's area. */
export function ruledArea(rules: Rule[] = []): string | undefined {
  return rules.flatMap((rule) => kindOf(rule).area?.(rule) ?? [])[0]
}

export function breachSentence(rule: Rule, problem: Worded, breach: Breach): string {
  const names = (side: 'worker' | 'task'): string =>
    listed([...new Set(breach.map((pair) => problem[`${side}s`][pair[side]].name))])
  const [{ period }] = breach
  const during = breach.every((pair) => pair.period === period) ? duringText(problem, period) : ''
  return `Having ${names('worker')} on ${names('task')}${during} breaks the rule “${ruleSentence(rule, problem)}”`
}

/** The first rule of the day that the plan breaks, in words. Null if it meets them all. */
export function ruleFault(problem: Worded, plan: Assignment[]): string | null {
  for (const rule of problem.day?.rules ?? []) {
    const [breach] = breachesOf(rule, problem, plan)
    if (breach) return breachSentence(rule, problem, breach)
  }
  return null
}
