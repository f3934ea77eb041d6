import { expect, test } from 'vitest'
import { shiftproof } from '../testing/command'
import { scratchPath } from '../testing/scratch'

const table = () =>
  scratchPath('costs.csv', 'Worker,Dock\nAna Li,1\nBen Roy,2\nBen Day,3\nCy Oh,4\n')
const rota = (last = 'Cy') =>
  scratchPath(
    'week.csv',
    `Name,2027-03-01,2027-03-02,2027-03-03,2027-03-04\n"Li, Ana",14:00,06:00,06:00,OFF\n${last},06:00,14:00,14:00,06:00\n`
  )
const solve = (file, date, code) =>
  shiftproof('solve', table(), '--rota', file, '--date', date, '--on', code, '--json')

test('only those who have the code that day are planned, and the rest are named', async () => {
  const { assignments, warnings } = JSON.parse((await solve(rota(), '2027-03-01', '06:00')).out)
  expect(assignments.map(({ worker }) => worker)).toEqual(['Cy Oh'])
  expect(warnings).toContain('Not on the rota, and so not planned: Ben Roy and Ben Day.')
})

test.each([
  ['Cy', '2027-03-09', '06:00', 'does not have 2027-03-09'],
  ['Cy', '2027-03-01', 'E', 'the rota has no code “E”'],
  ['Ben', '2027-03-01', '06:00', 'the table has Ben Roy and Ben Day']
])('%s on %s as %s is refused', async (name, date, code, cause) => {
  const { code: exit, out, error } = await solve(rota(name), date, code)
  expect([exit, out + error]).toEqual([2, expect.stringContaining(cause)])
})

test('a rota of clock times is never solved as costs', async () => {
  expect(await shiftproof('solve', rota())).toMatchObject({
    code: 2,
    error: expect.stringContaining('is a rota')
  })
})
