// A site's rules for its rota, as the user states them: with a level in place of a weight.
import * as v from 'valibot'
import { NameSchema } from '../base/limits'
import { detailNamesOf, detailOf, type Head } from '../problem/details'
import { isWorkRule } from '../problem/rota/rule'
import { RULE_FIELDS, SCOPE, WEEK_HOURS, type WorkRule } from '../problem/rota/schema'
import { membersOf } from '../problem/rules/group'
import type { Table } from '../table/table'

/** Without a level, a rule must hold. */
const COMMON = { ...SCOPE, level: v.optional(v.picklist(['important', 'nice'])) }

export const SiteRuleSchema = v.variant('kind', [
  v.object({ ...RULE_FIELDS.rest, ...COMMON }),
  v.object({ ...RULE_FIELDS.run, ...COMMON }),
  /** Without `per`, it is for each calendar month. */
  v.object({ ...RULE_FIELDS.total, ...COMMON }),
  v.object({ ...RULE_FIELDS.neverAfter, ...COMMON }),
  v.object({ ...RULE_FIELDS.wish, ...COMMON }),
  v.object({ ...RULE_FIELDS.cover, ...COMMON }),
  v.object({ ...RULE_FIELDS.together, ...COMMON }),
  /** Each person's hours a week are in a detail. */
  v.object({ kind: v.literal('contract'), detail: NameSchema, ...COMMON }),
  v.object({ kind: v.literal('even'), of: RULE_FIELDS.total.of, ...COMMON })
])

export type SiteRule = v.InferOutput<typeof SiteRuleSchema>
export type SiteRuleOf<Kind extends SiteRule['kind']> = Extract<SiteRule, { kind: Kind }>

/** Whether the rota and Today mark it when a hand breaks it. The others are for Fill alone. */
export function isMarked(rule: SiteRule): rule is SiteRule & WorkRule {
  return rule.level !== 'nice' && isWorkRule(rule) && (rule.kind !== 'total' || rule.per === 'week')
}

export function markedRules(rules: SiteRule[] | null): WorkRule[] {
  return (rules ?? []).filter(isMarked)
}

/** Null for someone whom it is not for, or whose detail is no number of hours. */
export function contractHours(
  { who, detail }: SiteRuleOf<'contract'>,
  worker: Head
): number | null {
  const hours = detailOf(worker, detail)
  const isHours = typeof hours === 'number' && hours >= 0 && hours <= WEEK_HOURS
  return isHours && membersOf(who, [worker])[0] ? hours : null
}

export function soundsLikeHours(detail: string): boolean {
  return /hour|hrs|contract/i.test(detail)
}

/** The details with numbers that could be hours a week, the likeliest first. */
export function hoursDetails(table: Table): string[] {
  const fits = (name: string): number =>
    table.workers.filter((worker) => {
      const value = detailOf(worker, name)
      return typeof value === 'number' && value > 0 && value <= WEEK_HOURS
    }).length

  return detailNamesOf(table, 'workers')
    .filter((name) => fits(name) > 0)
    .sort((a, b) => Number(soundsLikeHours(b)) - Number(soundsLikeHours(a)) || fits(b) - fits(a))
}
