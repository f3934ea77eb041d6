// What words, signs, colours and dates in the cells are taken to mean, and what the table keeps of them.
import { DECIMAL_MARKS } from '@shared/base/locale'
import { exampleSentence } from '@shared/import/example'
import { cellText } from '@shared/words/cells'
import { describe, expect, test } from 'vitest'
import { makePlan } from '../../solver/make-plan'
import { read, styledWorkbook, suggested } from '../../testing/books'
import { contentOf } from '../write/export'

/** One worker's cells, beside a second worker with the first of them. */
const marked = async (marks, after = '', choices = {}) => {
  const tasks = marks.map((_, at) => `Task ${at + 1}`)
  const reading = await suggested(
    `Name,${tasks} / Maria,${marks} / Tom,${marks.map(() => marks[0])}${after}`,
    choices
  )
  return [reading.cells[0], reading.asked.filter((about) => about !== 'goal')]
}

describe('marks', () => {
  test.each([
    [
      ['○', '×'],
      [0, null]
    ],
    [
      ['◎', '○', '△', '×'],
      [3, 2, 1, null]
    ],
    [
      ['●', '◕', '◑', '◔', '○'],
      [4, 3, 2, 1, null]
    ],
    [
      ['WAHR', 'FALSCH'],
      [0, null]
    ],
    [
      ['Oui', 'Si nécessaire', 'Non'],
      [2, 1, null]
    ],
    [
      ['Tak', 'Nie'],
      [0, null]
    ],
    [
      ['精通', '熟悉', '不会'],
      [4, 2, null]
    ],
    [
      ['Avançado', 'Básico', 'Nenhum'],
      [4, 1, null]
    ],
    [
      ['Expert', 'Advanced', 'Beginner'],
      [3, 2, 1]
    ],
    [
      ['x', '(x)', ''],
      [2, 1, null]
    ],
    [
      ['★★★', '★☆☆', '☆☆☆'],
      [3, 1, null]
    ],
    [
      ['Niveau 3', 'Niveau 0'],
      [3, null]
    ],
    [
      ['yes', 'no', '1', '0'],
      [0, null, 0, null]
    ],
    [
      ['√', '×'],
      [0, null]
    ],
    [
      ['v', 'x'],
      [0, null]
    ]
  ])('%j mean %j, with no question', async (marks, cells) => {
    expect(await marked(marks)).toEqual([cells, []])
  })

  test.each([
    [
      ['x', 'o'],
      [0, null]
    ],
    [
      ['x', '△', ''],
      [2, 1, null]
    ],
    [
      ['H', 'M', 'L'],
      [3, 2, 1]
    ],
    [
      ['3 - Solid', '1 - Shaky'],
      [3, 1]
    ],
    [
      ['Works with supervision only', 'Has never done it', 'Expert'],
      [2, null, 4]
    ],
    [
      ['40', '#'],
      [40, null]
    ]
  ])('%j are suggested to mean %j, and asked about', async (marks, cells) => {
    expect(await marked(marks)).toEqual([cells, ['marks']])
  })

  test('unknown words hold the import up until each has a meaning', async () => {
    const text = 'Name,Saw,Oven / Maria,Zig,Zag / Tom,Zag,Zig / Ines,Zig,Zag'
    expect((await suggested(text)).report).toMatchObject({
      badCellCount: 6,
      questions: [{ about: 'marks', chosen: null }]
    })
    const marks = [
      ['zig', 2],
      ['zag', 'cannot']
    ]
    expect(await suggested(text, { marks })).toMatchObject({
      cells: [
        [2, null],
        [null, 2],
        [2, null]
      ],
      asked: []
    })
  })

  test('beside a mark that the user has given a number, x is "cannot"', async () => {
    const marks = [
      ['gold', 2],
      ['tin', 1]
    ]
    for (const attended of [true, false])
      expect((await marked(['Gold', 'x', 'Tin'], '', { marks, attended }))[0]).toEqual([2, null, 1])
  })

  test.each([
    'Urlaub,Montag,Dienstag / Maria,U, / Tom,,U',
    '氏名,1日,2日 / 田中,×, / 鈴木,,×',
    'Name,Mon,Tue / Maria,x, / Tom,,x /  / Put an x on the days you cannot work',
    'Name,Cannot do / Maria,Saw / Tom,Oven / Ines,Saw; Oven / Ana,Saw; Oven'
  ])('%s marks who cannot, and is turned round with a question', async (text) => {
    const { cells, asked } = await suggested(text)
    expect([cells.slice(0, 2), asked]).toEqual([
      [
        [null, 0],
        [0, null]
      ],
      ['marks']
    ])
  })

  test.each(['Units per hour', 'Part time staff'])(
    'under %s, the better end is not taken for granted',
    async (title) => {
      expect(
        (await suggested(`${title} / Name,Saw,Oven / Maria,120,80 / Tom,95,110`)).asked
      ).toEqual(['goal'])
    }
  )

  test('a lone 33 among levels is a bad cell until it is given a meaning', async () => {
    const rows = Array.from({ length: 8 }, (_, at) => `Worker ${at},1,${at === 2 ? 33 : 2},4`)
    const text = `Skills / Name,Saw,Oven,Till / ${rows.join(' / ')}`
    expect((await suggested(text)).bad).toEqual(['C5'])
    expect((await suggested(text, { marks: [['33', 3]] })).cells[2]).toEqual([1, 3, 4])
    expect((await suggested(text, { attended: false })).cells[2]).toEqual([1, 33, 4])
  })

  test('free hours under days count as "can"', async () => {
    const { cells } = await suggested(
      'Nom,Lundi,Mardi,Jeudi / Maria,8h-12h,,9h-10h / Tom,-,14h-18h,7h-19h'
    )
    expect(cells).toEqual([
      [0, null, 0],
      [null, 0, 0]
    ])
  })
})

