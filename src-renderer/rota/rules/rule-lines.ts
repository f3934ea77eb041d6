// Rules on working time as sentences with a number to fill in.
import { LONGEST_REST, LONGEST_RUN, WEEK_HOURS, type WorkRule } from '@shared/problem/rota/schema'
import type { FixedGroup } from '@shared/problem/rules/schema'

interface Sentence {
  title: string
  before: string
  after: string
  start: number
  max: number
  whole: boolean
  rule(amount: number): WorkRule
}

export const SENTENCES = {
  rest: {
    ...{ title: 'Rest', before: 'At least', after: 'hours of rest between shifts' },
    ...{ start: 11, max: LONGEST_REST, whole: false },
    rule: (hours) => ({ kind: 'rest', hours })
  },
  work: {
    ...{ title: 'Days in a row', before: 'At most', after: 'days of work in a row' },
    ...{ start: 6, max: LONGEST_RUN, whole: true },
    rule: (most) => ({ kind: 'run', of: 'work', most })
  },
  total: {
    ...{ title: 'Hours a week', before: 'At most', after: 'hours a week' },
    ...{ start: 48, max: WEEK_HOURS, whole: false },
    rule: (hours) => ({ kind: 'total', of: 'minutes', per: 'week', most: Math.round(60 * hours) })
  },
  off: {
    ...{ title: 'Days off in a row', before: 'At least', after: 'days off in a row' },
    ...{ start: 2, max: LONGEST_RUN, whole: true },
    rule: (least) => ({ kind: 'run', of: 'off', least })
  }
} satisfies Record<string, Sentence>

export interface RuleLine {
  sentence: keyof typeof SENTENCES
  amount: number | null
  who?: FixedGroup
}

export function ruleLineOf(rule: WorkRule): RuleLine {
  const { who } = rule
  if (rule.kind === 'rest') return { sentence: 'rest', amount: rule.hours, who }
  if (rule.kind === 'total')
    return { sentence: 'total', amount: Math.round(rule.most / 0.6) / 100, who }
  return { sentence: rule.of, amount: (rule.of === 'work' ? rule.most : rule.least) ?? null, who }
}

/** Null while its number or its names are missing. */
export function ruleOf({ sentence, amount, who }: RuleLine): WorkRule | null {
  if (amount === null || (who && 'names' in who && who.names.length === 0)) return null
  return { ...SENTENCES[sentence].rule(amount), ...(who && { who }) }
}
