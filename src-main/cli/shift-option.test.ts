import { expect, test } from 'vitest'
import { shiftproof } from '../testing/command'
import { scratchPath } from '../testing/scratch'

const SHEET =
  'Name,Dock,Till\nNeeded Early,2,1\nNeeded Late,1,0\nNeeded Late Sat,-,1\nAna Li,4,2\nBen Roy,3,3\nCy Oh,1,4\n'
const solve = (...args) =>
  shiftproof('solve', scratchPath('needs.csv', SHEET), '--maximize', '--json', ...args)

test.each([
  ['Early', '2027-03-05', 'Ana Li Dock, Ben Roy Dock, Cy Oh Till'],
  ['late', '2027-03-05', 'Ana Li Dock'],
  ['Late', '2027-03-06', 'Cy Oh Till']
])('--shift %s on %s takes that row’s places', async (shift, date, plan) => {
  const { assignments, doubts } = JSON.parse((await solve('--shift', shift, '--date', date)).out)
  expect([assignments.map(({ worker, task }) => `${worker} ${task}`).join(', '), doubts]).toEqual([
    plan,
    []
  ])
})

test('without it the first row is used and the others are doubted, and a shift that has no row is refused or noted', async () => {
  const { assignments, doubts } = JSON.parse((await solve()).out)
  expect([assignments.length, doubts[0].message]).toEqual([
    3,
    expect.stringContaining('“Needed Late”')
  ])
  const { code, out, error } = await solve('--shift', 'Erly')
  expect([code, out + error]).toEqual([
    2,
    expect.stringContaining('It has rows for Early and Late.')
  ])
  expect(JSON.parse((await solve('--shift', 'Night')).out).warnings.join()).toContain(
    'the table’s own places'
  )
})
