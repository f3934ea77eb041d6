// Shifts that are too large for brute force, with optima that can be worked out on paper.
import { onDay } from '@shared/problem/problem'
import { check } from '@shared/proof/check'
import { tableOf } from '@shared/testing/tables'
import { beforeAll, expect, test } from 'vitest'
import { makePlan } from '../make-plan'
import { loadHighs } from '../search/highs'

beforeAll(loadHighs)

const EVEN = { kind: 'even', load: 'size' }

/** Anyone can do any room. A room is its size and its floor. */
function hotel(people, rooms, rules, cell = () => 0) {
  const cells = Array.from({ length: people }, (_, worker) =>
    rooms.map((_, task) => cell(worker, task))
  )
  const table = tableOf(cells, { capacities: Array(people).fill(rooms.length) })
  const tasks = table.tasks.map((task, at) => ({
    ...task,
    details: [
      ['Size', rooms[at][0]],
      ['Floor', rooms[at][1] ?? 1]
    ]
  }))
  return onDay({ ...table, tasks }, { rules })
}

test('the first plan already gives each floor as many people as its work calls for', () => {
  const rooms = [40, 10, 20, 10].flatMap((count, floor) => Array(count).fill([30, floor]))
  const table = hotel(8, rooms, [EVEN, { kind: 'one-area', detail: 'Floor' }])
  const { filled, loads } = makePlan(table, { work: 1 }).plan.proven
  expect([filled, loads]).toEqual([80, { heaviest: '300', lightest: '300' }])
})

test('where the average is out of reach, bundles prove it for people who are alike, with no split', () => {
  // Nine rooms of 40 and one of 5 for eight people: someone has two of 40, though the average is under 46.
  const table = hotel(8, [...Array(9).fill([40]), [5]], [EVEN])
  const { assignments, proof, proven } = makePlan(table).plan
  expect([proven.loads, proven.open]).toEqual([{ heaviest: '80', lightest: '40' }, undefined])
  const at = proof.aims.findIndex(({ aim }) => aim === 'heaviest')
  const { bundles, ...byPairs } = proof.aims[at].cases
  expect(bundles).toBe(true)
  const weaker = { ...proof, aims: proof.aims.with(at, { ...proof.aims[at], cases: byPairs }) }
  expect(check(table, { assignments, proof: weaker }).reason).toContain('leave room')
})

test('loads too fine for bundles leave a bound that says it is the weaker one', () => {
  const table = hotel(8, [...Array(9).fill([4000]), [0.0001]], [EVEN])
  expect(makePlan(table, { work: 200_000 }).plan.proven.open).toMatchObject({
    aim: 'heaviest',
    value: '8000',
    isWeak: true
  })
})

test('a search that is cut short gives the same plan every time', () => {
  const rooms = Array.from({ length: 90 }, (_, at) => [20 + ((at * at) % 41)])
  const table = hotel(9, rooms, [EVEN], (worker, task) => (worker * 7 + task * task) % 13)
  const [first, second] = [1, 2].map(() => makePlan(table, { work: 300_000 }).plan)
  expect(first.proven.open).toBeDefined()
  expect(second).toEqual(first)
})
