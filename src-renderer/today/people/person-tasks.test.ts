import { notedTable } from '@shared/testing/notes'
import { expect, test } from 'vitest'
import { tasksOfPerson } from './person-tasks'

test('a person’s tasks show as marks with their dates, also those that have run out', () => {
  const table = notedTable([[['Expert', '2027-03-03'], [2, '2027-03-04'], null, 'Expert']], {
    marks: [{ text: 'Expert', value: 4 }]
  })
  expect(tasksOfPerson(table, 0, '2027-03-04')).toEqual([
    { task: 0, cell: 'Expert', validity: 'Ran out on Mar 3, 2027', hasExpired: true },
    { task: 1, cell: '2', validity: 'Valid until Mar 4, 2027', hasExpired: false },
    { task: 3, cell: 'Expert', validity: '', hasExpired: false }
  ])
})
