import { expect, test } from 'vitest'
import { shiftTable } from '../shift/make-problem'
import { newShift } from '../shift/shift'
import { applyShiftEdit } from '../shift/shift-edit'
import { notedTable } from '../testing/notes'
import { EMPTY_ROTA } from '../testing/rotas'
import { cellsOf } from '../testing/tables'
import { expiredPair, expiredPairs, onDate, pairsEnding, withExpired } from './expiry'

const table = notedTable(
  [
    [[1, '2027-03-03'], [2, '2027-04-01'], 3],
    [4, [null, '2027-01-01'], 6]
  ],
  { workers: ['Ana', 'Ben'], tasks: ['Weld', 'Pack', 'Dock'] }
)

test('a pair is valid on its last day, and "cannot" from the day after', () => {
  expect(onDate(table, '2027-03-03')).toBe(table)
  const after = onDate(table, '2027-03-04')
  expect(cellsOf(after)[0]).toEqual([null, 2, 3])
  expect(after.rows[1]).toBe(table.rows[1])
})

test('the table on a date still knows what has expired, and gives it back', () => {
  const after = onDate(table, '2027-05-01')
  expect(expiredPairs(after)).toEqual([
    { worker: 0, task: 1, until: '2027-04-01' },
    { worker: 0, task: 0, until: '2027-03-03' }
  ])
  expect(withExpired(after)).toEqual(table)
  expect(onDate(after, '2027-03-04')).toEqual(onDate(table, '2027-03-04'))
})

test('a date on a cell that is "cannot" anyway is no reason and no warning', () => {
  const after = onDate(table, '2027-03-20')
  expect(expiredPair(after, { worker: 1, task: 1 })).toBeNull()
  expect(pairsEnding(after, '2027-01-01', '2027-04-01').map(({ until }) => until)).toEqual([
    '2027-03-03',
    '2027-04-01'
  ])
})

const pair = { worker: table.workers[0].id, task: table.tasks[0].id }
const late = { shift: newShift('2027-03-04', 'Early'), rota: EMPTY_ROTA }

test.each(['pins', 'bars'])('%s on an expired pair are ignored', (kind) => {
  const setup = { ...late, shift: { ...late.shift, [kind]: [pair] } }
  expect(shiftTable(table, setup, { keep: null, recent: [] }).day).toBeUndefined()
})

test('a new pin on an expired pair is refused with the date', () => {
  expect(() => applyShiftEdit(table, late, { kind: 'pair', ...pair, as: 'pin' })).toThrow(
    'That pin was not set. Ana’s Weld ran out on Mar 3, 2027.'
  )
})
