// The tables that the benchmarks solve. Each is the same on every run.
import { DEFAULT_SETTINGS, type Problem, type Settings } from '@shared/problem/problem'
import { packRow } from '@shared/problem/row'
import { seededRandom } from './random'

type Random = () => number
/** Given the size of a table, the cell of each pair. */
type Family = (workers: number, tasks: number, random: Random) => (i: number, j: number) => number

const draw = (count: number, one: () => number): number[] => Array.from({ length: count }, one)
const between = (random: Random, low: number, high: number): number =>
  low + Math.floor(random() * (high - low + 1))

/** Workers in one square of side 10,000, and tasks in one that lies `apart` to the east. */
const distances =
  (apart: number): Family =>
  (workers, tasks, random) => {
    const [x, y] = [0, 0].map(() => draw(workers, () => random() * 1e4))
    const [p, q] = [apart, 0].map((shift) => draw(tasks, () => shift + random() * 1e4))
    return (i, j) => Math.round(Math.sqrt((x[i] - p[j]) ** 2 + (y[i] - q[j]) ** 2))
  }

export const FAMILIES = {
  uniform: (_workers, _tasks, random) => () => between(random, 1, 1e6),
  ratings: (_workers, _tasks, random) => () => between(random, 1, 5),
  distances: distances(0),
  'two sites': distances(2e4),
  'wage × hours': (workers, tasks, random) => {
    const cents = draw(workers, () => between(random, 1200, 4500))
    const quarters = draw(tasks, () => between(random, 4, 160))
    return (i, j) => Math.round((cents[i] * quarters[j]) / 4) / 100
  },
  offsets: (workers, tasks, random) => {
    const [row, column] = [workers, tasks].map((n) => draw(n, () => between(random, 0, 1e4)))
    return (i, j) => row[i] + column[j] + between(random, 0, 100)
  },
  'rank 4': (workers, tasks, random) => {
    const [a, b] = [workers, tasks].map((n) => draw(4 * n, () => between(random, 0, 1000)))
    return (i, j) => [0, 1, 2, 3].reduce((sum, k) => sum + a[4 * i + k] * b[4 * j + k], 0)
  },
  'Machol-Wien': () => (i, j) => (i + 1) * (j + 1)
} satisfies Record<string, Family>

export interface Shape {
  family: keyof typeof FAMILIES
  workers: number
  tasks: number
  /** Capacities and places are drawn between these bounds. */
  capacity?: [number, number]
  places?: [number, number]
  /** How many tasks each worker can do, one of them on a hidden perfect matching. */
  pairsPerWorker?: number
  settings?: Partial<Settings>
}

export function generate(shape: Shape): Problem {
  const { capacity = [1, 1], places = [1, 1], pairsPerWorker } = shape
  const random = seededRandom(1)
  const cell = FAMILIES[shape.family](shape.workers, shape.tasks, random)
  const cells = new Float64Array(shape.tasks)
  const rows = Array.from({ length: shape.workers }, (_, i) => {
    if (pairsPerWorker === undefined) {
      for (let j = 0; j < shape.tasks; j++) cells[j] = cell(i, j)
    } else {
      const able = new Set([(i * 7919) % shape.tasks])
      while (able.size < pairsPerWorker) able.add(between(random, 0, shape.tasks - 1))
      cells.fill(NaN)
      for (const j of able) cells[j] = cell(i, j)
    }
    return packRow(cells)
  })
  return {
    workers: rows.map((_, i) => ({ name: `W${i + 1}`, capacity: between(random, ...capacity) })),
    tasks: Array.from(cells, (_, j) => ({ name: `T${j + 1}`, places: between(random, ...places) })),
    rows,
    settings: { ...DEFAULT_SETTINGS, ...shape.settings }
  }
}
