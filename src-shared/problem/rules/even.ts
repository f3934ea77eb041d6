// An aim, which no plan can break: the heaviest load least, then the lightest greatest.
import { formatNumber } from '../../base/locale'
import type { Problem } from '../problem'
import type { Kind } from './kind'
import { allowanceDoubts, loadDetails, loadDoubts } from './load'
import type { Even } from './schema'

/** A shift has at most one. */
export function evenRuleOf({ day }: Pick<Problem, 'day'>): Even | undefined {
  return day?.rules?.find((rule) => rule.kind === 'even')
}

export const even: Kind<Even> = {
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
  barriers: () => [],
  details: ({ load, share }) => loadDetails(load, share),
  doubts: ({ load, share }, problem) => [
    ...loadDoubts(load, problem),
    ...(share ? allowanceDoubts(share, problem, 'without-share') : [])
  ]
}
