import { Refusal } from '@shared/base/refusal'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { read, workbook } from '../../testing/books'

/** Rows are separated by " / ". */
const csv = (text, choices) => read(text.replaceAll(' / ', '\n'), choices)
const PLAIN = {
  workers: ['Ana', 'Ben', 'Cy'],
  tasks: ['Dock', 'Till'],
  cells: [
    [11, 12],
    [13, null],
    [15, 16]
  ],
  bad: []
}

describe('the same table is found', () => {
  test.each([
    ['with an empty corner', ',Dock,Till / Ana,11,12 / Ben,13, / Cy,15,16'],
    [
      'under titles and settings',
      'Early shift / Week,12 / Site:,4 /  / Worker,Dock,Till / Ana,11,12 / Ben,13, / Cy,15,16'
    ],
    ['away from the corner', ',, / ,,Rota / ,,,Dock,Till / ,,Ana,11,12 / ,,Ben,13 / ,,Cy,15,16'],
    ['under a second header', 'Name,Inside, / ,Dock,Till / Ana,11,12 / Ben,13, / Cy,15,16'],
    ['over a row of units', 'Worker,Dock,Till / ,min,min / Ana,11,12 / Ben,13, / Cy,15,16'],
    [
      'with totals and a legend',
      'Worker,Dock,Till,Total / Ana,11,12,23 / Ben,13,x,13 / Cy,15,16,31 / Total,39,28, / x = cannot'
    ],
    ['with totals that have no name', 'Worker,Dock,Till / Ana,11,12 / Ben,13, / Cy,15,16 / ,39,28'],
    ['with gaps between its rows', 'Worker,Dock,Till /  / Ana,11,12 /  / Ben,13, /  / Cy,15,16'],
    ['with a gap between its columns', 'Worker,Dock,,Till / Ana,11,,12 / Ben,13,, / Cy,15,,16'],
    [
      'with its header repeated',
      'Worker,Dock,Till / Ana,11,12 / Worker,Dock,Till / Ben,13, / Cy,15,16'
    ],
    [
      'over a later block',
      'Cost,Dock,Till / Ana,11,12 / Ben,13, / Cy,15,16 /  / Plan,Dock,Till / Ana,1,0 / Ben,0,1'
    ],
    [
      'over a remark with a number',
      'Worker,Dock,Till / Ana,11,12 / Ben,13, / Cy,15,16 /  / Target,40'
    ],
    [
      'beside a legend',
      'Worker,Dock,Till,,Key / Ana,11,12,,Minutes / Ben,13,,,Blank is cannot / Cy,15,16'
    ],
    [
      'among ids, teams and notes',
      'Staff no.,Name,Team,Dock,Till,Notes / 71,Ana,Red,11,12,Late / 72,Ben,Red,13,, / 73,Cy,Blue,15,16,'
    ],
    ['with the names last', 'Dock,Till,Name / 11,12,Ana / 13,,Ben / 15,16,Cy'],
    ['with tasks in rows', 'Task \\ Worker,Ana,Ben,Cy / Dock,11,13,15 / Till,12,,16'],
    ['with a heading over the workers', ',Staff / ,Ana,Ben,Cy / Dock,11,13,15 / Till,12,,16'],
    [
      'over a legend with numbers',
      'Worker,Dock,Till / Ana,11,12 / Ben,13, / Cy,15,16 / Key: / Quick,1 / Slow,3'
    ],
    [
      'over a footer',
      'Worker,Dock,Till / Ana,11,12 / Ben,13, / Cy,15,16 / Target,3,3 / Updated,12/03/2026'
    ],
    [
      'under a strip of facts',
      'Site,Week,Year / Leeds,12,2026 /  / Worker,Dock,Till / Ana,11,12 / Ben,13, / Cy,15,16'
    ],
    [
      'after a role and a clock number',
      'Role,Employee,Clock no,Dock,Till / Lead,Ana,41,11,12 / Temp,Ben,37,13, / Temp,Cy,25,15,16'
    ],
    [
      'as a list with no header',
      'Ana,Dock,11 / Ana,Till,12 / Ben,Dock,13 / Cy,Dock,15 / Cy,Till,16'
    ],
    [
      'as a list with a role and a second number',
      'Name,Role,Task,Cost,Distance / Ana,Lead,Dock,11,1 / Ana,Lead,Till,12,1 / Ben,Temp,Dock,13,1 / Cy,Temp,Dock,15,1 / Cy,Temp,Till,16,1'
    ],
    [
      'as a list',
      'Employee,Station,Minutes / Ana,Dock,11 / Ana,Till,12 / Ben,Dock,13 / Cy,Till,16 / cy ,Dock,15'
    ],
    [
      'as a list in another order',
      'Cost,Task,Note,Worker / 11,Dock,,Ana / 12,Till,new,Ana / 13,Dock,,Ben / 15,Dock,,Cy / 16,Till,,Cy'
    ],
    [
      'as a grouped list',
      'Worker,Task,Cost / Ana,Dock,11 / ,Till,12 / Ben,Dock,13 / Cy,Dock,15 / ,Till,16'
    ],
    [
      'as a list with unknown headings',
      'Wer,Was,Preis / Ana,Dock,11 / Ana,Till,12 / Ben,Dock,13 / Cy,Dock,15 / Cy,Till,16'
    ]
  ])('%s', async (_, text) => {
    expect(await csv(text)).toMatchObject(PLAIN)
  })

  test('on the first sheet that has one, or on the one chosen', async () => {
    const book = workbook({
      Cover: [['Rota'], ['Week', 12], ['Day', 3]],
      Early: [
        ['', 'A', 'B'],
        ['Ana', 1, 2]
      ],
      Late: [
        ['', 'A', 'B'],
        ['Ben', 3, 4]
      ]
    })
    expect((await read(book)).workers).toEqual(['Ana'])
    expect((await read(book, { sheet: 'late' })).workers).toEqual(['Ben'])
    await expect(read(book, { sheet: 'Night' })).rejects.toThrow('has “Cover”, “Early” and “Late”')
  })

  test.each(['A2:C5', 'B3:C5', 'A2:Z99'])('in the range %s', async (range) => {
    expect(
      await csv('Rota / Worker,Dock,Till / Ana,11,12 / Ben,13, / Cy,15,16', { range })
    ).toMatchObject(PLAIN)
  })
})

