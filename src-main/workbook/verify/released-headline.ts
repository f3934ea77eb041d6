// The status above the plan in editions 1 and 2. It must not follow today's words.
import { formatNumber } from '@shared/base/locale'
import { counted, listed } from '@shared/base/names'
import { placeCount } from '@shared/problem/periods'
import { hasPriorities, hasSurcharges, PLAIN_DAY } from '@shared/problem/problem'
import type { OpenAim, Proven } from '@shared/proof/proof'
import { amountsOf } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { amountWithUnit } from '@shared/words/amounts'
import type { ShowAmount } from '@shared/words/changes'
import { roundingPhrase } from '@shared/words/rounding'
import { showsCosts } from '../layout/sheets'

export function releasedStatus(table: Table, proven: Proven): string {
  const { filled, rounded, rounding, open } = proven
  const { total, surcharges } = amountsOf(proven)
  const { pins, bars, keep, rules = [] } = table.day ?? PLAIN_DAY
  const show = (amount: string): string => amountWithUnit(table, amount, String)
  const terms = [
    ...Object.entries({ rule: rules, pin: pins, bar: bars }).flatMap(([noun, { length }]) =>
      length > 1 ? counted(length, noun) : length > 0 ? noun : []
    ),
    ...(hasPriorities(table.day) ? ['priorities'] : []),
    ...(hasSurcharges(table) ? ['fairness'] : [])
  ]
  const isCost = table.settings.goal === 'cost'
  const apart =
    surcharges === '0' ? '' : `, ${isCost ? 'plus' : 'less'} ${show(surcharges)} for fairness`
  const kept = keep ? (table.keepsLast ? ' at keeping people in place' : ' repair') : ''
  return [
    `${formatNumber(filled)} of ${counted(placeCount(table), 'place')} filled`,
    showsCosts(table) || apart ? `${isCost ? 'total' : 'total score'} ${show(total)}${apart}` : [],
    open
      ? gapPhrase(open, show)
      : rounding?.noticeable
        ? roundingPhrase(table, rounding, rounding.noticeable, show)
        : `proven best${kept}${terms.length > 0 ? ` with your ${listed(terms)}` : ''}${rounded ? ' after rounding' : ''}`
  ]
    .flat()
    .join(' · ')
}

function gapPhrase({ aim, gap }: OpenAim, show: ShowAmount): string {
  if (aim === 'total') return `proven within ${show(gap)} of the best`
  if (aim === 'heaviest' || aim === 'lightest')
    return `the ${aim} load is proven within ${formatNumber(gap)} of the best`
  const more = `${formatNumber(gap)} more`
  if (aim === 'kept') return `meets every rule, but another plan might keep up to ${more} in place`
  const which = aim === 'must' ? ' that must be filled' : ''
  return `meets every rule, but another plan might fill up to ${more} ${gap === '1' ? 'place' : 'places'}${which}`
}
