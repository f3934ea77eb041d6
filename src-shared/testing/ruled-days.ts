import fc from 'fast-check'
import { onDay } from '../problem/problem'
import { anyDay } from './days'
import { cellsOf, namesOf, tableOf } from './tables'

export const RULE_KINDS = ['supervised', 'apart', 'together', 'rotate']
export const LOAD_KINDS = ['limit', 'even', 'one-area', 'no-overlap']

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
  const load = fc.constantFrom('size', 'size', 'cell', 'count')
  const rules = {
    limit: record(
      { kind: kind('limit'), load, most: fc.constantFrom(1, 4.5, 7, 12, 'budget') },
      'load',
      'most'
    ),
    even: record(
      { kind: kind('even'), load, within: fc.constantFrom(0, 1, 3), share: kind('budget') },
      'load'
    ),
    'one-area': record({ kind: kind('one-area'), detail: kind('Area') }, 'detail'),
    'no-overlap': record({ kind: kind('no-overlap'), gap: fc.constantFrom(0, 15, 90) }),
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

/** Small tables in which a worker can take several tasks, and so has a load. */
export const anyLoadTable = () =>
  fc
    .tuple(fc.integer({ min: 2, max: 3 }), fc.integer({ min: 3, max: 5 }), fc.constantFrom(1, 2, 9))
    .chain(([height, width, most]) => {
      const cell = fc.oneof(
        { arbitrary: fc.integer({ min: 1, max: most }), weight: 6 },
        fc.constant(null)
      )
      const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length })
      return fc.tuple(
        exactly(height, exactly(width, cell)),
        exactly(height, fc.constantFrom(2, 9, 9))
      )
    })
    .map(([cells, capacities]) => tableOf(cells, { capacities }))

/** Times lie from 21:00 to 04:00, so many pass midnight. */
function withDetails(table) {
  const time = (half) => `${(21 + (half >> 1)) % 24}:${half & 1 ? 30 : '00'}`
  const maybe = (details) => fc.oneof({ arbitrary: details, weight: 5 }, fc.constant([]))
  const one = (name, ...values) => maybe(fc.constantFrom(...values).map((value) => [[name, value]]))
  const span = fc.tuple(fc.nat(9), fc.integer({ min: 1, max: 4 })).map(([from, length]) => [
    ['From', time(from)],
    ['To', time(from + length)]
  ])
  const hours = fc.constantFrom(
    [],
    [],
    [['To', '1:00']],
    [
      ['From', '22:00'],
      ['To', '2:00']
    ]
  )
  const detailed = (heads, ...parts) =>
    fc.tuple(
      ...heads.map((head) => fc.tuple(...parts).map((own) => ({ ...head, details: own.flat() })))
    )
  return fc
    .tuple(
      detailed(table.workers, one('Team', 'A', 'B'), one('Budget', 4, 8, 6), hours),
      detailed(
        table.tasks,
        one('Area', 'A', 'B'),
        fc.constantFrom(1, 2, 3, 4.5, 6).map((size) => [['Size', size]]),
        maybe(span)
      )
    )
    .map(([workers, tasks]) => ({ ...table, workers, tasks }))
}

/** A shift with up to `most` rules of some kinds, and often periods. Its pins may conflict. */
export function anyRuledDay({
  kinds = [...RULE_KINDS, ...LOAD_KINDS],
  most = 3,
  periods = [0, 0, 2, 3],
  ...options
} = {}) {
  const isOnlyEven = (rule, at, all) =>
    rule.kind !== 'even' || all.findIndex(({ kind }) => kind === 'even') === at
  return fc
    .tuple(
      anyDay({ side: 3, count: 2, ...options })
        .filter(({ workers }) => workers.length > 1)
        .chain(withDetails),
      fc.constantFrom(...periods),
      fc.boolean()
    )
    .chain(([table, count, keepsLast]) => withPeriods({ ...table, keepsLast }, count))
    .chain((table) =>
      fc
        .array(anyRule(table, kinds), { minLength: 1, maxLength: most })
        .map((rules) => onDay(table, { rules: rules.filter(isOnlyEven) }))
    )
}