describe('names', () => {
  test('numbers that count up are names', async () => {
    expect(await csv('Machine,1,2 / 1,9,8 / 2,7,6')).toMatchObject({
      workers: ['1', '2'],
      tasks: ['1', '2'],
      cells: [
        [9, 8],
        [7, 6]
      ]
    })
  })

  test('a block of bare numbers loses no row or column to names', async () => {
    expect(await csv('4,1,3 / 2,0,5')).toMatchObject({
      workers: ['Worker 1', 'Worker 2'],
      cells: [
        [4, 1, 3],
        [2, 0, 5]
      ]
    })
  })

  test('names with no header over them lose no worker', async () => {
    expect((await csv('Ana,3,14 / Ben,12,5')).workers).toEqual(['Ana', 'Ben'])
  })

  test('a list keeps apart people who share a last name, or a name but no id', async () => {
    expect(
      (await csv('Last name,First name,Task,Cost / Li,Ana,Dock,1 / Li,Tom,Till,2')).workers
    ).toEqual(['Li Ana', 'Li Tom'])
    expect((await csv('Employee ID,Name,Task,Cost / 1,Ana,Dock,1 / 2,Ana,Till,2')).workers).toEqual(
      ['Ana', 'Ana (2)']
    )
  })

  test('two headers make one name, and a merged number counts for each cell under it', async () => {
    const rows = [
      ['Name', 'Early', undefined, 'Late', undefined, 'Capacity'],
      [undefined, 'Dock', 'Till', 'Dock', 'Till'],
      ['Ana', 1, undefined, 3, 4, 2],
      ['Ben', 5, 6, 7, 8, 1]
    ]
    expect(
      await read(workbook({ S: rows }, { '!merges': [{ s: { r: 2, c: 1 }, e: { r: 2, c: 2 } }] }))
    ).toMatchObject({
      tasks: ['Early Dock', 'Early Till', 'Late Dock', 'Late Till'],
      cells: [
        [1, 1, 3, 4],
        [5, 6, 7, 8]
      ],
      capacities: [2, 1]
    })
  })

  test('first and last names are joined', async () => {
    expect((await csv('First name,Last name,Dock,Till / Ana,Li,1,2')).workers).toEqual(['Ana Li'])
  })

  test('Max is a person, and Phone a task, unless their cells say otherwise', async () => {
    expect(await csv('Worker,Phone,Email / Ana,1,2 / Ben,3,4 / Max,2,2')).toMatchObject({
      workers: ['Ana', 'Ben', 'Max'],
      tasks: ['Phone', 'Email']
    })
    expect((await csv('Worker,Phone,Email / Ana,1,2 / Ben,3,4 / Max,3,4')).workers).toEqual([
      'Ana',
      'Ben'
    ])
  })

  test('a line that was left out can be read after all, and the other way round', async () => {
    const lines = [
      ['weight', true],
      ['dock', false]
    ]
    expect((await csv('Worker,Dock,Weight / Ana,1,2', { lines })).tasks).toEqual(['Weight'])
  })

  test('a repeated name is numbered, or the last counts', async () => {
    const text = 'Worker,A,B / Ana,1,2 / ana,3,4'
    expect(await csv(text)).toMatchObject({
      workers: ['Ana', 'ana (2)'],
      said: expect.stringContaining('more than once')
    })
    expect((await csv(text, { repeated: 'last' })).cells).toEqual([[3, 4]])
  })

  test('of form answers, the latest counts wherever it stands', async () => {
    const form =
      'Timestamp,Email address,Your name,Rate it [Dock],Rate it [Till] / 13/03/2026 9:00,a@x.test,Ana,5,1 / 02/03/2026 17:00,a@x.test,ana,2,2 / 02/03/2026 18:00,b@x.test,Ben,3,4'
    expect(await csv(form)).toMatchObject({
      workers: ['Ana', 'Ben'],
      tasks: ['Dock', 'Till'],
      cells: [
        [5, 1],
        [3, 4]
      ]
    })
  })

  test('hidden rows count, with a warning, unless they are to be skipped', async () => {
    const book = workbook(
      {
        S: [
          ['', 'A', 'B'],
          ['Ana', 1, 2],
          ['Ben', 3, 4]
        ]
      },
      { '!rows': [{}, { hidden: true }] }
    )
    expect(await read(book)).toMatchObject({
      workers: ['Ana', 'Ben'],
      said: expect.stringContaining('row 2 is hidden')
    })
    expect((await read(book, { hidden: 'skip' })).workers).toEqual(['Ben'])
  })
})

