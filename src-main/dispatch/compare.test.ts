import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { comparePolicies } from './compare'
import { RunTable, termsOf } from './run-table'

function compared(table, events, absent = []) {
  const runTable = new RunTable(table, { ...termsOf(table), absent })
  const all = comparePolicies(runTable, { policy: 'fewest', overrun: false, seed: 1 }, events)
  return Object.fromEntries(all.map((one) => [one.policy, one]))
}

const arrive = (task) => ({ kind: 'arrive', task })
const finish = (arrival) => ({ kind: 'finish', arrival })

test('shows who shares evenly when people come free, leaving out whoever was never in', () => {
  const events = Array.from({ length: 6 }, (_, at) => [arrive(0), finish(at)]).flat()
  const { fewest, ranking } = compared(tableOf([[1], [2], [3], [4]]), events, [3])
  expect(fewest.each).toEqual({ least: 2, most: 2, none: 0 })
  expect(ranking.each).toEqual({ least: 0, most: 6, none: 2 })
})

test('a task that was done while the replay kept it waiting does not hold its worker for good', () => {
  // In the real shift the first task went to the second worker.
  const table = tableOf([
    [1, 1],
    [2, null]
  ])
  const events = [arrive(0), arrive(1), finish(1), finish(0), arrive(1)]
  expect(compared(table, events).cheapest.served.mean).toBe(3)
})
