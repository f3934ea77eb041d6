// The kinds of rule, and the way from a rule to its kind.
import * as v from 'valibot'
import { listed } from '../../base/names'
import type { Assignment } from '../../proof/proof'
import type { Inputs } from '../../table/table'
import { duringText } from '../periods'
import { apart, ApartSchema } from './apart'
import { even, EvenSchema } from './even'
import type { Worded } from './group'
import type { Breach, Kind } from './kind'
import { limit, LimitSchema } from './limit'
import { noOverlap, NoOverlapSchema } from './no-overlap'
import { oneArea, OneAreaSchema } from './one-area'
import { rotate, RotateSchema } from './rotate'
import { supervised, SupervisedSchema } from './supervised'
import { together, TogetherSchema } from './together'

export const MOST_RULES = 500
export const ONE_EVEN_RULE = 'Only one rule can share the work evenly'

export const RuleSchema = v.pipe(
  v.variant('kind', [
    SupervisedSchema,
    ApartSchema,
    TogetherSchema,
    RotateSchema,
    LimitSchema,
    EvenSchema,
    OneAreaSchema,
    NoOverlapSchema
  ]),
  v.check(
    (rule) => rule.kind !== 'rotate' || (rule.running ?? rule.total) !== undefined,
    'A rotation needs a limit on the periods in a row (running) or in all (total)'
  )
)
export const RulesSchema = v.pipe(
  v.array(RuleSchema),
  v.maxLength(MOST_RULES),
  v.check((rules) => rules.filter(({ kind }) => kind === 'even').length < 2, ONE_EVEN_RULE)
)
export type Rule = v.InferOutput<typeof RuleSchema>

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
export function breachesOf(rule: Rule, inputs: Inputs, plan: Assignment[]): Breach[] {
  return kindOf(rule).breaches(rule, inputs, plan)
}

export function breachNote(rule: Rule, inputs: Inputs, breach: Breach): string | undefined {
  return kindOf(rule).note?.(rule, inputs, breach)
}

/** "Ana and Ben on Dock in period 08:00". */
export function breachText(inputs: Inputs, breach: Breach): string {
  const names = (side: 'worker' | 'task'): string =>
    listed([...new Set(breach.map((pair) => inputs[`${side}s`][pair[side]].name))])
  const [{ period }] = breach
  const during = breach.every((pair) => pair.period === period) ? duringText(inputs, period) : ''
  return `${names('worker')} on ${names('task')}${during}`
}

/** The first rule of the day that the plan breaks, in words. Null if it meets them all. */
export function ruleFault(inputs: Worded, plan: Assignment[]): string | null {
  for (const rule of inputs.day?.rules ?? []) {
    const [breach] = breachesOf(rule, inputs, plan)
    if (breach)
      return `Having ${breachText(inputs, breach)} breaks the rule “${ruleSentence(rule, inputs)}”`
  }
  return null
}
