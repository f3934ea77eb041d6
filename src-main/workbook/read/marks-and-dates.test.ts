// What the exports keep of marks, details, dates and number styles.
import { untilAt } from '@shared/problem/row'
import { check } from '@shared/proof/check'
import { onDate } from '@shared/table/expiry'
import { markAt } from '@shared/table/table'
import { notedTable, withWorkerDetails } from '@shared/testing/notes'
import { cellsOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import * as XLSX from 'xlsx'
import { openBook } from '../../sheets/open/open-book'
import { contentOf } from '../../sheets/write/export'
import { makePlan } from '../../solver/make-plan'
import { rewritten, withCell } from '../../testing/books'
import { objection } from '../../testing/plan-workbooks'
import { readWorkbookClaim } from './claim'
import { restoreExport, strayDatedNames } from './marks-and-dates'

const MARKS = [
  { text: 'Expert', value: 4, label: 'trains others' },
  { text: 'E', value: 4 },
  { text: '0', value: null },
  { text: '1.5', value: 1.5 },
  { text: '="<&', value: -1 }
]
const SHIFT_DATE = '2027-03-02'
const plain = notedTable(
  [
    [['Expert', '2027-03-01'], 'E', '0'],
    [[2, '2027-09-30'], 'Expert', null]
  ],
  { marks: MARKS, workers: ['Ana', 'Ben'], tasks: ['Weld', 'Pack', 'Dock'], goal: 'score' }
)
const table = withWorkerDetails(
  { ...plain, tasks: plain.tasks.with(0, { ...plain.tasks[0], details: [['Area', 'North']] }) },
  { Team: ['A', 'B'], Weight: [undefined, 2] }
)

function exported(kind, whole, decimal) {
  const dated = onDate(whole, SHIFT_DATE)
  return contentOf({ kind, table: dated, plan: makePlan(dated).plan, decimal })
}

const lines = (csv) => csv.slice(1).split('\r\n').slice(0, -1)

/** From the numbers of the Table sheet alone, as the reader hands them over. */
async function restored(bytes) {
  const book = await openBook(bytes)
  return restoreExport(book, readWorkbookClaim(book).problem)
}

const cellAt = (one, worker, task) => [
  cellsOf(one)[worker][task],
  markAt(one, worker, task)?.text,
  untilAt(one, worker, task)
]

test('Table as CSV has marks, dates, expired cells, details and a key', async () => {
  expect(lines(await exported('table-csv', table))).toEqual([
    'Worker,Capacity,Weld,Pack,Dock,Team,Weight',
    'Needed,,1,1,1,detail,',
    'Ana,1,Expert until 2027-03-01,E,0,A,',
    'Ben,1,2 until 2027-09-30,Expert,,B,2',
    'Area,detail,North,,,,',
    ',,,,,,',
    'Expert = 4 (trains others),,,,,,',
    'E = 4,,,,,,',
    '0 = cannot,,,,,,',
    '1.5 = 1.5,,,,,,',
    `"'=""<& = -1",,,,,,`
  ])
})

test('the key of a table of ticks says "can"', async () => {
  const ticks = notedTable([['✓']], { marks: [{ text: '✓', value: 0 }] })
  expect(lines(await exported('table-csv', ticks)).at(-1)).toBe('✓ = can,,')
})

test.each([
  [{ kind: 'percent', decimals: 0 }, '', 'point', 'W1,1,7%,-125.5%', '0%'],
  [
    { kind: 'money', decimals: 2, signFirst: true },
    '£',
    'point',
    'W1,1,£0.07,-£1.255',
    '"£"#,##0.00'
  ],
  [
    { kind: 'money', decimals: 3, signFirst: false },
    '€',
    'comma',
    'W1;1;0,070 €;-1,255 €',
    '#,##0.000" €"'
  ],
  [
    { kind: 'money', decimals: 2, signFirst: true },
    '=A1',
    'point',
    'W1,1,0.07,-1.255',
    '"=A1"#,##0.00'
  ]
])('%j in %s keeps its look and every digit', async (numberStyle, unit, decimal, line, format) => {
  const styled = { ...notedTable([[0.07, -1.255]]), numberStyle, unit }
  expect(lines(await exported('table-csv', styled, decimal))[2]).toBe(line)
  const { Sheets, SheetNames } = XLSX.read(await exported('plan-xlsx', styled), { cellNF: true })
  expect([Sheets.Table.C3, Sheets.Table.D3, Sheets['By task'].D5]).toMatchObject([
    { v: 0.07, z: format },
    { v: -1.255, z: format },
    { v: -1.255, z: format }
  ])
  expect(SheetNames).not.toContain('Marks and dates')
})

test('the plan shows a mark and keeps its number, in CSV and in the workbook', async () => {
  expect(lines(await exported('plan-csv', table)).slice(0, 2)).toEqual([
    'Worker,Task,Score,Count,Note,Shown as',
    'Ana,Pack,4,1,,E'
  ])
  const { Sheets } = XLSX.read(await exported('plan-xlsx', table))
  expect(Sheets['By worker'].D5).toMatchObject({ v: 4, w: 'E' })
})

test('the Table sheet has plain numbers, none where a pair has expired, and a proof that holds', async () => {
  const bytes = await exported('plan-xlsx', table)
  const { problem, solution, mismatch } = readWorkbookClaim(await openBook(bytes))
  expect(cellsOf(problem)).toEqual([
    [null, 4, null],
    [2, 4, null]
  ])
  expect([check(problem, solution).holds, mismatch]).toEqual([true, null])
  const parts = unzipSync(bytes)
  expect(strFromU8(parts['xl/worksheets/sheet3.xml'])).toMatch(/sqref="C3:E4">.*<formula>4</)
  expect(strFromU8(parts['xl/styles.xml'])).toMatch(/<dxf><numFmt [^>]*Expert/)
})

test('a detail that the user has made a task is not covered by the proof', async () => {
  const bytes = withCell(await exported('plan-xlsx', table), 3, 'F2', 1)
  expect(await objection(bytes)).toContain('does not cover')
})

test('any marks and dates come back from the workbook', async () => {
  const value = fc.constantFrom('Expert', 'E', '0', '="<&', 4, 1.5, 0, null)
  const cell = fc.tuple(value, fc.constantFrom(undefined, '2027-03-01', SHIFT_DATE))
  const line = fc.array(cell, { minLength: 3, maxLength: 3 })
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 3 }), async (cells) => {
      const whole = notedTable(cells, { marks: MARKS })
      const { rows, marks } = await restored(await exported('plan-xlsx', whole))
      expect({ rows, marks }).toEqual({ rows: whole.rows, marks: MARKS })
    }),
    { numRuns: 40 }
  )
})

