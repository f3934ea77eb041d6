// An aim, which no plan can break: the heaviest load least, then the lightest greatest.
import * as v from 'valibot'
import { formatNumber } from '../../base/locale'
import type { Inputs } from '../../table/table'
import { RULE_ID, type Kind } from './kind'
import { allowanceDoubts, LoadAmount, loadDetails, loadDoubts, LoadSchema } from './load'

export const EvenSchema = v.strictObject({
  kind: v.literal('even'),
  ...RULE_ID,
  load: LoadSchema,
  /** A load this near to the fair one is even enough. */
  within: v.exactOptional(LoadAmount),
  /** Each worker's fair share is in proportion to this. Left out, all are equal. */
  share: v.exactOptional(v.picklist(['budget', 'hours', 'weight']))
})
export type Even = v.InferOutput<typeof EvenSchema>

/** A shift has at most one. */
export function evenRuleOf({ day }: Pick<Inputs, 'day'>): Even | undefined {
  return day?.rules?.find((rule) => rule.kind === 'even')
}

export const even: Kind<Even> = {
  isOfSeveral: true,
  sentence({ load, within, share }) {
    const what = load === 'count' ? 'number of tasks' : 'work'
    const parts = [
      `Share the ${what} evenly`,
      load === 'cell' && 'adding up each person’s cells',
      share &&
        `in proportion to their ${{ budget: 'Budget', hours: 'hours', weight: 'Weight' }[share]}`,
      within && `give or take ${formatNumber(within)}`
    ]
    return `${parts.filter(Boolean).join(', ')}.`
  },
  breaches: () => [],
  details: ({ load, share }) => loadDetails(load, share),
  doubts: ({ load, share }, inputs) => [
    ...loadDoubts(load, inputs),
    ...(share ? allowanceDoubts(share, inputs, 'a full share is assumed') : [])
  ]
}
