// Tables for tests: written out, or drawn at random.
import fc from 'fast-check'
import { DEFAULT_SETTINGS, FILL_RULES, GOALS } from '../problem/problem'
import { packRow, unpackRow } from '../problem/row'
import { createTable } from '../table/table'

/** `cells` are rows of numbers, with null for "cannot". */
export function tableOf(
  cells,
  { capacities = [], places = [], workers = [], tasks = [], ...settings } = {}
) {
  const width = cells[0]?.length ?? places.length
  return createTable('Test', {
    workers: cells.map((_, i) => ({
      name: workers[i] ?? `W${i + 1}`,
      capacity: capacities[i] ?? 1
    })),
    tasks: Array.from({ length: width }, (_, j) => ({
      name: tasks[j] ?? `T${j + 1}`,
      places: places[j] ?? 1
    })),
    rows: cells.map((row) => packRow(row.map((cell) => cell ?? NaN))),
    settings: { ...DEFAULT_SETTINGS, ...settings }
  })
}

export function cellsOf({ rows, tasks }) {
  return rows.map((row) =>
    Array.from(unpackRow(row, tasks.length), (cell) => (Number.isNaN(cell) ? null : cell))
  )
}

export const namesOf = (list) => list.map(({ name }) => name)

const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length })

/** All rules and shapes, full and sparse, with many ties or few. Cells are multiples of 0.25. */
export function anyTable({ side = 4, count = 3 } = {}) {
  const size = fc.integer({ min: 0, max: side })
  const counts = fc.constantFrom(fc.constant(1), fc.integer({ min: 0, max: count }))
  const numbers = fc.constantFrom(
    fc.integer({ min: 1, max: 3 }),
    fc.integer({ min: -20, max: 20 }),
    fc.integer({ min: -4000, max: 4000 }).map((quarters) => quarters / 4)
  )
  return fc
    .tuple(size, size, counts, counts, numbers, fc.constantFrom(0, 1, 4, 20))
    .chain(([height, width, capacity, places, number, blanks]) => {
      const blank = { arbitrary: fc.constant(null), weight: blanks }
      return fc.record({
        cells: exactly(height, exactly(width, fc.oneof(blank, { arbitrary: number, weight: 4 }))),
        capacities: exactly(height, capacity),
        places: exactly(width, places),
        goal: fc.constantFrom(...GOALS),
        fill: fc.constantFrom(...FILL_RULES),
        repeats: fc.boolean()
      })
    })
    .map(({ cells, ...options }) => tableOf(cells, options))
}
