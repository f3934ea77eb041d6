import { expect, test } from 'vitest'
import { draftsOf } from './two-drafts'

const open = async (text) => ({
  name: '',
  rows: text.split('\n').map((line) => ({ cells: line.split(/[\t,]/).map((text) => ({ text })) }))
})

test.each(['Dock, Till', 'Line 1\nLine 2', 'Pack 1, small\nPack 2, large'])(
  '%j is only a list of names',
  async (tasks) => expect(await draftsOf('Ana', tasks, open)).toBeNull()
)

test('beside tasks with sizes, a comma in a person’s name is still no column', async () => {
  const { people, tasks } = await draftsOf('Ruiz, Ana\nWard, Ben', '101\t30\n102\t45', open)
  expect(tasks.roles).toEqual(['name', 'size'])
  expect(people.rows.map(({ cells }) => cells[0].text)).toEqual(['Ruiz, Ana', 'Ward, Ben'])
})

test('a column of the tasks that names a column of the people is their kind', async () => {
  const rooms = 'Room,Status,Minutes\n101,Departure,30\n102,Departure,30\n103,Deep clean,60'
  const { tasks } = await draftsOf('Name,Deep clean\nAna,yes\nBen,', rooms, open)
  expect(tasks.roles).toEqual(['name', 'kind', 'size'])
})
