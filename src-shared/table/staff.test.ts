import { expect, test } from 'vitest'
import { attendanceOf } from '../shift/attendance'
import { withWorkerDetails } from '../testing/notes'
import { EMPTY_ROTA } from '../testing/rotas'
import { tableOf } from '../testing/tables'
import { applyEdit } from './edit'
import { staffProblems } from './staff'

const tableWith = (details) => withWorkerDetails(tableOf([[1], [2]]), details)
const offStaffIds = (table, { date }) =>
  attendanceOf(table, { shift: { date, name: 'Early' }, rota: EMPTY_ROTA }).offStaff
const setting = (table, ...details) =>
  applyEdit(table, { kind: 'write', workers: [{ at: 0, details }], tasks: [] })

test('the first and the last day are both working days', () => {
  const table = tableWith({ 'first DAY': ['2027-03-02'], 'Last day': ['2027-03-04'] })
  const off = [1, 2, 4, 5].map((day) => [...offStaffIds(table, { date: `2027-03-0${day}` })])
  expect(off).toEqual([[1], [], [], [1]])
})

test('dates under other names keep nobody out', () => {
  const table = tableWith({ 'Start date': ['2030-01-01'], 'End date': ['2020-01-01'] })
  expect(offStaffIds(table, { date: '2027-03-01' }).size).toBe(0)
})

test('an edit refuses what is no date, and a last day before the first', () => {
  const table = setting(tableOf([[1]]), ['First day', '2027-03-02'])
  expect(() => setting(table, ['Last day', 'soon'])).toThrow('Last day of W1: “soon” is not a date')
  expect(() => setting(table, ['Last day', '2027-03-01'])).toThrow('is before their first')
  expect(() => setting(table, ['Only when added', 'often'])).toThrow('not yes or no')
})

test('an imported day that is no date is ignored and reported', () => {
  const table = tableWith({
    'First day': ['3/4/2030', '2027-03-02'],
    'Last day': ['2031-01-01', '2027-03-01']
  })
  expect([...offStaffIds(table, { date: '2027-03-01' })]).toEqual([2])
  expect(staffProblems(table)).toEqual([
    'First day of W1 is ignored: “3/4/2030” is not a date written like 2027-03-31.',
    'The last day of W2, Mar 1, 2027, is before their first, Mar 2, 2027. They are in no shift.'
  ])
})
