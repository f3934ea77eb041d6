import { onDay } from '@shared/problem/problem'
import { packRow } from '@shared/problem/row'
import { check } from '@shared/proof/check'
import { shiftWith } from '@shared/testing/loaded-shift'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { gatherAreas } from './gather-areas'
import { makePlan } from './make-plan'
import { loadHighs } from './search/highs'

beforeAll(loadHighs)

const EVEN = { kind: 'even', load: 'size' }

function hotel(people, rooms, ...rules) {
  const table = shiftWith(new Array(people).fill({}), rooms, ...rules)
  return { ...table, rows: table.rows.map(() => packRow(rooms.map(() => 0))) }
}
const rooms = (...areas) => areas.map((Area) => ({ Area, Size: 30 }))
const scattered = [0, 1, 0, 1].map((worker, task) => ({ worker, task, count: 1 }))

test('work that is shared evenly stays on one floor where that costs nothing', () => {
  const table = hotel(3, rooms(1, 1, 1, 2, 2, 2, 3, 3, 3), EVEN)
  const { assignments, proven } = makePlan(table).plan
  const visits = assignments.map(({ worker, task }) => `${worker} ${Math.floor(task / 3)}`)
  expect([new Set(visits).size, proven.open]).toEqual([3, undefined])
})

test.each([
  ['pins', { pins: scattered }],
  ['the published plan', { keep: scattered }],
  ['rotation', { recent: scattered }],
  ['another rule', { rules: [{ kind: 'apart', who: { names: ['W1', 'W2'] } }] }]
])('tasks do not change hands against %s', (_, day) => {
  const table = hotel(2, rooms(1, 1, 2, 2), EVEN)
  expect(gatherAreas(table, scattered)).not.toEqual(scattered)
  expect(gatherAreas(onDay(table, day), scattered)).toEqual(scattered)
})

test('gathering changes nothing that the checker finds', () => {
  const room = fc.record({ Area: fc.nat(2), Size: fc.constantFrom(20, 40) })
  const rule = fc.constantFrom(EVEN, { kind: 'limit', load: 'size', most: 80 })
  const some = fc.uniqueArray(fc.nat(5), { maxLength: 2 })
  const holds = (all, own, must, kept, absent) => {
    const keep = kept.map((task) => ({ worker: task % 3, task, count: 1 }))
    const table = onDay(hotel(3, all, own), { must, absent, keep: kept.length > 0 ? keep : null })
    const bare = table.tasks.map((task) => ({
      ...task,
      details: task.details.filter(([name]) => name !== 'Area')
    }))
    const { plan } = makePlan({ ...table, tasks: bare }, { work: 200_000 })
    const gathered = { ...plan, assignments: gatherAreas(table, plan.assignments) }
    expect(check(table, gathered)).toEqual(plan.proven)
  }
  const all = fc.array(room, { minLength: 6, maxLength: 8 })
  fc.assert(fc.property(all, rule, some, some, fc.subarray([0]), holds), { numRuns: 40, seed: 3 })
})
