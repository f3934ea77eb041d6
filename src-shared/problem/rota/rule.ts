// The kinds of rule on a rota, together.
import { listed } from '../../base/names'
import type { Head } from '../details'
import { membersOf } from '../rules/group'
import type { FixedGroup } from '../rules/schema'
import { Frame, type Roster, type Slot } from './frame'
import type { Scope } from './schedule'
import { weightOf, type WorkBreach, type WorkKind } from './kind'
import { neverAfter } from './never-after'
import { rest } from './rest'
import { run } from './run'
import type { RotaRule, WorkRule } from './schema'
import { teamBreaches, teamClause, type TeamBreach } from './team'
import { total } from './total'
import { wish } from './wish'

const KINDS = { rest, run, total, 'never-after': neverAfter, wish }

/** Offered as a start, and no country's law. */
export const STARTING_RULES: WorkRule[] = [
  { kind: 'rest', hours: 11 },
  { kind: 'run', of: 'work', most: 6 },
  { kind: 'total', of: 'minutes', per: 'week', most: 48 * 60 }
]

export function isWorkRule(rule: { kind: string }): rule is WorkRule {
  return rule.kind in KINDS
}

export function workKindOf(rule: WorkRule): WorkKind<WorkRule> {
  return KINDS[rule.kind] as WorkKind<WorkRule>
}

export function rotaRuleClause(rule: RotaRule): string {
  return isWorkRule(rule) ? workKindOf(rule).clause(rule) : teamClause(rule)
}

export function workRuleSentence(rule: RotaRule): string {
  return `${isWorkRule(rule) || rule.kind === 'together' ? 'For' : 'Of'} ${rule.who ? groupText(rule.who) : 'everyone'}: ${rotaRuleClause(rule)}.`
}

export function groupText(who: FixedGroup): string {
  return 'names' in who ? listed(who.names, 12) : `people whose ${who.detail} is ${who.is}`
}

export function rulesFor<Rule extends Scope>(rules: Rule[], worker: Head): Rule[] {
  return rules.filter(({ who }) => membersOf(who, [worker])[0])
}

export type RotaMiss = { position: number } & (({ worker: number } & WorkBreach) | TeamBreach)

/** Everything that a rota misses, with the position of each rule. */
export function missesOf(frame: Frame, roster: Roster): RotaMiss[] {
  const schedules = roster.map((own, worker) => frame.scheduleOf(worker, own))
  return frame.problem.rules.flatMap((rule, position): RotaMiss[] => {
    if (!isWorkRule(rule))
      return teamBreaches(rule, frame, roster).map((breach) => ({ ...breach, position }))
    return frame.workersOf(rule).flatMap((worker) =>
      workKindOf(rule)
        .breaches(rule, schedules[worker])
        .map((breach) => ({ ...breach, worker, position }))
    )
  })
}

/** Infinite if a rule that must hold is broken. */
export function costOfMisses(misses: RotaMiss[]): number {
  return misses.reduce((sum, { rule, missed }) => sum + weightOf(rule) * missed, 0)
}

/** Why there is no rota. */
export interface Clash {
  /** Positions. With a worker, the rules are their own, and without any one of them they could be met. */
  rules: number[]
  workers: number[]
  slots: Slot[]
}
