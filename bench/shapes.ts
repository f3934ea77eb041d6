// Other shapes, to show that none has a cliff, and the memory that a dense solve takes.
import { figure, printRow } from './measure'
import { inChild, shiftproof, type Timed } from './solvers'
import { generate, type Shape } from './tables'

const FAMILIES: Shape['family'][] = ['uniform', 'ratings', 'wage × hours', 'rank 4']
const SMALL = { workers: 200, tasks: 200 }
const SPARSE = { workers: 5000, tasks: 5000, pairsPerWorker: 20 }
const SHAPES: [string, Omit<Shape, 'family'>][] = [
  ['200 × 200', SMALL],
  ['500 × 3000, capacities 4 to 8', { workers: 500, tasks: 3000, capacity: [4, 8] }],
  ['2000 × 50, 20 to 50 places each', { workers: 2000, tasks: 50, places: [20, 50] }],
  ['2000 × 1000', { workers: 2000, tasks: 1000 }],
  [
    '300 × 300, counts up to 1000, repeats',
    {
      workers: 300,
      tasks: 300,
      capacity: [1, 1000],
      places: [1, 1000],
      settings: { repeats: true }
    }
  ],
  ['5000 × 5000, 100,000 pairs', SPARSE],
  ['The same, scores, `worthwhile`', { ...SPARSE, settings: { goal: 'score', fill: 'worthwhile' } }]
]

export function benchShapes(): void {
  printRow(['Workers × tasks, in ms', ...FAMILIES], true)
  printRow([
    '200 × 200, thread already running',
    ...FAMILIES.map((family) => figure(inChild<Timed>('warm', { family, ...SMALL }).ms))
  ])
  for (const [title, shape] of SHAPES) {
    printRow([
      title,
      ...FAMILIES.map((family) => figure(shiftproof(generate({ family, ...shape })).ms))
    ])
  }
}

export function benchMemory(): void {
  const shapes: [string, Omit<Shape, 'family'>][] = [
    ['2000 × 2000', { workers: 2000, tasks: 2000 }],
    ['2100 × 1900', { workers: 2100, tasks: 1900 }],
    [
      '2000 × 2000, scores, `worthwhile`',
      { workers: 2000, tasks: 2000, settings: { goal: 'score', fill: 'worthwhile' } }
    ]
  ]
  printRow(['Peak memory ÷ 8 bytes a cell', ...FAMILIES], true)
  for (const [title, shape] of shapes) {
    const multiple = (family: Shape['family']): number =>
      inChild<{ bytes: number }>('memory', { family, ...shape }).bytes /
      (8 * shape.workers * shape.tasks)
    printRow([title, ...FAMILIES.map((family) => multiple(family).toFixed(1))])
  }
}
