// Shifts with loads or times, generated from a seed.
import { clockText } from '@shared/base/clock'
import type { Details } from '@shared/problem/details'
import { DEFAULT_SETTINGS, onDay } from '@shared/problem/problem'
import { packRow } from '@shared/problem/row'
import type { Rule } from '@shared/problem/rules/schema'
import { createTable, type Table } from '@shared/table/table'
import { seededRandom } from './random'

const SIZES = [20, 20, 30, 45, 45, 60]
const EVEN: Rule = { kind: 'even', load: 'size' }
const HOURS: Rule = { kind: 'limit', load: 'size', most: 'budget' }

function shiftOf(
  workers: Details[],
  tasks: Details[],
  cell: (worker: number, task: number) => number,
  rules: Rule[]
): Table {
  const table = createTable('Bench', {
    workers: workers.map((details, at) => ({
      name: `Worker ${at + 1}`,
      capacity: tasks.length,
      details
    })),
    tasks: tasks.map((details, at) => ({ name: `Task ${at + 1}`, places: 1, details })),
    rows: workers.map((_, worker) => packRow(tasks.map((_, task) => cell(worker, task)))),
    settings: DEFAULT_SETTINGS
  })
  return onDay(table, { rules })
}

/** Rooms along a corridor, where a cell is the walk from the worker's own end. Hours are 3% to spare. */
function rooms(people: number, count: number, rule: Rule, seed: number): Table {
  const random = seededRandom(seed)
  const sizes = Array.from({ length: count }, () => SIZES[Math.floor(random() * SIZES.length)])
  const shares = Array.from({ length: people }, (_, at) => (at % 4 === 0 ? 0.5 : 1))
  const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b)
  const hours = (share: number): number =>
    5 * Math.ceil((1.03 * sum(sizes) * share) / sum(shares) / 5)
  const walk = (worker: number, task: number): number =>
    Math.round(Math.abs(((task + 0.5) * people) / count - worker - 0.5) * 1.5 + 2 * random())
  return shiftOf(
    shares.map((share) => [['Budget', hours(share)]]),
    sizes.map((size) => [['Size', size]]),
    walk,
    [rule]
  )
}

/** Runs of 20 minutes to two hours, of which each driver can take about six in ten. */
function runs(people: number, count: number, seed: number): Table {
  const random = seededRandom(seed)
  const times = Array.from({ length: count }, (): Details => {
    const from = 6 * 60 + 5 * Math.floor(random() * 96)
    return [
      ['From', clockText(from)],
      ['To', clockText(from + 20 + 5 * Math.floor(random() * 21))]
    ]
  })
  const cost = (): number => (random() < 0.6 ? 5 + Math.floor(random() * 56) : NaN)
  return shiftOf(Array(people).fill([]), times, cost, [{ kind: 'no-overlap', gap: 10 }])
}

export const LOADED: Record<string, (seed: number) => Table> = {
  '8 × 30, even': (seed) => rooms(8, 30, EVEN, seed),
  '10 × 120, hours': (seed) => rooms(10, 120, HOURS, seed),
  '20 × 100, timed': (seed) => runs(20, 100, seed),
  '40 × 600, even': (seed) => rooms(40, 600, EVEN, seed)
}
