import { onDay, PLAIN_DAY, samePair } from '@shared/problem/problem'
import { adviceFor } from '@shared/shift/advice'
import { pinConflict } from '@shared/shift/pins'
import { isCause } from '@shared/shift/shortfall'
import { onDate } from '@shared/table/expiry'
import { bestPlan, comparePlans } from '@shared/testing/brute-force'
import { anyDay } from '@shared/testing/days'
import { notedTable } from '@shared/testing/notes'
import { cellsOf, tableOf } from '@shared/testing/tables'
import { adviceSentence } from '@shared/words/advice'
import { whyEmpty } from '@shared/words/reasons'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { makePlan } from '../make-plan'

const names = { workers: ['Ana', 'Ben', 'Cy', 'Di', 'Ed'], tasks: ['Dock', 'Till'] }
const crew = (options = {}) =>
  tableOf(
    [
      [1, 2],
      [null, 3],
      [null, 4]
    ],
    { ...names, ...options }
  )
const [anaOnDock, anaOnTill] = [0, 1].map((task) => ({ worker: 0, task }))
function said(table) {
  const { plan } = makePlan(table)
  return plan.shortfalls.flatMap((one) => [
    whyEmpty(table, plan, one),
    ...adviceFor(table, plan, one).map((way) => adviceSentence(table, way))
  ])
}

test.each([
  ['Ana is barred from Dock.', onDay(crew(), { bars: [anaOnDock] })],
  ['Ana is pinned to Till.', onDay(crew(), { pins: [anaOnTill] })],
  ['Ana has a capacity of 0.', crew({ capacities: [0] })]
])('a shortfall says “%s”, and advises no training', (cause, table) => {
  expect(said(table)).toEqual([`Nobody who is in is available. ${cause}`])
})

test('a bar is not blamed when lifting it would only move the empty place', () => {
  expect(said(onDay(tableOf([[1, 2]], names), { bars: [anaOnDock] }))).toEqual([
    'Nobody who is in is available.',
    'Borrow someone from another team, or make do with fewer.'
  ])
})

test('a pin on a lesser task is blamed for an empty place that must be filled', () => {
  const table = onDay(tableOf([[1, 2]], names), { pins: [anaOnTill], must: [0] })
  expect(said(table)[0]).toContain('Ana is pinned to Till.')
})

test('many causes are counted', () => {
  const table = tableOf([[1], [1], [1], [1], [1]], { ...names, capacities: [0, 0, 0, 0, 0] })
  expect(said(table)[0]).toMatch(/Ben has a capacity of 0\. 3 others have a capacity of 0\.$/)
})

/** Some cells have run out, as a shift leaves them: with no pin on them. */
const days = fc
  .tuple(anyDay({ side: 3, count: 2 }), fc.subarray([0, 1, 2, 3, 4, 5, 6, 7, 8], { maxLength: 2 }))
  .filter(([table]) => !pinConflict(table))
  .map(([table, ended]) => {
    const dated = (except) =>
      cellsOf(table).map((row, worker) =>
        row.map((cell, task) => {
          const stays = [...(table.day?.pins ?? []), ...except].some((pair) =>
            samePair(pair, { worker, task })
          )
          return cell !== null && !stays && ended.includes(3 * worker + task)
            ? [cell, '2027-03-03']
            : cell
        })
      )
    const renewing = (...pairs) =>
      onDate({ ...table, rows: notedTable(dated(pairs)).rows }, '2027-03-04')
    return { table: renewing(), renewing }
  })

test('the causes are exactly the things whose lifting fills a place', () => {
  const seen = { pin: 0, bar: 0, capacity: 0, expiry: 0 }
  fc.assert(
    fc.property(days, ({ table, renewing }) => {
      const { pins, bars } = table.day ?? PLAIN_DAY
      const without = (list, pair) => list.filter((other) => other !== pair)
      const lifts = [
        ...pins.map((pin) => [{ kind: 'pin', ...pin }, onDay(table, { pins: without(pins, pin) })]),
        ...bars.map((bar) => [{ kind: 'bar', ...bar }, onDay(table, { bars: without(bars, bar) })]),
        ...table.workers.flatMap((one, worker) =>
          one.capacity > 0
            ? []
            : [
                [
                  { kind: 'capacity', worker },
                  { ...table, workers: table.workers.with(worker, { ...one, capacity: 1 }) }
                ]
              ]
        ),
        ...table.rows.flatMap(({ expired }, worker) =>
          [...(expired?.tasks ?? [])].map((task) => [
            { kind: 'expiry', worker, task },
            renewing({ worker, task })
          ])
        )
      ]
      const filling = (one) => ({ ...bestPlan(one), kept: 0, total: 0, surcharges: 0 })
      const keyOf = ({ kind, worker, task }) => `${kind} ${worker} ${task}`
      const helpful = lifts
        .filter(([, lifted]) => comparePlans(table.settings, filling(lifted), filling(table)) < 0)
        .map(([cause]) => cause)
      const named = makePlan(table).plan.shortfalls.flatMap(({ remedies }) =>
        remedies.filter(isCause)
      )
      expect(named.map(keyOf).sort()).toEqual(helpful.map(keyOf).sort())
      for (const { kind } of named) seen[kind]++
    }),
    { numRuns: 3000 }
  )
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5)
})