describe('a key on the sheet', () => {
  test.each([
    ['in one cell', ' /  / "0 = keine Kenntnisse, 1 = Anfänger, 3 = Experte"'],
    ['in a cell each', ' /  / 0: none / 1: beginner / 3: expert'],
    ['in two columns', ' /  /  /  / ,,,,Legend / ,,,,0,None / ,,,,1,Beginner / ,,,,3,Expert']
  ])('%s settles what 0 means, with no question', async (_, key) => {
    expect(await marked(['3', '1', '0'], key)).toEqual([[3, 1, null], []])
  })

  test('turns x and o either way, also with nobody to ask', async () => {
    const unattended = { attended: false }
    expect(await marked(['x', 'o'], ' /  / x = trained / o = not trained', unattended)).toEqual([
      [0, null],
      []
    ])
    expect(await marked(['x', 'o'], ' /  / x = unavailable / o = available', unattended)).toEqual([
      [null, 0],
      []
    ])
  })

  test('gives unknown letters their order, and tells which end of the numbers is better', async () => {
    expect(await marked(['Q', 'Z'], ' /  / Q = beginner / Z = expert')).toEqual([[1, 4], []])
    const { report } = await suggested(
      'Skills (1 = expert; 4 = beginner) / Name,Saw,Oven / Maria,1,4 / Tom,4,4'
    )
    expect(report.goal).toBe('cost')
  })

  test('with nobody to ask, only a plain "cannot" changes a number', async () => {
    const key = ' /  / 0 = no travel needed / 1 = 10'
    expect((await marked(['0', '1', '3'], key, { attended: false }))[0]).toEqual([0, 1, 3])
  })

  test('a "no" in the words for a high level is no "cannot"', async () => {
    expect(await marked(['4', '1'], ' /  / 1 = beginner / 4 = needs no checking')).toEqual([
      [4, 1],
      []
    ])
  })
})

describe('formats', () => {
  const sheet = (...cells) =>
    styledWorkbook([
      ['Minutes', 'Saw', 'Oven'],
      ['Maria', cells[0], cells[1]],
      ['Tom', cells[2], cells[3]],
      ...cells.slice(4)
    ])

  test.each([
    ['struck through', { v: 5, struck: true }],
    ['red fill', { v: 5, fill: 'FFC7CE' }]
  ])('a number that is %s is suggested to mean "cannot"', async (name, cell) => {
    const bytes = sheet(21, cell, 23, 24, ['Ines', 5, 26])
    expect(await suggested(bytes)).toMatchObject({
      cells: [
        [21, null],
        [23, 24],
        [5, 26]
      ],
      asked: ['formats']
    })
    expect((await suggested(bytes, { formats: [[name, false]] })).cells[0]).toEqual([21, 5])
    expect(await read(bytes)).toMatchObject({
      cells: [
        [21, 5],
        [23, 24],
        [5, 26]
      ],
      said: expect.stringContaining('ignored')
    })
  })

  test('in a table of nothing but colours, a key says what each means', async () => {
    const [blue, green] = [{ fill: '00B0F0' }, { fill: '00B050' }]
    expect((await suggested(sheet(green, undefined, blue, green))).cells).toEqual([
      [0, null],
      [0, 0]
    ])
    const keyed = sheet(
      green,
      undefined,
      blue,
      green,
      [],
      [],
      [],
      [undefined, green, 'Expert'],
      [undefined, blue, 'Not trained']
    )
    expect((await suggested(keyed)).cells).toEqual([
      [4, null],
      [null, 4]
    ])
  })

  test('stripes, and colours that only repeat the level, mean nothing', async () => {
    const red = (v) => ({ v, fill: 'FF0000' })
    const stripes = styledWorkbook([
      ['Minutes', 'Saw', 'Oven'],
      [red('Maria'), red(21), red(22)],
      ['Tom', 21, 24]
    ])
    const levels = styledWorkbook([
      ['Skills', 'Saw', 'Oven'],
      ['Maria', red(1), 3],
      ['Tom', 3, red(1)]
    ])
    expect(await suggested(stripes)).toMatchObject({
      cells: [
        [21, 22],
        [21, 24]
      ],
      asked: []
    })
    expect(await suggested(levels)).toMatchObject({
      cells: [
        [1, 3],
        [3, 1]
      ],
      asked: []
    })
  })
})