describe('capacities and places', () => {
  test.each([
    'Worker,Dock,Till,Max. tasks / Ana,1,2,2 / Ben,3,4, /  / Head count,3,0,',
    'Needed,3,0 / Worker,Dock,Till,Max / Ana,1,2,2 / Ben,3,4,1',
    'Worker,Dock,Till,Max jobs per day / Ana,1,2,2 / Ben,3,4,yes / No. of staff,3,0',
    'Task,Ana,Ben,Needed / Dock,1,3,3 / Till,2,4,- / Capacity,2,1,',
    'Worker,Task,Cost,Capacity,Needed / Ana,Dock,1,2,3 / Ana,Till,2,2,0 / Ben,Dock,3,,3 / Ben,Till,4,,'
  ])('are read from %s', async (text) => {
    expect(await csv(text)).toMatchObject({
      capacities: [2, 1],
      places: [3, 0],
      cells: [
        [1, 2],
        [3, 4]
      ]
    })
  })

  test('must be whole', async () => {
    expect((await csv('Worker,A,Capacity / Ana,1,1.5 / Needed,two,')).bad).toEqual(['C2', 'B3'])
  })
})

describe('values', () => {
  test('among numbers, marks mean "cannot" and 0 is a cost', async () => {
    expect((await csv(',A,B,C,D / Ana,x,-,N/A,0 / Ben,No,M,∞,1e15')).cells).toEqual([
      [null, null, null, 0],
      [null, null, null, null]
    ])
  })

  test('without numbers, a tick, x or yes means "can"', async () => {
    expect((await csv(',A,B,C / Ana,✔️,X,Yes / Ben,no,,✗')).cells).toEqual([
      [0, 0, 0],
      [null, null, null]
    ])
  })

  test('a column of counts does not turn a table of x into "cannot"', async () => {
    expect((await csv('Name,A,B,Skills / Ana,x,,1 / Ben,x,x,2')).cells).toEqual([
      [0, null],
      [0, 0]
    ])
  })

  test('one clear cell settles the decimal mark of the rest, and otherwise it is asked', async () => {
    expect(await read('\tA\tB\nAna\t1,250\t2,5')).toMatchObject({ cells: [[1.25, 2.5]], said: '' })
    expect(await read('\tA\tB\nAna\t1,250\t2')).toMatchObject({
      cells: [[1250, 2]],
      said: expect.stringContaining('could be 1250 or 1.25')
    })
    expect((await read('\tA\tB\nAna\t1,250\t2', { decimal: 'comma' })).cells).toEqual([[1.25, 2]])
  })

  test('the noise of floating point is not a digit', async () => {
    expect(
      (
        await read(
          workbook({
            S: [
              ['', 'A', 'B'],
              ['Ana', 0.1 + 0.2, 1 / 3]
            ]
          })
        )
      ).cells
    ).toEqual([[0.3, 1 / 3]])
  })

  test.each([
    ['typos, all at once', ',A,B / Ana,1O,2 / Ben,3,soon / Cy,O,1', ['B2', 'C3', 'B4']],
    ['the other decimal mark', ';A;B / Ana;1,5;2,5 / Ben;3.5;4', ['B3']],
    ['another unit', ',A,B / Ana,10 min,20 mins / Ben,1 h,5 min', ['B3']],
    ['a unit among bare numbers', ',A,B / Ana,10,20 / Ben,1 h,5', ['B3']],
    ['a row shifted by a comma', 'Worker,A,B / Ana,1,2 / Ben,3,5,4 / Cy,5,6', ['D3']],
    ['values without a name', 'Worker,A,B / Ana,1,2 / ,3,4 / Cy,5,6', ['A3']],
    ['a pair listed with two values', 'Worker,Task,Cost / Ana,A,1 / Ana,A,2', ['C3']]
  ])('bad cells: %s', async (_, text, bad) => {
    expect((await csv(text)).bad).toEqual(bad)
  })

  test('a bad cell can be mended without touching the file', async () => {
    expect(await csv(',A,B / Ana,1O,2 / Ben,3,4', { mended: [['B2', '10']] })).toMatchObject({
      cells: [
        [10, 2],
        [3, 4]
      ],
      bad: []
    })
  })
})

