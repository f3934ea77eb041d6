import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { shiftproof } from '../testing/command'
import { scratchPath } from '../testing/scratch'

const CREW = 'Worker,Dock,Till\nAna,1,5\nBen,2,4\nCy,9,9\n'
const ROTATION = { periods: ['Am', 'Pm'], rules: [{ kind: 'rotate', each: true, running: 1 }] }

function solve(table, rules, ...args) {
  const text = typeof rules === 'string' ? rules : JSON.stringify(rules)
  return shiftproof(
    'solve',
    scratchPath('crew.csv', table),
    '--rules',
    scratchPath('rules.json', text),
    '--json',
    ...args
  )
}

async function planOf(...args) {
  const json = JSON.parse((await solve(...args)).out)
  const pairs = json.assignments.map(({ worker, task, period = '' }) =>
    `${period} ${worker} ${task}`.trim()
  )
  return { ...json, pairs: pairs.sort() }
}

test('a pin holds in its period, and a period has its own absences and places', async () => {
  const periods = ['Am', { name: 'Pm', absent: ['ben'], places: [['Till', 0]] }]
  const { pairs, places, status } = await planOf(
    CREW,
    { ...ROTATION, periods },
    '--pin',
    'Cy=Till@Am'
  )
  expect([status, places, pairs]).toEqual([
    'optimal',
    3,
    ['Am Ben Dock', 'Am Cy Till', 'Pm Ana Dock']
  ])
})

test('a repair from a period leaves the earlier ones as they were, and its moves name the period', async () => {
  const proof = scratchPath('proof.json')
  await solve(CREW, ROTATION, '--pin', 'Ana=Dock@Am', '--proof', proof)
  const { pairs, moves } = await planOf(
    CREW,
    ROTATION,
    '--keep',
    proof,
    '--from',
    'Pm',
    '--absent',
    'Ana'
  )
  expect(pairs).toEqual(['Am Ana Dock', 'Am Ben Till', 'Pm Ben Dock', 'Pm Cy Till'])
  expect(moves.map(({ worker, period }) => `${worker} ${period}`)).toEqual(['Ana Pm', 'Cy Pm'])
})

test('a search with no time gives a feasible plan, whose proof vouches for its bound and no more', async () => {
  const proof = scratchPath('proof.json')
  const { status, open, bound } = await planOf(
    CREW,
    ROTATION,
    '--time-limit',
    '1e-9',
    '--proof',
    proof
  )
  expect([status, open, bound]).toEqual([
    'feasible',
    { aim: 'total', value: '12', bound: '10', gap: '2' },
    '10'
  ])
  expect(JSON.parse((await shiftproof('verify', proof, '--json')).out)).toMatchObject({
    verified: true,
    status,
    bound
  })
  const boasting = scratchPath(
    'best.json',
    readFileSync(proof, 'utf8').replace('"feasible"', '"optimal"')
  )
  expect(await shiftproof('verify', boasting)).toMatchObject({
    code: 1,
    error: expect.stringContaining('shows “feasible”')
  })
})

test('columns of clock times under From and To are the workers’ hours, and no tasks', async () => {
  const table =
    'Worker,Capacity,From,To,Early,Late,Night\nFrom,,,,08:00,09:30,23:30\nTo,,,,10:00,11:00,01:00\nAna,3,07:00,12:00,1,1,1\nBen,3,09:00,02:00,2,2,5\n'
  expect((await planOf(table, { rules: [{ kind: 'no-overlap' }] })).pairs).toEqual([
    'Ana Early',
    'Ben Late',
    'Ben Night'
  ])
})

test('a second table of loads is matched by name, and must have every pair', async () => {
  const rules = (loads) => ({
    rules: [{ kind: 'limit', load: { file: scratchPath('loads.csv', loads) }, most: 5 }]
  })
  const loads = 'Worker,Till,Dock\nCy,1,1\nBen,7,2\nAna,3,6\n'
  expect((await planOf(CREW, rules(loads))).pairs).toEqual(['Ana Till', 'Ben Dock'])
  expect((await solve(CREW, rules(loads.replace('7', '')))).error).toContain('for Ben on Till')
})

test('a rule that names one of two namesakes says which it means', async () => {
  const rules = [{ kind: 'apart', who: { names: ['Ana', 'Ben'] } }]
  const { warnings } = await planOf(`${CREW}Ben,3,3\n`, { rules })
  expect(warnings.at(-1)).toMatch(/^The rules name Ben, .* write “Ben \(2\)” for the second/)
})

test.each([
  ['{"rules": [', 'this is not JSON'],
  [{ rules: [{ kind: 'rotate', runing: 1 }] }, 'rule 1, runing: There is no such field'],
  [{ rules: [{ kind: 'apart' }] }, 'rule 1, who: This field is missing'],
  [{ rules: [{ kind: 'rotate' }] }, 'needs a limit'],
  [{ rules: [{ kind: 'apart', who: { names: ['Ana', 'Bem'] } }] }, 'no worker called “Bem”'],
  [
    { rules: [{ kind: 'supervised', by: { detail: 'Grade', is: 'Senior' } }] },
    'detail called “Grade”'
  ],
  [{ rules: [{ kind: 'even', load: 'size' }] }, 'No task has a number as its Size'],
  [{ rules: Array(2).fill({ kind: 'even', load: 'cell' }) }, 'Only one rule'],
  [{ periods: ['Am', 'am'] }, 'two periods are called “am”']
])('%j is refused', async (rules, cause) => {
  expect(await solve(CREW, rules)).toMatchObject({ code: 2, error: expect.stringContaining(cause) })
})
