// A site's rules for its rota, in words.
import { anyOf } from '../base/names'
import { daysText } from '../problem/rota/kind'
import { groupText, rotaRuleClause } from '../problem/rota/rule'
import type { SiteRule } from '../rota/site-rules'

export const LEVEL_NAMES = { must: 'Must', important: 'Important', nice: 'Nice to have' }

export function siteRuleClause(rule: SiteRule): string {
  if (rule.kind === 'contract') return `the contract in ${rule.detail}`
  if (rule.kind === 'even')
    return `an even share of the ${rule.of === 'minutes' ? 'hours' : rule.of}${rule.shifts ? ` of ${anyOf(rule.shifts)}` : ''}${daysText(rule)}`
  return `${rotaRuleClause(rule)}${rule.kind === 'total' && !rule.per ? ' a month' : ''}`
}

export function siteRuleSentence(rule: SiteRule): string {
  return `${rule.kind === 'cover' ? 'Of' : 'For'} ${rule.who ? groupText(rule.who) : 'everyone'}: ${siteRuleClause(rule)}.`
}
