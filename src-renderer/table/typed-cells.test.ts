import { setLocale } from '@shared/base/locale'
import { untilAt } from '@shared/problem/row'
import { changeMarks } from '@shared/table/edit-marks'
import { tableOf } from '@shared/testing/tables'
import { cellText } from '@shared/words/cells'
import { afterEach, describe, expect, test } from 'vitest'
import { lookAt } from './cell-look'
import { open } from './testing/open-grid'

afterEach(() => setLocale('en'))

const marked = (cells, ...marks) =>
  changeMarks(
    tableOf(cells),
    marks.map(([text, value, label]) => ({ text, value, label }))
  )
const TABLES = {
  levels: marked(
    [[1, 2, 0]],
    ['0', null],
    ['1', 1],
    ['2', 2, 'works alone'],
    ['Expert', 4],
    ['Extra', 5],
    ['Novice', 0.5]
  ),
  ticks: marked([[0, null, 0]], ['○', 0], ['×', null]),
  'bare ticks': tableOf([[0, null, 0]]),
  minutes: marked([[12, 9999, 30]], ['x', null], ['9999', null], ['free', 0]),
  shares: { ...tableOf([[0.5, 0.07, null]]), numberStyle: { kind: 'percent', decimals: 0 } },
  money: {
    ...tableOf([[-1200.5, 0.125, 3]]),
    unit: 'zł',
    numberStyle: { kind: 'money', decimals: 2, signFirst: true }
  }
}

test.each([
  ['levels', 'expert', 4, 'Expert'],
  ['levels', 'exp', 4, 'Expert'],
  ['levels', '0', null, '0'],
  ['levels', '2.0', 2, '2'],
  ['levels', 'works_alone', 2, '2'],
  ['levels', 'no', null, ''],
  ['levels', 'x', null, ''],
  ['ticks', 'x', null, '×'],
  ['ticks', 'yes', 0, '○'],
  ['minutes', '33', 33, '33'],
  ['minutes', '9999', null, '9,999'],
  ['minutes', 'fr', 0, 'free'],
  ['shares', '85', 0.85, '85%'],
  ['shares', '0.7%', 0.007, '0.7%'],
  ['money', '12.5', 12.5, 'zł 12.50']
])('in a table of %s, %s means %s and shows as “%s”', (kind, text, value, shown) => {
  const { host, keys, cells } = open(TABLES[kind])
  keys(`'${text} Enter`)
  expect([host.refusals, host.queries]).toEqual([[], []])
  expect([cells()[0][0], cellText(host.table, 0, 0)]).toEqual([value, shown])
})

test.each([
  ['levels', 'ex', '“ex” fits “Expert” and “Extra”'],
  ['levels', 'n', '“n” fits “Novice” and “cannot”'],
  ['levels', 'good', 'Its marks are 0 = cannot, 1, 2, Expert = 4'],
  ['shares', '0.85', 'could be a percentage or a fraction'],
  ['shares', '$5', 'the table is in percentages'],
  ['levels', '2_until_2/30/2027', '“2/30/2027” is not a date'],
  ['levels', '2_until', 'is not a date']
])('in a table of %s, %s is refused', (kind, text, why) => {
  const { host, keys } = open(TABLES[kind])
  keys(`'${text} Enter`)
  expect([host.refusals, host.table]).toEqual([[expect.stringContaining(why)], TABLES[kind]])
})

test.each([
  ['levels', '33', 'Add 33 as a mark', [33, 2, null]],
  ['ticks', '0', 'Add 0 = cannot as a mark', [null, null, 0]],
  ['ticks', '1', 'Add 1 = can as a mark', [0, null, 0]],
  ['bare ticks', '0', 'Add 0 = cannot as a mark', [null, null, 0]]
])('in a table of %s, %s is stored only once it is made a mark', (kind, text, label, row) => {
  const { host, grid, keys, cells } = open(TABLES[kind])
  keys(`'${text} Enter`)
  expect(host.table).toBe(TABLES[kind])
  expect(host.queries).toMatchObject([
    {
      label,
      text: expect.stringContaining(
        `W1 on T1: “${text}” is not a mark of this table. Its marks are`
      )
    }
  ])
  host.queries[0].run()
  expect([cells()[0], cellText(host.table, 0, 0), grid.draft]).toEqual([row, text, null])
})