describe('skills matrices', () => {
  test.each([
    [
      ',A,B / Ana,I,U / Ben,O,',
      [
        [1, 3],
        [4, null]
      ],
      'score'
    ],
    [
      ',A,B / Ana,Trainee,Expert / Ben,Not trained,x',
      [
        [1, 4],
        [null, null]
      ],
      'score'
    ],
    [
      ',A,B / Ana,1st choice,2nd choice / Ben,Third,',
      [
        [1, 2],
        [3, null]
      ],
      'cost'
    ],
    [
      ',A,B / Ana,1,0 / Ben,0,1',
      [
        [1, null],
        [null, 1]
      ],
      'score'
    ],
    [
      'Skill levels / Name,A,B / Ana,5,0 / Ben,2,3',
      [
        [5, null],
        [2, 3]
      ],
      'score'
    ],
    [
      ',A,B / Ana,5,0 / Ben,2,3',
      [
        [5, null],
        [2, 3]
      ],
      'score'
    ],
    [
      ',A,B / Ana,1,2 / Ben,2,1',
      [
        [1, 2],
        [2, 1]
      ],
      'cost'
    ],
    [
      'Minutes,A,B / Ana,5,0 / Ben,2,3',
      [
        [5, 0],
        [2, 3]
      ],
      'cost'
    ],
    [
      ',A,B / Ana,12,9999 / Ben,20,30',
      [
        [12, null],
        [20, 30]
      ],
      'cost'
    ]
  ])('the import screen suggests a reading of %s', async (text, cells, goal) => {
    expect(await csv(text, { attended: true })).toMatchObject({ cells, bad: [], report: { goal } })
  })

  test('with nobody to ask, words are errors and numbers are numbers', async () => {
    expect((await csv(',A,B / Ana,Trainee,Expert / Ben,Expert,')).bad).toEqual(['B2', 'C2', 'B3'])
    expect(await csv(',A,B / Ana,12,9999 / Ben,20,30')).toMatchObject({
      cells: [
        [12, 9999],
        [20, 30]
      ],
      said: expect.stringContaining('9999 is far')
    })
  })

  test('any word or number can be given a meaning', async () => {
    const marks = [
      ['gold', 9],
      ['tin', 'cannot']
    ]
    expect((await csv(',A,B / Ana,Gold,tin / Ben,GOLD,Tin', { marks })).cells).toEqual([
      [9, null],
      [9, null]
    ])
    expect((await csv(',A,B / Ana,0.0,2', { marks: [['0', 'cannot']] })).cells).toEqual([[null, 2]])
  })
})

