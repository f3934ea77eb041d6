import { DECIMAL_MARKS } from '@shared/base/locale'
import { check } from '@shared/proof/check'
import { readProofFile } from '@shared/proof/proof-file'
import { pinConflict } from '@shared/shift/pins'
import { anyDay } from '@shared/testing/days'
import { anyTable, tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { strFromU8, unzipSync } from 'fflate'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import * as XLSX from 'xlsx'
import { makePlan } from '../../solver/make-plan'
import { read } from '../../testing/books'
import { scratchPath } from '../../testing/scratch'
import { readWorkbookClaim } from '../../workbook/read/claim'
import { openBook } from '../open/open-book'
import { contentOf, exportFile } from './export'

const exported = (kind, table) => contentOf({ kind, table, plan: makePlan(table).plan })
const AWKWARD = [
  '=1+1',
  '+44',
  '-x',
  '@home',
  "'=q",
  '007',
  '1-2',
  'Total',
  'Needed',
  'Capacity',
  'Worker',
  'Task',
  'Notes',
  'ID',
  'Max',
  'Budget',
  'Size',
  'a,"b";c',
  '<b>&amp;',
  '_x0041_',
  '__proto__',
  'constructor',
  'x',
  'Timestamp',
  'Note: late'
]

test('a table imports again unchanged, whatever its names', async () => {
  const names = fc.shuffledSubarray(AWKWARD, { minLength: 4, maxLength: 4 })
  const tables = anyTable().filter(
    ({ workers, tasks, settings }) => workers.length * tasks.length > 0 && settings.fill !== 'all'
  )
  await fc.assert(
    fc.asyncProperty(
      tables,
      names,
      names,
      fc.boolean(),
      async (plain, workers, tasks, attended) => {
        const amounts = (head) =>
          attended ? {} : { details: ['places' in head ? ['Size', 1.5] : ['Budget', head.id]] }
        const named = (heads, list) =>
          heads.map((head, at) => ({ ...head, name: list[at], ...amounts(head) }))
        const table = {
          ...plain,
          unit: 'min',
          workers: named(plain.workers, workers),
          tasks: named(plain.tasks, tasks)
        }
        expect((await read(await exported('plan-xlsx', table), { attended })).table).toEqual(table)
        for (const decimal of DECIMAL_MARKS) {
          const fromCsv = await read(await contentOf({ kind: 'table-csv', table, decimal }), {
            attended
          })
          expect(fromCsv).toMatchObject({
            bad: [],
            table: { workers: table.workers, tasks: table.tasks, rows: table.rows }
          })
        }
      }
    ),
    { numRuns: 200 }
  )
})

test('the proof of any day holds again when read from its workbook or its proof file', async () => {
  const days = anyDay().filter((table) => !pinConflict(table) && table.settings.fill !== 'all')
  await fc.assert(
    fc.asyncProperty(days, async (table) => {
      const { proven } = makePlan(table).plan
      const claims = [
        readWorkbookClaim(await openBook(await exported('plan-xlsx', table))),
        readProofFile(await exported('proof', table))
      ]
      for (const { problem, solution } of claims) expect(check(problem, solution)).toEqual(proven)
    }),
    { numRuns: 100 }
  )
})

test('a name that looks like a formula stays text, and a negative cost stays a number', async () => {
  const table = tableOf([[-2]], { workers: ['=1+1'], tasks: ['@home'] })
  expect(await exported('plan-csv', table)).toContain("\r\n'=1+1,'@home,-2,1,\r\n")
  const { B5 } = XLSX.read(await exported('plan-xlsx', table)).Sheets['By task']
  expect([B5.t, B5.v, B5.f]).toEqual(['s', '=1+1', undefined])
})

test('the workbook gives the reason for an unfilled place, and is set up for printing', async () => {
  const bytes = await exported('plan-xlsx', tableOf([[1, null]]))
  const { SheetNames, Sheets } = XLSX.read(bytes)
  expect(SheetNames).toEqual(['By task', 'By worker', 'Table', 'Proof'])
  expect(XLSX.utils.sheet_to_json(Sheets['By task'], { header: 1 }).at(-1)).toEqual([
    'T2',
    '1 unfilled',
    'T2 is 1 person short. Nobody who is in can do it.'
  ])
  const xml = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])
  for (const part of [
    'state="frozen"',
    'orientation="landscape"',
    'fitToPage="1"',
    'fitToWidth="1"'
  ])
    expect(xml).toContain(part)
})

test('above its stated size, the Proof sheet holds the prices only, and says so', async () => {
  const large = tableOf(Array.from({ length: 201 }, () => new Array(200).fill(1)))
  const { Sheets, Workbook } = XLSX.read(await exported('plan-xlsx', large))
  expect(Sheets.Proof.A2.v).toBe(
    'The table has more than 40,000 cells, so this sheet holds the prices only.'
  )
  expect(Workbook.Names.map(({ Name }) => Name)).not.toContain('ProofHolds')
})

test('a failed export leaves the old file whole and nothing beside it', async () => {
  const path = scratchPath('plan.xlsx', 'old')
  const table = tableOf([[1, null]], { fill: 'all' })
  await expect(
    exportFile(path, { kind: 'plan-xlsx', table, plan: makePlan(table).plan })
  ).rejects.toThrow('no plan')
  await expect(exportFile(join(path, 'inside.csv'), { kind: 'table-csv', table })).rejects.toThrow(
    'There is no folder'
  )
  expect([readFileSync(path, 'utf8'), readdirSync(dirname(path))]).toEqual(['old', ['plan.xlsx']])
})