test('a number that the user has changed on the Table sheet wins, and keeps its date', async () => {
  const bytes = await exported('plan-xlsx', table)
  const after = async (address, value, ...pair) =>
    cellAt(await restored(withCell(bytes, 3, address, value)), ...pair)
  expect(await after('D3', 3, 0, 1)).toEqual([3, undefined, null])
  expect(await after('D3', null, 0, 1)).toEqual([null, undefined, null])
  expect(await after('C4', 4, 1, 0)).toEqual([4, 'Expert', '2027-09-30'])
  expect(await after('E3', 4, 0, 2)).toEqual([4, 'Expert', null])
  expect(await after('C3', 2, 0, 0)).toEqual([2, undefined, '2027-03-01'])
})

test('notes find their cells by name, in whatever order', async () => {
  const book = await openBook(await exported('plan-xlsx', table))
  const { problem } = readWorkbookClaim(book)
  const sorted = {
    ...problem,
    workers: problem.workers.toReversed(),
    rows: problem.rows.toReversed()
  }
  expect(restoreExport(book, sorted).rows).toEqual(table.rows.toReversed())
})

test('a name that has a date but is no longer in the table is reported', async () => {
  const book = await openBook(await exported('plan-xlsx', table))
  const renamed = { ...table, workers: table.workers.with(1, { name: 'Benny' }) }
  expect([table, renamed].map((one) => strayDatedNames(book, one))).toEqual([[], ['Ben']])
})

test('a date that cannot be read is refused with its cell', async () => {
  const bytes = withCell(await exported('plan-xlsx', table), 5, 'E15', '7')
  await expect(restored(bytes)).rejects.toThrow(
    'E15 on the sheet “Marks and dates” has “7”, where a date such as 2027-03-01 is needed.'
  )
})

test('a mark that is twice in the key is refused with its cell', async () => {
  const bytes = rewritten(await exported('plan-xlsx', table), (xml) =>
    xml.replace('>E<', '>expert<')
  )
  await expect(restored(bytes)).rejects.toThrow('A8 on the sheet “Marks and dates” has “expert”')
})
