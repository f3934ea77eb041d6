import { read, utils } from 'xlsx'
import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { shiftproof } from '../testing/command'
import { scratchPath } from '../testing/scratch'

const SHIFTS = [
  { name: 'Early', from: '06:00', to: '14:00' },
  { name: 'Night', from: '22:00', to: '06:00', minutes: 450 }
]
const PROBLEM = {
  ...{ from: '2027-03-01', days: 2, shifts: SHIFTS },
  workers: [
    { name: 'Ana', can: ['Forklift'], worked: ['Night'] },
    { name: 'Ben', details: { Grade: 'Packer' }, can: ['Packing'] }
  ],
  tasks: [
    { name: 'Forklift', places: { Early: 1 } },
    { name: 'Packing', places: { Night: 1 } }
  ],
  rules: [
    { kind: 'fill', weight: 100 },
    { kind: 'rest', hours: 11 },
    { kind: 'wish', works: false, weight: 1 }
  ]
}
const rota = (changes, ...args) =>
  shiftproof(
    'rota',
    scratchPath('problem.json', JSON.stringify({ ...PROBLEM, ...changes })),
    ...args
  )

test('it gives the best rota with what it misses, a workbook, and a proof that only holds as written', async () => {
  const [proof, book] = [scratchPath('proof.json'), scratchPath('rota.xlsx')]
  const json = JSON.parse((await rota({}, '--json', '--proof', proof, '--out', book)).out)
  expect(json).toMatchObject({ status: 'optimal', verified: true, cost: '103', bound: '103' })
  const entries = ['Ana 2027-03-02 Early', 'Ben 2027-03-01 Night', 'Ben 2027-03-02 Night']
  const textsOf = (all) => all.map(({ worker, date, shift }) => `${worker} ${date} ${shift}`)
  expect(textsOf(json.entries)).toEqual(entries)
  expect(json.missed[0]).toMatchObject({
    rule: 1,
    kind: 'fill',
    by: 1,
    message: expect.stringMatching(/^Early on Mon.* has 1 empty place/)
  })
  const rows = utils.sheet_to_json(Object.values(read(readFileSync(book)).Sheets)[0], {
    header: 1,
    defval: ''
  })
  expect(rows.filter(([name]) => /^(Ana|Ben)$/.test(name)).map((row) => row.slice(-2))).toEqual([
    ['', 'E'],
    ['N', 'N']
  ])

  expect(JSON.parse((await shiftproof('verify', proof, '--json')).out)).toMatchObject({
    verified: true,
    status: 'optimal'
  })
  const text = readFileSync(proof, 'utf8')
  for (const [from, to] of [
    ['"cost":"103"', '"cost":"3"'],
    ['[null,"Early"]', '["Early","Early"]'],
    ['"hours":11', '"hours":0'],
    ['"bound":103', '"bound":102']
  ]) {
    writeFileSync(proof, text.replace(from, to))
    expect([from, (await shiftproof('verify', proof)).code]).toEqual([from, 1])
  }
})

test('where there is none, it names the person and only the rules that clash', async () => {
  const must = {
    kind: 'wish',
    who: { names: ['Ana'] },
    works: true,
    shifts: ['Early'],
    days: ['Mon']
  }
  const { code, error } = await rota({
    rules: [...PROBLEM.rules, { kind: 'run', of: 'work', most: 5 }, must]
  })
  expect([code, error.trim().split('\n')]).toEqual([
    1,
    [
      'There is no rota, since these rules clash for Ana:',
      'Rule 2. For Ana: at least 11 hours of rest between shifts.',
      'Rule 5. For Ana: Early on Mon.'
    ]
  ])
})

test('a table can stand for the workers and tasks, with each shift’s places', async () => {
  const table = scratchPath(
    'skills.csv',
    'Name,Dock,Till\nNeeded Early,1,0\nNeeded Night,0,1\nAna Li,,2\nBen Roy,3,\n'
  )
  const { entries } = JSON.parse(
    (await rota({ table, days: 1, workers: undefined, tasks: undefined }, '--json')).out
  )
  expect(entries.map(({ worker, shift }) => `${worker} ${shift}`)).toEqual([
    'Ana Li Night',
    'Ben Roy Early'
  ])
})

test.each([
  [
    { rules: [{ kind: 'cover', shifts: ['Nihgt'], least: 1 }] },
    'rule 1: there is no shift called “Nihgt”'
  ],
  [{ rules: [{ kind: 'cover', who: { names: ['Anna'] }, least: 1 }] }, 'no worker called “Anna”'],
  [
    { rules: [{ kind: 'cover', who: { detail: 'Grade', is: 'Nurse' }, least: 1 }] },
    'it is for nobody'
  ],
  [{ rules: [{ kind: 'cover', days: ['2027-04-01'], least: 1 }] }, 'none of its days'],
  [{ rules: [{ kind: 'cover', least: 1, wieght: 5 }] }, 'wieght'],
  [{ shifts: [{ name: 'Early' }, SHIFTS[1]] }, 'it needs the hours of Early'],
  [{ days: 191 }, 'from 1 to 190']
])('what would be misread or is too large is refused: %j', async (changes, message) => {
  expect(await rota(changes)).toMatchObject({ code: 2, error: expect.stringContaining(message) })
})
