import fc from 'fast-check'
import { onDay } from '../model/day'
import { anyDay } from './days'
import { cellsOf, namesOf } from './tables'

export const RULE_KINDS = ['supervised', 'apart', 'together', 'rotate']

const some = (list, minLength = 0) =>
  fc.subarray(list, { minLength: Math.min(minLength, list.length) })
const record = (fields, ...requiredKeys) =>
  fc.record(fields, { requiredKeys: ['kind', ...requiredKeys], noNullPrototype: true })

function anyRule(table, kinds) {
  const cells = cellsOf(table)
    .flat()
    .filter((cell) => cell !== null)
  const fixed = (heads, detail, least) =>
    fc.oneof(
      some(namesOf(heads), least).map((names) => ({ names })),
      fc.constantFrom('A', 'B').map((is) => ({ detail, is }))
    )
  const range = fc
    .tuple(fc.constantFrom(...cells), fc.constantFrom(...cells))
    .map((ends) => ({ cell: ends.sort((a, b) => a - b) }))
  const people = (least) => fc.oneof(fixed(table.workers, 'Team', least), range)
  const tasks = fixed(table.tasks, 'Area', 1)
  const limit = fc.integer({ min: 1, max: 2 })
  const kind = fc.constant
  const rules = {
    supervised: record({ kind: kind('supervised'), who: people(1), by: people(1), tasks }, 'by'),
    apart: record({ kind: kind('apart'), who: people(2), tasks }, 'who'),
    together: record(
      { kind: kind('together'), who: fixed(table.workers, 'Team', 2), tasks },
      'who'
    ),
    rotate: fc.oneof(
      ...['running', 'total'].map((needed) =>
        record(
          { kind: kind('rotate'), tasks, each: fc.boolean(), running: limit, total: limit },
          needed
        )
      )
    )
  }
  return fc.oneof(...kinds.map((name) => rules[name]))
}

function withPeriods(table, count) {
  if (count === 0) return fc.constant(table)
  const { pins = [], keep = null } = table.day ?? {}
  const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant([]), weight: 3 }, arbitrary)
  const period = fc.record({
    absent: rarely(some([...table.workers.keys()])),
    places: rarely(fc.tuple(fc.tuple(fc.nat(table.tasks.length - 1), fc.nat(2))))
  })
  const timed = (pairs) =>
    fc.tuple(
      ...pairs.map((pair) =>
        fc.nat(count).map((at) => (at < count ? { ...pair, period: at } : pair))
      )
    )
  return fc
    .tuple(
      fc.array(period, { minLength: count, maxLength: count }),
      timed(pins),
      timed(keep ?? []),
      fc.nat(keep ? count - 1 : 0)
    )
    .map(([periods, timedPins, kept, over]) =>
      onDay(table, {
        periods: periods.map((one, at) => ({ name: `P${at + 1}`, ...one })),
        pins: timedPins,
        keep: keep && kept,
        over
      })
    )
}

/** A shift with up to `most` rules of some kinds, and often periods. Its pins may conflict. */
export function anyRuledDay({
  kinds = RULE_KINDS,
  most = 3,
  periods = [0, 0, 2, 3],
  ...options
} = {}) {
  const labelled = (heads, detail, seed) =>
    heads.map((head, at) => ({ ...head, details: [[detail, 'AB'[(seed >> at) & 1]]] }))
  return fc
    .tuple(anyDay({ side: 3, count: 2, ...options }), fc.nat(255), fc.constantFrom(...periods))
    .filter(([{ workers }]) => workers.length > 1)
    .chain(([table, seed, count]) => {
      const heads = {
        workers: labelled(table.workers, 'Team', seed),
        tasks: labelled(table.tasks, 'Area', seed >> 4)
      }
      return withPeriods({ ...table, ...heads }, count)
    })
    .chain((table) =>
      fc
        .array(anyRule(table, kinds), { minLength: 1, maxLength: most })
        .map((rules) => onDay(table, { rules }))
    )
}
