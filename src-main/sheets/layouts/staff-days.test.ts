import { detailOf } from '@shared/problem/details'
import { withWorkerDetails } from '@shared/testing/notes'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { read } from '../../testing/books'
import { contentOf } from '../write/export'

const lastDays = ({ table }) => table.workers.map((worker) => detailOf(worker, 'Last day'))
const sheet = (...days) =>
  read(`Worker,Dock,Till,Last day\nAna,x,x,${days[0]}\nBen,x,,${days[1]}\nCy,,x,\n`)

test('a column of last days is no task, and its dates settle the order for each other', async () => {
  const found = await sheet('3/4/2027', '3/31/2027')
  expect(found.tasks).toEqual(['Dock', 'Till'])
  expect(lastDays(found)).toEqual(['2027-03-04', '2027-03-31', undefined])
})

test('a date that could be either of two days is not guessed', async () => {
  expect(lastDays(await sheet('3/4/2027', '5/5/2027'))).toEqual([
    '3/4/2027',
    '2027-05-05',
    undefined
  ])
})

test('a task that is called Last day stays a task', async () => {
  const { tasks } = await read('Worker,First day,Last day\nAna,1,2\nBen,3,4\n')
  expect(tasks).toEqual(['First day', 'Last day'])
})

test('the days come back from an export', async () => {
  const table = withWorkerDetails(tableOf([[1], [2]]), { 'Last day': ['2027-03-04'] })
  const bytes = await contentOf({ kind: 'table-csv', table, decimal: 'point' })
  expect(lastDays(await read(bytes))).toEqual(['2027-03-04', undefined])
})
