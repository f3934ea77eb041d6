import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { version } from '../../package.json'
import { withCell, workbook } from '../testing/books'
import { scratchPath } from '../testing/scratch'
import { run } from './program'

async function shiftproof(...args) {
  const written = { out: '', error: '' }
  const code = await run(args, {
    out: (text) => (written.out += text),
    error: (text) => (written.error += text)
  })
  return {
    code,
    ...written,
    json: args.includes('--json') && written.out && JSON.parse(written.out)
  }
}

const costs = () =>
  scratchPath('costs.csv', 'Worker,Dock,Till,Safe\nAna,9.25,12,\nBen,8,10.50,\nCy,20,,\n')

describe('solve', () => {
  test('plans nobody after their last day', async () => {
    const file = scratchPath(
      'staff.csv',
      'Worker,Last day,Dock,Till\nAna,2027-03-01,1,9\nBen,,2,3\n'
    )
    const on = async (date) => (await shiftproof('solve', file, '--date', date, '--json')).json
    expect((await on('2027-03-01')).filled).toBe(2)
    expect(await on('2027-03-02')).toMatchObject({
      filled: 1,
      warnings: expect.arrayContaining(['Ana left on Mar 1, 2027, and is not planned.'])
    })
  })

  test('takes a date only if it is a day of the calendar', async () => {
    expect((await shiftproof('solve', costs(), '--date', '2028-02-29')).code).toBe(0)
    expect(await shiftproof('solve', costs(), '--date', '2027-02-29')).toMatchObject({
      code: 2,
      error: expect.stringContaining('It must be a date, written as 2027-03-01.')
    })
  })

  test('prints the plan as JSON, with exact amounts', async () => {
    const { code, json } = await shiftproof('solve', costs(), '--json')
    expect(code).toBe(0)
    expect(json).toEqual({
      doubts: [],
      status: 'optimal',
      verified: true,
      total: '19.75',
      filled: 2,
      places: 3,
      assignments: [
        { worker: 'Ana', task: 'Dock', cost: '9.25', count: 1 },
        { worker: 'Ben', task: 'Till', cost: '10.5', count: 1 }
      ],
      unfilled: [{ task: 'Safe', missing: 1 }],
      idle: ['Cy'],
      shortfalls: [
        {
          tasks: ['Safe'],
          workers: [],
          missing: 1,
          message: 'Safe is 1 person short. Nobody who is in can do it.'
        }
      ],
      warnings: [expect.stringContaining('3 workers and 3 tasks from A1:D4')]
    })
  })

  test('prints the plan for people, with the guesses on standard error', async () => {
    const { out, error } = await shiftproof('solve', costs(), '--maximize')
    expect(out).toMatch(/Ana +Till +12\n[^]*2 of 3 places filled · total score 32 · proven best\n$/)
    expect(error).toContain('Note: Read 3 workers')
  })

  test.each([
    [['--cannot', '9.250'], '20'],
    [['--mark', '20=1'], '11.5'],
    [['--exclude', 'ana'], '30.5'],
    [['--range', 'A1:B4'], '8'],
    [['--fill', 'worthwhile'], '0']
  ])('takes %j', async (options, total) => {
    expect((await shiftproof('solve', costs(), '--json', ...options)).json.total).toBe(total)
  })

  test('gives timing only when asked', async () => {
    const { json } = await shiftproof('solve', costs(), '--json', '--timing')
    expect(Object.keys(json.timing)).toEqual(['readMs', 'solveMs', 'verifyMs'])
  })

  test('says when it rounds', async () => {
    const { json } = await shiftproof(
      'solve',
      scratchPath('thirds.csv', `,A,B\nAna,${1 / 3},7`),
      '--json'
    )
    expect(json.warnings.at(-1)).toContain('rounded to the nearest 0.0000000000001.')
  })

  test('exits 1 when no plan fills every place, with a proof of that and no plan file', async () => {
    const [out, proof] = [scratchPath('plan.csv'), scratchPath('proof.json')]
    const { code, json } = await shiftproof(
      'solve',
      costs(),
      '--fill',
      'all',
      '--json',
      '--out',
      out,
      '--proof',
      proof
    )
    expect({ code, ...json }).toMatchObject({
      code: 1,
      status: 'infeasible',
      verified: true,
      total: null,
      assignments: []
    })
    expect(existsSync(out)).toBe(false)
    expect(await shiftproof('verify', proof)).toMatchObject({
      code: 0,
      out: expect.stringContaining('No plan fills every place')
    })
  })

  test.each([
    [() => [scratchPath('typo.csv', ',A,B\nAna,1,2\nBen,3,4x')], 'C3 has “4x”'],
    [() => ['no-such.csv'], 'There is no file'],
    [() => [costs(), '--fill', 'some'], 'most, all, worthwhile'],
    [() => [costs(), '--range', 'top'], 'not a range'],
    [() => [costs(), '--mark', 'x'], '--mark takes'],
    [() => [costs(), '--out', 'plan.pdf'], '.xlsx or .csv'],
    [() => ['same.csv', '--out', './same.csv'], 'would be overwritten'],
    [() => [], 'missing required argument']
  ])('exits 2 on bad input or usage (%#)', async (args, cause) => {
    expect(await shiftproof('solve', ...args())).toMatchObject({
      code: 2,
      out: '',
      error: expect.stringContaining(cause)
    })
  })
})

