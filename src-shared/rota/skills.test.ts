import { expect, test } from 'vitest'
import { applyEdit } from '../table/edit'
import { tableOf } from '../testing/tables'
import { skillsOn } from './skills'

test('each crew’s able people are listed from the best, without those who have left', () => {
  const details = [
    [['Team', 'A']],
    [['Team', 'a']],
    [['Team', 'B']],
    [
      ['Team', 'B'],
      ['Last day', '2027-01-31']
    ]
  ]
  const table = applyEdit(
    tableOf([
      [5, null],
      [2, 3],
      [null, 1],
      [1, 1],
      [4, null]
    ]),
    {
      kind: 'write',
      workers: details.map((own, at) => ({ at, details: own })),
      tasks: []
    }
  )
  const able = (detail) =>
    skillsOn(table, '2027-02-01', detail).map(({ crew, ofTask }) => [
      crew,
      ...ofTask.map((one) => one.able)
    ])
  expect(able('Team')).toEqual([
    ['A', [1, 0], [1]],
    ['B', [], [2]],
    ['', [4], []]
  ])
  expect(able()).toEqual([['', [1, 4, 0], [2, 1]]])
})
