// Shifts with rules, generated from a seed.
import { DEFAULT_SETTINGS, onDay } from '@shared/problem/problem'
import { packRow } from '@shared/problem/row'
import type { Rule } from '@shared/problem/rules/schema'
import { createTable, type Table } from '@shared/table/table'
import { seededRandom } from './random'

interface Site {
  workers: number
  tasks: number
  /** Places for each worker. */
  demand: number
  /** The share of pairs that are allowed. */
  density: number
  /** Levels 1 to 4 as scores, or else costs of 1 to 60. */
  hasLevels: boolean
  periods?: number
  /** So many pairs of people are kept apart, and a quarter as many together. */
  couples?: number
  rules: Rule[]
}

const TRAINEES: Rule = { kind: 'supervised', who: { cell: [1, 2] }, by: { cell: [4, 4] } }
const SENIORS: Rule = { kind: 'supervised', by: { detail: 'Grade', is: 'Senior' } }
const LIFTING: Rule = { kind: 'rotate', tasks: { detail: 'Kind', is: 'Lifting' }, running: 1 }
const station = (running: number): Rule => ({ kind: 'rotate', each: true, running })

const SITES: Record<string, Site> = {
  '45 × 22, trainees, apart, together': {
    ...{ workers: 45, tasks: 22, demand: 1, density: 0.3, hasLevels: true, couples: 4 },
    rules: [TRAINEES]
  },
  '40 × 15, four periods': {
    ...{ workers: 40, tasks: 15, demand: 0.85, density: 0.5, hasLevels: true, periods: 4 },
    rules: [station(1), LIFTING]
  },
  '200 × 80, seniors, apart, together': {
    ...{ workers: 200, tasks: 80, demand: 0.95, density: 0.3, hasLevels: false, couples: 20 },
    rules: [SENIORS]
  },
  '100 × 30, eight periods': {
    ...{ workers: 100, tasks: 30, demand: 0.9, density: 0.5, hasLevels: false, periods: 8 },
    rules: [station(2), LIFTING]
  }
}

export const RULED: Record<string, (seed: number) => Table> = Object.fromEntries(
  Object.entries(SITES).map(([name, site]) => [name, (seed) => ruledShift(site, seed)])
)

function ruledShift(site: Site, seed: number): Table {
  const random = seededRandom(seed)
  const upTo = (most: number): number => 1 + Math.floor(random() * most)
  const workers = Array.from({ length: site.workers }, (_, at) => ({
    name: `Worker ${at + 1}`,
    capacity: 1,
    details: [['Grade', random() < 0.45 ? 'Senior' : 'Junior']] as [string, string][]
  }))
  const tasks = Array.from({ length: site.tasks }, (_, at) => ({
    name: `Task ${at + 1}`,
    places: 1,
    details: [['Kind', at < site.tasks / 3 ? 'Lifting' : 'Light']] as [string, string][]
  }))
  for (let more = site.demand * site.workers - site.tasks; more > 0; more--)
    tasks[upTo(site.tasks) - 1].places++
  const rows = workers.map(() =>
    packRow(tasks.map(() => (random() < site.density ? upTo(site.hasLevels ? 4 : 60) : NaN)))
  )
  const couple = (kind: 'apart' | 'together', at: number): Rule => ({
    kind,
    who: { names: [workers[2 * at].name, workers[2 * at + 1].name] }
  })
  const { couples = 0, periods = 0 } = site
  const rules = Array.from({ length: 1.25 * couples }, (_, at) =>
    couple(at < couples ? 'apart' : 'together', at)
  )
  const settings = {
    ...DEFAULT_SETTINGS,
    goal: site.hasLevels ? ('score' as const) : ('cost' as const)
  }
  return onDay(createTable('Bench', { workers, tasks, rows, settings }), {
    rules: [...site.rules, ...rules],
    periods: Array.from({ length: periods }, (_, at) => ({
      name: `${6 + at}:00`,
      absent: [],
      places: []
    }))
  })
}