test('any jumble of cells gives a table or a refusal', async () => {
  const cell = fc.constantFrom(
    '',
    '',
    '1',
    '2,5',
    'x',
    '✓',
    'Ana',
    'Worker',
    'Task',
    'Cost',
    'Total',
    'Needed',
    'Capacity',
    'Timestamp',
    '__proto__',
    '"'
  )
  const text = fc
    .array(fc.array(cell, { maxLength: 6 }), { maxLength: 8 })
    .map((rows) => rows.map((row) => row.join(';')).join('\n'))
  await fc.assert(
    fc.asyncProperty(
      text,
      fc.boolean(),
      fc.constantFrom(undefined, 'tasks', 'pairs'),
      async (content, attended, rowsAre) => {
        const outcome = await read(content, { attended, rowsAre }).catch((error) => error)
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(Refusal)
        else expect(outcome.cells).toHaveLength(outcome.workers.length)
      }
    ),
    { numRuns: 3000 }
  )
})

test('budgets and sizes must agree on their unit', async () => {
  const { bad } = await read(
    'Worker,Call,Visit,Budget\nAna,5,50,8 h\nBen,4,3,6 h\nSize,30 min,2 h,\n'
  )
  expect(bad).toEqual(['B4'])
})

test('a workbook’s budgets are read by their formats, like its cells', async () => {
  const withBudgets = (...budgets) =>
    read(
      workbook({
        Team: [
          ['Worker', 'Call', 'Visit', 'Budget'],
          ...budgets.map(([v, z], at) => [`W${at}`, 5, 50, { t: 'n', v, z }])
        ]
      })
    )
  const { table } = await withBudgets([1 / 3, 'h:mm'], [90, '0" min"'])
  expect(table.workers.map(({ details }) => details[0][1])).toEqual([480, 90])
  const { report } = await withBudgets([8, '0" h"'], [46054, 'd-mmm'], [90, '0" min"'])
  expect(report.badCells).toMatchObject([
    { address: 'D3', problem: expect.stringContaining('has the date 1-Feb') },
    { address: 'D4', problem: 'is in min, but another budget or size is in h' }
  ])
})