describe('read', () => {
  const sheet = () =>
    scratchPath(
      'skills.csv',
      'Name,Team,Dock,Till,K9\nAna,A,Expert until 2030-06-30,Trainee,Expert\nBen,B,Trainee,Expert,Trainee\n'
    )

  test('prints the import screen’s suggestion as JSON, with what has expired as null', async () => {
    const { code, json } = await shiftproof(
      'read',
      sheet(),
      '--date',
      '2030-07-01',
      '--role',
      'column E=left-out',
      '--json'
    )
    expect([code, json]).toMatchObject([
      0,
      {
        kind: 'table',
        goal: 'score',
        workers: [{ name: 'Ana', capacity: 1, details: { Team: 'A' } }, { name: 'Ben' }],
        tasks: [{ name: 'Dock', places: 1, details: {} }, { name: 'Till' }],
        cells: [
          [null, 1],
          [1, 4]
        ],
        questions: [],
        badCells: 0
      }
    ])
  })

  test('exits 0 with bad cells, and names them', async () => {
    const { code, out } = await shiftproof(
      'read',
      scratchPath('typo.csv', ',A,B\nAna,1,2\nBen,3,4x')
    )
    expect([code, out]).toEqual([0, expect.stringContaining('C3 has “4x”')])
  })

  test('solve takes the same suggestion only with --suggested, and minds the last valid day', async () => {
    const solve = (...options) =>
      shiftproof('solve', sheet(), '--exclude', 'K9', '--json', ...options)
    expect(await solve()).toMatchObject({ code: 2, error: expect.stringContaining('--suggested') })
    expect((await solve('--suggested', '--date', '2030-06-30')).json.total).toBe('8')
    const { json } = await solve('--suggested', '--date', '2030-07-01')
    expect([json.total, json.warnings.at(-1)]).toEqual(['2', 'Ana’s Dock ran out on Jun 30, 2030.'])
  })

  test('a role for a name that the sheet does not have is refused', async () => {
    expect(await shiftproof('read', sheet(), '--role', 'Taem=detail')).toMatchObject({
      code: 2,
      error: expect.stringContaining('names no row or column')
    })
  })

  test('a role that does not exist is refused with those that do', async () => {
    expect(await shiftproof('read', sheet(), '--role', 'Team=crew')).toMatchObject({
      code: 2,
      error: expect.stringContaining('detail, capacity, places, left-out')
    })
  })
})

describe('the day', () => {
  const crew = () => scratchPath('crew.csv', 'Worker,Dock,Till\nAna,1,2\nBen,2,4\nCy=C,9,9\n')
  const pairs = ({ json }) => json.assignments.map(({ worker, task }) => `${worker} ${task}`)

  test.each([
    [
      ['--absent', 'ana'],
      ['Ben Dock', 'Cy=C Till']
    ],
    [
      ['--pin', 'Cy=C=Dock'],
      ['Ana Till', 'Cy=C Dock']
    ],
    [
      ['--bar', 'Ana=Till'],
      ['Ana Dock', 'Ben Till']
    ],
    [['--absent', 'Ana', '--absent', 'Cy=C', '--must', 'Till'], ['Ben Till']],
    [['--absent', 'Ana', '--absent', 'Cy=C', '--optional', 'Dock'], ['Ben Till']]
  ])('takes %j', async (options, wanted) => {
    expect(pairs(await shiftproof('solve', crew(), '--json', ...options))).toEqual(wanted)
  })

  test('--keep repairs a plan with the fewest changes, and that has a proof too', async () => {
    const [first, second] = [scratchPath('first.json'), scratchPath('second.json')]
    await shiftproof('solve', crew(), '--proof', first)
    const repaired = await shiftproof(
      'solve',
      crew(),
      '--keep',
      first,
      '--absent',
      'Ben',
      '--proof',
      second,
      '--json'
    )
    expect(pairs(repaired)).toEqual(['Ana Till', 'Cy=C Dock'])
    expect(repaired.json.moves.map(({ message }) => message)).toEqual([
      'Ben is out, so comes off Dock.',
      'Cy=C takes Dock.'
    ])
    expect((await shiftproof('verify', second)).out).toContain('total 11 · proven best repair')
    expect((await shiftproof('solve', crew(), '--keep', second)).error).toContain(
      'taken to be in now: Ben'
    )
  })

  test.each([
    [['--absent', 'Di'], 'no worker called “Di”'],
    [['--pin', 'Ana'], 'is not WORKER=TASK'],
    [['--pin', 'Ana=Safe'], 'names a task'],
    [['--pin', 'Ana=Dock', '--pin', 'Ben=Dock'], 'Ana and Ben are pinned to Dock'],
    [['--spread', '-1'], '--spread takes']
  ])('exits 2 for %j', async (options, cause) => {
    expect(await shiftproof('solve', crew(), ...options)).toMatchObject({
      code: 2,
      error: expect.stringContaining(cause)
    })
  })
})

