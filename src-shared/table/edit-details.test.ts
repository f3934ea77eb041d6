import { expect, test } from 'vitest'
import { tableOf } from '../testing/tables'
import { changeDetail, writeDetails } from './edit-details'

const plain = tableOf([[1], [2]])
const teams = writeDetails(plain, 'workers', [{ at: 1, details: [['Team', 'A']] }])

test('a detail keeps its values when renamed, and leaves nothing behind when removed', () => {
  const renamed = changeDetail(teams, 'workers', 'team', 'Crew')
  expect(renamed.workers.map(({ details }) => details)).toEqual([undefined, [['Crew', 'A']]])
  expect(renamed.detailNames).toEqual({ workers: ['Crew'], tasks: [] })
  expect(changeDetail(renamed, 'workers', 'Crew', null)).toEqual(plain)
})

test('a detail stays when its last value goes, and its name cannot be taken again', () => {
  const emptied = writeDetails(teams, 'workers', [{ at: 1, details: [['TEAM', null]] }])
  expect(emptied.workers).toEqual(plain.workers)
  expect(() => changeDetail(emptied, 'workers', null, ' team')).toThrow('already a detail')
})

test('a weight, budget or size takes only a number from 0 to a billion, also by renaming', () => {
  const set = (side, name, value) => () =>
    writeDetails(plain, side, [{ at: 0, details: [[name, value]] }])
  expect(set('workers', 'budget', -1)).toThrow('budget of W1: “-1” is not a number from 0')
  expect(set('tasks', 'Size', 'L')).toThrow('Size of T1')
  expect(set('workers', 'Size', 'L')).not.toThrow()
  expect(() => changeDetail(teams, 'workers', 'Team', 'Weight')).toThrow('Weight of W2: “A”')
})
