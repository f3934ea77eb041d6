// The kinds of rule on working time, together.
import type { Head } from '../details'
import { allOfText, membersOf, type Worded } from '../rules/group'
import type { WorkKind } from './kind'
import { rest } from './rest'
import { run } from './run'
import type { WorkRule } from './schema'
import { total } from './total'

const KINDS = { rest, run, total }

/** Offered as a start, and no country's law. */
export const STARTING_RULES: WorkRule[] = [
  { kind: 'rest', hours: 11 },
  { kind: 'run', of: 'work', most: 6 },
  { kind: 'total', of: 'minutes', per: 'week', most: 48 * 60 }
]

export function workKindOf(rule: WorkRule): WorkKind<WorkRule> {
  return KINDS[rule.kind] as WorkKind<WorkRule>
}

export function workRuleSentence(rule: WorkRule, table: Worded): string {
  const who = rule.who ? allOfText(rule.who, table) : 'everyone'
  return `For ${who}: ${workKindOf(rule).clause(rule)}.`
}

export function rulesFor(rules: WorkRule[], worker: Head): WorkRule[] {
  return rules.filter(({ who }) => membersOf(who, [worker])[0])
}