test('a query is not acted on once its cell may be somebody else’s', () => {
  const { host, grid, keys } = open(TABLES.levels)
  keys("'33 Enter")
  grid.insert('workers')
  host.queries[0].run()
  expect([host.refusals.length, host.table.marks]).toEqual([1, TABLES.levels.marks])
})

test.each(
  Object.keys(TABLES).flatMap((kind) => ['en-US', 'de-DE', 'fr-FR'].map((tag) => [kind, tag]))
)('a row of %s is copied and pasted with its marks and dates, in %s', (kind, tag) => {
  setLocale(tag)
  const { host, grid, keys } = open(TABLES[kind])
  keys("'2027-03-01 Enter Up +End")
  const text = grid.copy()
  keys('Down')
  grid.paste(text)
  expect([host.refusals, untilAt(host.table, 1, 0)]).toEqual([[], '2027-03-01'])
  expect(host.table.rows[1]).toEqual(host.table.rows[0])
})

test('a number that is not what the same mark means says so', () => {
  const table = { ...tableOf([[0, 3]]), marks: [{ text: '0', value: null }] }
  expect(open(table).lines()[2]).toBe('W1|1|0 (can)|3')
})

describe('a last valid day', () => {
  test.each([
    ['en-US', '2_until_1/3/2027', '2 until 2027-01-03'],
    ['en-GB', 'exp_until_1/3/27', 'Expert until 2027-03-01'],
    ['de-DE', '1.3.2027', '1 until 2027-03-01'],
    ['ja-JP', 'until_2027/3/1', '1 until 2027-03-01']
  ])('in %s, %s is %s', (tag, text, stored) => {
    setLocale(tag)
    const { keys, lines } = open(TABLES.levels)
    keys(`'${text} Enter`)
    expect(lines()[2]).toBe(`W1|1|${stored}|2|0`)
  })

  test('alone, it keeps each cell’s own value, or makes a tick, but no level', () => {
    const ticks = open(TABLES.ticks)
    ticks.keys("+Right '2027-03-01 ^Enter")
    expect(ticks.lines()[2]).toBe('W1|1|○ until 2027-03-01|○ until 2027-03-01|○')
    const { host, keys, cells } = open(TABLES.levels)
    keys("+Right '2027-03-01 ^Enter End '2027-03-01 Enter")
    expect([cells()[0], host.refusals]).toEqual([
      [1, 2, null],
      [expect.stringContaining('W1 on T3: a date alone')]
    ])
  })

  test('stays under a new level, typed or from Excel, and goes when it is edited out', () => {
    const { grid, keys, lines } = open(TABLES.levels)
    keys("'2027-03-01 Enter Up '2 Enter Up")
    grid.paste('Expert\t1 until 2028-01-01')
    expect(lines()[2]).toBe('W1|1|Expert until 2027-03-01|1 until 2028-01-01|0')
    keys('Left Right F2')
    grid.draft.text = 'Expert'
    keys('Enter Up Right ^r')
    expect(lines()[2]).toBe('W1|1|Expert|Expert|0')
  })

  test.each([
    ['2027-01-29', 'valid'],
    ['2027-01-30', 'ending'],
    ['2027-03-01', 'ending'],
    ['2027-03-02', 'expired']
  ])('of 1 March shows on %s as %s', async (date, validity) => {
    const { grid } = open()
    await grid.setUntil('2027-03-01')
    expect(lookAt(grid.view, grid.view.first, date).validity).toBe(validity)
  })
})
