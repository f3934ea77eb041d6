import { isDate } from '@shared/base/calendar'
import { Refusal } from '@shared/base/refusal'
import { suggestedMeaning } from '@shared/rota/code-meaning'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { workbook } from '../../../testing/books'
import { openBook } from '../../open/open-book'
import { readBook } from '../../read/read-book'

/** Rows are separated by " / ". */
async function read(content, { name = 'test', attended = true, ...choices } = {}) {
  const bytes = typeof content === 'string' ? content.replaceAll(' / ', '\n') : content
  const { kind, report } = readBook(await openBook(Buffer.from(bytes)), choices, { name, attended })
  const entries = report.entries?.map(({ worker, date, code }) => `${worker} ${date} ${code}`)
  return { kind, report, entries: entries?.sort(), asked: report.questions.map(({ ask }) => ask) }
}

const DATES = '2027-03-01,2027-03-02,2027-03-03,2027-03-04,2027-03-05'
const BODY = 'Ana Li,E,E,L,, / Ben Roy,L,,E,E,N'
const ENTRIES = [
  'Ana Li 2027-03-01 E',
  'Ana Li 2027-03-02 E',
  'Ana Li 2027-03-03 L',
  'Ben Roy 2027-03-01 L',
  'Ben Roy 2027-03-03 E',
  'Ben Roy 2027-03-04 E',
  'Ben Roy 2027-03-05 N'
]

describe('the same rota is read', () => {
  test.each([
    ['under whole dates', `Name,${DATES} / ${BODY}`],
    [
      'under the numbers of the days',
      `Rota March 2027 / Name,1,2,3,4,5 / ,Mo,Tu,We,Th,Fr / ${BODY}`
    ],
    ['under a German title', `Dienstplan März 2027 / ,Mo,Di,Mi,Do,Fr / Name,1,2,3,4,5 / ${BODY}`],
    ['over a row of counts', `Name,${DATES} / ${BODY} / On early,1,1,1,1,0`],
    ['beside other columns', `No,Name,Team,${DATES} / 7,Ana Li,A,E,E,L,, / 9,Ben Roy,A,L,,E,E,N`],
    [
      'with the dates down the side',
      'Date,Ana Li,Ben Roy / 2027-03-01,E,L / 2027-03-02,E, / 2027-03-03,L,E / 2027-03-04,,E / 2027-03-05,,N'
    ],
    [
      'with the names in the cells',
      `Shift,${DATES} / E,Ana Li,Ana Li,Ben Roy,Ben Roy, / L,Ben Roy,,Ana Li,, / N,,,,,Ben Roy`
    ],
    [
      'as a list',
      `Employee,Date,Shift / ${ENTRIES.map((entry) => entry.replace(/ (\S+) (.)$/, ',$1,$2')).join(' / ')}`
    ]
  ])('%s', async (_, text) => {
    expect(await read(text)).toMatchObject({ kind: 'rota', entries: ENTRIES, asked: [] })
  })
})

test('the sheets of a workbook are one rota, and days run on into the next month', async () => {
  const week = (title, days) => [
    [title],
    ['Name', ...days],
    ['Ana Li', ...'EELLNNR'],
    ['Ben Roy', ...'LLEERRN']
  ]
  const { report } = await read(
    workbook({
      A: week('Rota March 2027', [22, 23, 24, 25, 26, 27, 28]),
      B: week('Rota March 2027', [29, 30, 31, 1, 2, 3, 4])
    })
  )
  expect([report.from, report.to, report.entries.length]).toEqual(['2027-03-22', '2027-04-04', 28])
})

test('a rota without its month is asked about, and takes the answer', async () => {
  const text = `Rota / Name,1,2,3,4,5,6,7 / ${BODY}`
  expect((await read(text)).asked).toEqual([expect.stringContaining('does not give its month')])
  expect((await read(text, { year: 2027, month: 3 })).entries).toEqual(ENTRIES)
})

test('a title that the weekdays contradict is asked about, with the months that fit', async () => {
  const text = `Rota April 2027 / Name,1,2,3,4,5 / ,Mon,Tue,Wed,Thu,Fri / ${BODY}`
  const [{ ask, answers, chosen }] = (await read(text)).report.questions
  expect([ask, chosen]).toEqual([expect.stringContaining('weekdays on the sheet are not'), null])
  const answered = await read(text, answers[0].choices)
  expect([answered.entries, answered.report.questions[0].chosen]).toEqual([ENTRIES, 0])
})