describe('dispatch', () => {
  const team = () =>
    scratchPath(
      'team.csv',
      'Worker,Call,Visit,Capacity,Budget\nAna,5,50,2,3\nBen,4,,1,2\nSize,1,2,,\n'
    )
  const dispatch = (arrivals, ...options) =>
    shiftproof(
      'dispatch',
      team(),
      '--arrivals',
      scratchPath('list.txt', arrivals),
      '--json',
      ...options
    )

  test.each([
    ['cheapest', ['Ben', 'Ana', 'Ana', null], '3', { value: '3', exact: true }],
    ['round-robin', ['Ana', 'Ben', 'Ana', null], '3', { value: '3', exact: true }],
    ['budget', ['Ben', 'Ana', 'Ana', 'Ben'], '4.5', { value: '4.5', exact: false }]
  ])('%s', async (policy, workers, value, hindsight) => {
    const { json } = await dispatch('Task\ncall\nCall\nVisit\n\nCall;0,5\n', '--policy', policy)
    expect(json).toMatchObject({
      decisions: workers.map((worker) => ({ worker })),
      value,
      hindsight
    })
    expect(json).not.toHaveProperty('meanValue')
  })

  test('a seed repeats a run, and trials give a mean', async () => {
    const again = () =>
      dispatch('Call\nVisit\nVisit\n', '--policy', 'ranking', '--seed', '7', '--trials', '3000')
    const { json } = await again()
    expect((await again()).json).toEqual(json)
    // All three are served when Ben's one copy draws lower than both of Ana's.
    expect(json.meanValue).toBeCloseTo(2 + 1 / 3, 1)
  })

  test.each([
    ['Call\nLunch\n', ['--policy', 'ranking'], 'Line 2 of the arrivals has “Lunch”'],
    ['Call,30 min\nCall,2h\n', ['--policy', 'budget'], 'in the unit of the budgets'],
    ['Call,1.250\n', ['--policy', 'budget'], 'not plainly a size'],
    ['Call\n', ['--policy', 'ranking', '--overrun'], 'goes with --policy budget'],
    ['Call\n', ['--policy', 'ranking', '--trials', '0'], 'whole number from 1']
  ])('exits 2 for %j with %j', async (arrivals, options, cause) => {
    expect(await dispatch(arrivals, ...options)).toMatchObject({
      code: 2,
      error: expect.stringContaining(cause)
    })
  })
})

describe('verify', () => {
  async function written(option, name) {
    const path = scratchPath(name)
    await shiftproof('solve', costs(), option, path)
    expect(await shiftproof('verify', path, '--json')).toMatchObject({
      code: 0,
      json: { verified: true, total: '19.75' }
    })
    return readFileSync(path)
  }

  test.each([
    ['[20]', '[1]', 'leave room for'],
    ['"total":"19.75"', '"total":"19"', 'gives the total as 19'],
    ['"status":"optimal"', '"status":"infeasible"', 'the proof shows “optimal”']
  ])('exits 1 for a proof file with %s changed to %s', async (from, to, reason) => {
    const text = String(await written('--proof', 'proof.json')).replace(from, to)
    expect(await shiftproof('verify', scratchPath('changed.json', text))).toMatchObject({
      code: 1,
      error: expect.stringContaining(reason)
    })
  })

  test.each([
    ['a cheaper cell', 3, 'C5', 1, 'leave room for'],
    ['a cell that is cheaper by less than a unit', 3, 'D3', 11.7499, 'rounds the table more'],
    ['a task added beside the table', 3, 'F1', 4, 'does not cover'],
    ['a plan by worker that differs', 2, 'C5', 2, 'by worker differ']
  ])('exits 1 for a workbook with %s', async (_, sheet, address, value, reason) => {
    const bytes = withCell(await written('--out', 'plan.xlsx'), sheet, address, value)
    expect(await shiftproof('verify', scratchPath('changed.xlsx', bytes))).toMatchObject({
      code: 1,
      error: expect.stringContaining(reason)
    })
  })

  test('exits 2 for a file that holds no proof', async () => {
    for (const path of [costs(), scratchPath('other.xlsx', workbook({ S: [[1]] }))])
      expect((await shiftproof('verify', path)).code).toBe(2)
  })
})

test('--help and --version exit 0, and a misspelt command does not open the app', async () => {
  expect(await shiftproof('--version')).toMatchObject({ code: 0, out: `${version}\n` })
  expect(await shiftproof('solve', '--help')).toMatchObject({
    code: 0,
    out: expect.stringContaining('--maximize')
  })
  expect(await shiftproof('slove')).toMatchObject({
    code: 2,
    error: expect.stringContaining('neither a command nor a file')
  })
})