describe('dates', () => {
  test('under a title that says so, they are last valid days', async () => {
    expect(
      await suggested('Valid until / Name,Saw,Oven / Maria,31 Jan 2090,1.3.2020 / Tom,,yes')
    ).toMatchObject({
      cells: [
        [0, 0],
        [null, 0]
      ],
      until: [
        ['2090-01-31', '2020-03-01'],
        [null, null]
      ],
      asked: []
    })
  })

  test('if all are past, they are suggested to be days of training', async () => {
    expect(
      await suggested('Name,Saw,Oven / Maria,2020-01-31,2021-02-01 / Tom,,2019-03-01')
    ).toMatchObject({
      until: [
        [null, null],
        [null, null]
      ],
      asked: ['marks']
    })
  })

  test('one clear date settles the order of day and month, and otherwise it is asked', async () => {
    const dates = (other, choices) =>
      suggested(`Expiry / Name,Saw,Oven / Maria,3/4/2090,${other}`, choices)
    expect(await dates('12/31/2090')).toMatchObject({
      until: [['2090-03-04', '2090-12-31']],
      asked: []
    })
    expect(await dates('5/6/2090')).toMatchObject({
      until: [['2090-04-03', '2090-06-05']],
      asked: ['other']
    })
    expect((await dates('5/6/2090', { dateOrder: 'month' })).until[0][0]).toBe('2090-03-04')
  })
})

describe('the table', () => {
  const LEVELS =
    'Skills: 0 = not trained; 4 = expert / Name,Team,Saw,Oven / Maria,A,4,0 / Tom,B,2 until 2090-01-31,4'

  test('keeps a scale whole, and shows each cell as it was written', async () => {
    const { table } = await suggested(LEVELS)
    expect(table.marks).toEqual([
      { text: '0', value: null, label: 'not trained' },
      { text: '2', value: 2 },
      { text: '3', value: 3 },
      { text: '4', value: 4, label: 'expert' }
    ])
    expect(cellText(table, 0, 1)).toBe('0')
  })

  test.each([
    [LEVELS, 'Maria can do Saw, at level 4 (expert).'],
    ['Minutes,Saw,Oven / Maria,,12.5', 'Maria can do Oven, in 12.5 min.'],
    ['Name,Saw,Oven / Maria,€12.50,€9.00', 'Maria can do Saw, for €12.50.'],
    ['Name,Saw,Oven / Maria,85%,90%', 'Maria can do Saw, at 85%.'],
    ['Name,Saw,Oven / Maria,Expert,Trainee', 'Maria can do Saw, marked “Expert”.'],
    ['Expiry,Saw,Oven / Maria,2090-01-31,2090-02-01', 'Maria can do Saw, until Jan 31, 2090.']
  ])('of %s is read aloud', async (text, sentence) => {
    const { table, report } = await suggested(text)
    expect(exampleSentence(table, report)).toBe(sentence)
  })

  test.each([
    LEVELS,
    'Name,Locker,Saw,Oven / Area,,Hall,Yard / Maria,a1,Expert,Not trained / Tom,b2,Competent,Trained',
    'Expiry,Saw,Oven / Maria,2090-01-31,2020-02-01 / Tom,no,2090-01-31',
    'Name,Saw,Oven / Maria,85.5%,x / Tom,90.0%,70.0%',
    'Name,Saw,Oven / Maria,€12.50,€9.00 / Tom,€3.00,'
  ])('of %s comes back from its exports', async (text) => {
    const { table } = await suggested(text)
    const seen = (one) => ({
      heads: [one.workers, one.tasks],
      style: one.numberStyle,
      cells: one.rows.map((row, worker) => [
        [...row.values],
        one.tasks.map((_, task) => cellText(one, worker, task)),
        row.notes?.until.filter(Boolean).join()
      ]),
      marks: one.marks?.toSorted((a, b) => a.text.localeCompare(b.text))
    })
    const files = [
      { kind: 'plan-xlsx', table, plan: makePlan(table).plan },
      ...DECIMAL_MARKS.map((decimal) => ({ kind: 'table-csv', table, decimal }))
    ]
    for (const job of files) {
      const again = await read(await contentOf(job), { attended: true })
      expect([again.bad, seen(again.table)]).toEqual([[], seen(table)])
    }
  })
})