test('shifts without a name are not left out in silence', async () => {
  const { asked } = await read(`Name,${DATES} / Ana Li,E,E,L,, / ,,N,N,, / Ben Roy,L,,E,E,N`)
  expect(asked).toEqual([expect.stringContaining('no name beside row 3')])
})

test('a poll under dates stays a table, and asks', async () => {
  const { kind, asked } = await read(
    `Name,${DATES} / Ana Li,yes,no,yes,,yes / Ben Roy,no,yes,yes,yes,`
  )
  expect([kind, asked[0]]).toEqual(['table', expect.stringContaining('What should be imported?')])
})

test('a form that was answered on days in a row is a table', async () => {
  const answers = ['Ana', 'Ben', 'Cy', 'Dee'].map(
    (name, at) => `2027-03-0${at + 1},${name},Good,Basic`
  )
  const { kind, asked } = await read(`Timestamp,Name,Dock,Till / ${answers.join(' / ')}`)
  expect([kind, asked]).toEqual(['table', []])
})

test('when people could work is no rota', async () => {
  expect((await read(`Availability / Name,${DATES} / ${BODY}`)).kind).toBe('table')
})

test('a rota may write X for a day off', async () => {
  const text = `Name,${DATES} / Ana Li,X,E2,E2,X,N1 / Ben Roy,N1,X,X,E2,E2`
  expect((await read(text, { name: 'staff rota' })).kind).toBe('rota')
})

test('numbers under dates are a rota only on the screen, and only under such a title', async () => {
  const text = `Name,${DATES} / Ana Li,8,8,6,4,8 / Ben Roy,4,8,8,8,6`
  const kinds = [{ name: 'rota' }, { name: 'costs' }, { name: 'rota', attended: false }]
  expect(await Promise.all(kinds.map(async (one) => (await read(text, one)).kind))).toEqual([
    'rota',
    'table',
    'table'
  ])
})

test('the key under a rota explains its letters, and nothing else does', async () => {
  const { report } = await read(`Name,${DATES} / ${BODY} /  / E = 06:00-14:00 / L = Day off`)
  expect(report.codes.map(({ text, count, meaning }) => [text, count, meaning])).toEqual([
    ['E', 4, { kind: 'shift', name: 'Early' }],
    ['L', 2, { kind: 'off' }],
    ['N', 1, null]
  ])
})

test.each([
  ['06:00-14:00', 'Early'],
  ['0600-1400', 'Early'],
  ['6-14', 'Early'],
  ['6am-2pm', 'Early'],
  ['2pm to 10pm', 'Late'],
  ['14:00 - 22:00', 'Late'],
  ['10pm-6am', 'Night'],
  ['22h-6h', 'Night'],
  ['Frühschicht', 'Early'],
  ['OFF', 'off'],
  ['Annual leave', 'leave'],
  ['2-10', undefined],
  ['10:00-6:00', undefined],
  ['Early/Late', undefined],
  ['D', undefined]
])('%s suggests %s', (code, expected) => {
  const meaning = suggestedMeaning(code)
  expect(meaning?.name ?? meaning?.kind).toBe(expected)
})

test('any jumble under a run of days gives real dates, a table or a refusal', async () => {
  const word = fc.constantFrom(
    ...['', '', 'E', 'L', 'x', '8', '06:00', 'Ana Li', 'Ben', 'Name', 'Date', 'Shift'],
    ...['Mon', 'Fri', 'February', 'Rota 02/2027', '2027-03-01', '31/2', '30']
  )
  const days = fc
    .tuple(fc.constantFrom(1, 26, 29), fc.constantFrom('#', 'Mon #', '#/2', '2027-02-#', '# Feb'))
    .map(([first, form]) => Array.from({ length: 8 }, (_, at) => form.replace('#', first + at)))
  const line = fc.array(word, { maxLength: 9 })
  const sheet = fc.tuple(line, word, days, fc.array(line, { maxLength: 5 }))
  await fc.assert(
    fc.asyncProperty(sheet, async ([title, corner, header, body]) => {
      const text = [title, [corner, ...header], ...body].map((row) => row.join()).join('\n')
      const { report } = await read(text).catch((error) => {
        if (error instanceof Refusal) return { report: {} }
        throw error
      })
      expect((report.entries ?? []).filter(({ date }) => !isDate(date))).toEqual([])
    }),
    { seed: 13, numRuns: 100 }
  )
})
