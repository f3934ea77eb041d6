// Generated sites of three shifts, with the problem that the window's Fill makes of each.
import { addDays } from '@shared/base/calendar'
import { DEFAULT_SETTINGS } from '@shared/problem/problem'
import { STARTING_RULES } from '@shared/problem/rota/rule'
import type { RotaProblem } from '@shared/problem/rota/schema'
import { packRow } from '@shared/problem/row'
import { NO_ROTA, withEntries } from '@shared/rota/rota'
import { withPlaces } from '@shared/rota/shift-types'
import type { SiteRule } from '@shared/rota/site-rules'
import { FillDays, rangeForFill } from '@shared/shift/fill/fill-days'
import { fillProblem } from '@shared/shift/fill/fill-problem'
import { createTable } from '@shared/table/table'
import { seededRandom } from './random'

export interface SiteShape {
  people: number
  tasks: number
  weeks: number
  /** With contracts, wishes and more rules. Otherwise only the table, leave and the starting rules. */
  isRuled: boolean
}

const FROM = '2027-03-01'

const MORE_RULES: SiteRule[] = [
  { kind: 'contract', detail: 'Hours', level: 'important' },
  { kind: 'run', of: 'work', shifts: ['Night'], most: 4 },
  { kind: 'run', of: 'off', least: 2, level: 'nice' }
]

/** Everyone can do about a third of the tasks, and a sixth of the people have a week's leave in each four. */
export function siteProblem({ people, tasks, weeks, isRuled }: SiteShape): RotaProblem {
  const random = seededRandom(people + weeks)
  const pick = (count: number): number => Math.floor(random() * count)
  const table = createTable('Site', {
    workers: Array.from({ length: people }, (_, at) => ({
      ...{ name: `Worker ${at + 1}`, capacity: 1 },
      details: [['Hours', at % 5 === 0 ? 24 : 40]]
    })),
    tasks: Array.from({ length: tasks }, (_, at) => ({ name: `Task ${at + 1}`, places: 0 })),
    rows: Array.from({ length: people }, () =>
      packRow(Array.from({ length: tasks }, () => (random() < 0.35 ? 1 + pick(4) : NaN)))
    ),
    settings: DEFAULT_SETTINGS
  })
  const types = NO_ROTA.types.map((type, shift) => {
    const places = table.tasks.map(() => 0)
    for (let at = 0; at < Math.round([0.29, 0.25, 0.19][shift] * people); at++)
      places[(7 * shift + at) % tasks]++
    return table.tasks.reduce(
      (own, { id }, task) =>
        withPlaces(
          own,
          id,
          FROM,
          [0, 1, 2, 3, 4, 5, 6].map((day) => (day > 4 && task % 3 === 0 ? 0 : places[task]))
        ),
      type
    )
  })
  const cellsOf = (count: number, length: number): { worker: number; date: string }[] =>
    Array.from({ length: Math.round(count) }, () => [
      table.workers[pick(people)].id,
      pick(7 * weeks)
    ]).flatMap(([worker, first]) =>
      Array.from({ length }, (_, day) => ({ worker, date: addDays(FROM, first + day) }))
    )
  const settings = { ...NO_ROTA, types, rules: [...STARTING_RULES, ...(isRuled ? MORE_RULES : [])] }
  const onLeave = withEntries(
    { settings, days: new Map() },
    cellsOf((people * weeks) / 24, 7),
    () => ({ away: 'leave' })
  )
  const rota = withEntries(onLeave, cellsOf(isRuled ? (people * weeks) / 2 : 0, 1), (entry) => ({
    ...entry,
    wish: []
  }))
  const request = { from: FROM, to: addDays(FROM, 7 * weeks - 1), mends: false, keepsTyped: true }
  return fillProblem(
    new FillDays(table, { range: rangeForFill(request), rota, shifts: [], published: [] }, request)
  ).problem
}
