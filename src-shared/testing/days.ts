import fc from 'fast-check'
import { onDay } from '../problem/problem'
import { anyTable, cellsOf } from './tables'

export const FEATURES = ['absent', 'pins', 'bars', 'priorities', 'keep', 'rotation', 'spread']

/** A table on a day that has the given features, or any mix of them. Its pins may conflict. */
export function anyDay({ features = undefined, tables = undefined, ...size } = {}) {
  return (tables ?? anyTable(size))
    .filter(({ rows }) => rows.some((row) => row.tasks.length > 0))
    .chain((table) => {
      const pairs = cellsOf(table).flatMap((row, worker) =>
        row.flatMap((cell, task) => (cell === null ? [] : { worker, task }))
      )
      const some = (list, most = Infinity) =>
        fc.subarray(list, { maxLength: Math.min(most, list.length) })
      const surcharge = fc.constantFrom(0.25, 1, 7, 500)
      const parts = {
        absent: fc.record({ absent: some([...table.workers.keys()], 2) }),
        pins: fc.record({ pins: some(pairs, 2) }),
        bars: fc.record({ bars: some(pairs, 3) }),
        priorities: fc
          .tuple(some([...table.tasks.keys()]), some([...table.tasks.keys()]))
          .map(([must, low]) => ({ must, optional: low.filter((task) => !must.includes(task)) })),
        keep: fc.tuple(some(pairs), fc.nat()).map(([kept, seed]) => ({
          keep: kept.map((pair, at) => ({ ...pair, count: 1 + ((seed >> at) & 1) }))
        })),
        rotation: fc.record({ rotation: surcharge, recent: some(pairs) }),
        spread: fc.record({ spread: surcharge })
      }
      return (features ? fc.constant(features) : fc.subarray(FEATURES))
        .chain((names) => fc.tuple(...names.map((name) => parts[name])))
        .map((changes) => onDay(table, Object.assign({}, ...changes)))
    })
}