test.each([
  ['ratings to 10', 'Ana,9,2\nBen,3,7', 'score', true],
  ['percentages', 'Ana,90%,15%\nBen,35%,70%', 'score', true],
  ['bare numbers', 'Ana,31,45\nBen,28,51', 'cost', true],
  ['points', 'Ana,90 pts,20 pts\nBen,30 pts,70 pts', 'score', true],
  ['money', 'Ana,$9,$2\nBen,$3,$7', 'cost', false],
  ['ones and zeros', 'Ana,1,0\nBen,0,1', 'score', false]
])('with nothing to say which end is better, %s', async (_, rows, goal, isAsked) => {
  const { report } = await read(`Worker,Dock,Gate\n${rows}`, { attended: true })
  const asked = report.questions.some(({ ask }) => ask.endsWith('Which end is better?'))
  expect([report.goal, asked]).toEqual([goal, isAsked])
})

test.each([
  ['Skills matrix', 'Ana,12 min,20 min\nBen,31 min,17 min', 'cost'],
  ['Sales', 'Ana,$900,$200\nBen,$300,$700', 'score']
])('a title of scores over a unit of costs is asked about: %s', async (title, rows, goal) => {
  const { report } = await read(`${title}\n\nWorker,Dock,Gate\n${rows}`, { attended: true })
  expect([report.goal, report.questions.map(({ about }) => about)]).toEqual([goal, ['goal']])
})

test('a 0 far below the other costs stays a cost, and is asked about', async () => {
  const far = await read('Worker,Dock,Gate\nAna,0,45\nBen,28,51', { attended: true })
  expect([far.cells[0], far.said]).toEqual([[0, 45], expect.stringContaining('nothing below 28')])
  const near = await read('Worker,Dock,Gate\nAna,0,45\nBen,2,51', { attended: true })
  expect(near.said).not.toContain('nothing below')
})

test('bands, head counts and tallies are not people, and a heading among the names is pointed out', async () => {
  const text =
    'Name,Band,Dock,Gate\nAna,5,1,2\nNights,,,\nBen,7,3,4\nNo. trained,,2,2\nStaff per shift,,2,1'
  const { workers, tasks, places, report } = await read(text)
  expect([workers, tasks, places]).toEqual([
    ['Ana', 'Nights', 'Ben'],
    ['Dock', 'Gate'],
    [2, 1]
  ])
  const { undo } = report.notes.find((note) => note.text.includes('who can do nothing'))
  expect((await read(text, undo.choices)).workers).toEqual(['Ana', 'Ben'])
})

test.each(['Ana,0,10\nBen,1,7', 'Ana,0%,100%\nBen,10%,70%'])(
  'among ratings, 0 is suggested to mean cannot: %s',
  async (rows) => {
    const { cells, report } = await read(`Worker,Dock,Gate\n${rows}`, { attended: true })
    expect([cells[0][0], report.goal]).toEqual([null, 'score'])
  }
)

test('leaving out an empty row never takes a namesake or a row of typos along', async () => {
  const offer = async (rows) =>
    (await read(`Worker,Dock,Gate\nAna,1,2\n${rows}`)).report.notes.find(({ text }) =>
      text.includes('can do nothing')
    )?.undo
  expect(await offer('Ben,1O,2O\nCy,3,4\nDi,5,6')).toBeUndefined()
  const first = await offer('Ben,,\nBen,3,4')
  expect(await read('Worker,Dock,Gate\nAna,1,2\nBen,,\nBen,3,4', first.choices)).toMatchObject({
    workers: ['Ana', 'Ben'],
    cells: [
      [1, 2],
      [3, 4]
    ]
  })
  const { choices } = await offer('Ben,3,4\nBen,,\nCy,5,6')
  expect(
    (await read('Worker,Dock,Gate\nAna,1,2\nBen,3,4\nBen,,\nCy,5,6', choices)).workers
  ).toEqual(['Ana', 'Ben', 'Cy'])
})

test('a Band among the tasks is a task', async () => {
  expect((await read('Name,Lager,Band,Rampe\nAna,1,2,3\nBen,3,4,5')).tasks).toContain('Band')
})

test('a total under an exported table is no worker, even if it sums the head counts too', async () => {
  const { workers } = await read(
    'Worker,Capacity,Dock,Gate\nNeeded,,2,1\nAna,1,5,6\nBen,1,7,8\nTotal,2,14,15'
  )
  expect(workers).toEqual(['Ana', 'Ben'])
})
