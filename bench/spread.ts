// An even spread beside the plain solve of the same table, to show that capacities cost no time.
import type { Measurement } from './child'
import { figure, median, printRow, repeat } from './measure'
import { inChild, type Timed } from './solvers'
import type { Shape } from './tables'

const FAMILIES: Shape['family'][] = ['uniform', 'ratings', 'wage × hours']
const settings = { repeats: true }
const SMALL = { workers: 60, tasks: 20, settings }
const WIDE: Omit<Shape, 'family'> = { workers: 100, tasks: 1000, capacity: [999, 999] }
const MILLION = { capacity: [1e6, 1e6], places: [5e5, 1e6] } satisfies Partial<Shape>
const SHAPES: [string, Omit<Shape, 'family'>, Measurement][] = [
  [
    '60 × 20, capacity 480, repeats',
    { ...SMALL, capacity: [480, 480], places: [500, 1500] },
    'spread'
  ],
  ['60 × 20, capacity a million, repeats', { ...SMALL, ...MILLION }, 'spread'],
  ['The same, with priorities, pins and a repair', { ...SMALL, ...MILLION }, 'busy'],
  ['100 × 1000, capacity 999', WIDE, 'spread'],
  ['The same, 20 to 80 places each', { ...WIDE, places: [20, 80] }, 'spread'],
  [
    '300 × 300, capacity a million, repeats',
    { workers: 300, tasks: 300, settings, ...MILLION },
    'spread'
  ],
  ['1000 × 1000, capacity 2', { workers: 1000, tasks: 1000, capacity: [2, 2] }, 'spread']
]

export function benchSpread(): void {
  printRow(['Plain → spread, in ms', ...FAMILIES], true)
  for (const [title, shape, shift] of SHAPES) {
    const compared = (family: Shape['family']): string => {
      const [plain, spread] = (['plain', shift] as const).map((measurement) =>
        median(repeat(() => inChild<Timed>(measurement, { family, ...shape }).ms))
      )
      return `${figure(plain)} → ${figure(spread)} (${figure(spread / plain)}×)`
    }
    printRow([title, ...FAMILIES.map(compared)])
  }
}
