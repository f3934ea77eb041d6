import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { matchNames } from './crew'

test('a pasted list may be lines, tabs or commas, and keeps a name with a comma whole', () => {
  const table = tableOf([[1], [1], [1], [1]], { workers: ['Smith, J.', 'Ana', 'Ben', 'Cy'] })
  const [smith, ana, ben] = table.workers.map(({ id }) => id)
  expect(matchNames(table, 'smith, j.\tANA \r\n\r\nBen, Di\nAna')).toEqual({
    ids: [smith, ana, ben],
    unknown: ['Di']
  })
})

test('a name without its accents, or last name first, is found if it fits only one worker', () => {
  const table = tableOf([[1], [1], [1]], { workers: ['Zoë Bakker', 'René', 'Renè'] })
  expect(matchNames(table, 'Bakker, Zoe\nRene')).toEqual({
    ids: [table.workers[0].id],
    unknown: ['Rene']
  })
})
