// An aim, which no plan can break: the heaviest load least, then the lightest greatest.
import { formatNumber } from '../../base/locale'
import { costSign, isLiteral, onDay, type Pair, type Problem } from '../problem'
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

/**
 * The problem that is solved and checked. Loads are evenest where nobody has anything, so a table that
 * fills only what is worthwhile fills as much of that as it can, and shares it afterwards.
 */
export function withWorkToShare<T extends Problem>(problem: T): T {
  const { settings, rows, day } = problem
  if (settings.fill !== 'worthwhile' || !evenRuleOf(problem) || isLiteral(problem)) return problem
  const key = ({ worker, task }: Pair): number => worker * problem.tasks.length + task
  const settled = new Set([...day!.pins, ...(day!.keep ?? []), ...day!.bars].map(key))
  const must = new Set(day!.must)
  const idle = rows.flatMap(({ tasks, values }, worker) =>
    [...tasks].flatMap((task, at) =>
      costSign(settings.goal) * values[at] < 0 ||
      must.has(task) ||
      settled.has(key({ worker, task }))
        ? []
        : { worker, task }
    )
  )
  return onDay(
    { ...problem, settings: { ...settings, fill: 'most' } },
    { bars: [...day!.bars, ...idle] }
  )
}
