// Damaged files must give a result or a refusal. vitest.config.ts caps the memory.
import { Refusal } from '@shared/base/refusal'
import { readNumberText } from '@shared/cells/number-text'
import { check } from '@shared/proof/check'
import { readProofFile } from '@shared/proof/proof-file'
import { tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { makePlan } from '../solver/make-plan'
import { read, rewritten, workbook } from '../testing/books'
import { readWorkbookClaim } from '../workbook/read/claim'
import { openBook } from './open/open-book'
import { readTable } from './read/read-table'
import { contentOf } from './write/export'

const HANG_MS = 30_000
const PIECES = [
  '',
  ',',
  ';',
  '\t',
  '\n',
  '"',
  '-',
  '.',
  '0',
  '999999',
  '1e308',
  '__proto__',
  'null',
  '[',
  ']',
  '{}',
  '<',
  'XFD1048576',
  '\0',
  '９',
  ':',
  '%'
]

const anyChanges = fc.array(
  fc.record({
    at: fc.integer({ min: 0, max: 9999 }).map((share) => share / 10_000),
    cut: fc.nat(6),
    piece: fc.constantFrom(...PIECES),
    times: fc.constantFrom(1, 1, 1, 2, 300)
  }),
  { minLength: 1, maxLength: 4 }
)

function mutated(text, changes) {
  return changes.reduce((old, { at, cut, piece, times }) => {
    const start = Math.floor(at * old.length)
    return old.slice(0, start) + piece.repeat(times) + old.slice(start + cut)
  }, text)
}

/** Unlike a test's own time limit, this one can interrupt a loop. */
const capped = (work) => runInNewContext('work()', { work }, { timeout: HANG_MS })

async function survives(arbitraries, work) {
  const seen = new Set()
  const property = fc.asyncProperty(...arbitraries, async (...values) => {
    try {
      await work(...values)
      seen.add('read')
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      seen.add('refused')
    }
  })
  await fc.assert(property, { numRuns: Number(process.env.MUTATIONS ?? 300), unbiased: true })
  expect(seen).toContain('read')
}

const table = tableOf(
  [
    [1.5, null, 3],
    [2, 4, null]
  ],
  { places: [1, 2, 1] }
)
const exported = (kind) => contentOf({ kind, table, plan: makePlan(table).plan })
const readAs = (book, attended) => capped(() => readTable(book, {}, { name: 'test', attended }))

test.each([
  'Early shift\n\nName;Team;Dock;Gate;Capacity\nAna;Red;1,5 h;2 h;1\n"B;en";Red;x;3 h;2\nNeeded;;1;2;\n',
  'Worker,Task,Cost\nAna,Dock,$1.50\nBen,Dock,"$1,200"\nBen,Gate,($3)\n',
  '<table><tr><th>Task<th colspan=2>Ana<tr><td>Dock<td>1:30<td rowspan=2>Expert<tr><td>Gate<td>0:45</table>'
])('a mutated text %#', (text) =>
  survives([anyChanges, fc.boolean()], async (changes, attended) =>
    readAs(await openBook(Buffer.from(mutated(text, changes))), attended)
  )
)

test('a workbook with a mutated part, as a table and as a proof', async () => {
  const bytes = await exported('plan-xlsx')
  const parts = fc.constantFrom(
    'workbook.xml',
    'sharedStrings.xml',
    'styles.xml',
    'sheet1.xml',
    'sheet3.xml',
    'sheet4.xml'
  )
  await survives([anyChanges, parts], async (changes, part) => {
    const book = await openBook(
      rewritten(bytes, (xml, name) => (name.endsWith(part) ? mutated(xml, changes) : xml))
    )
    readAs(book, false)
    const { problem, solution } = capped(() => readWorkbookClaim(book))
    capped(() => check(problem, solution))
  })
})

test('a mutated proof file', async () => {
  const text = String(await exported('proof'))
  await survives([anyChanges], (changes) =>
    capped(() => {
      const { problem, solution } = readProofFile(mutated(text, changes.slice(0, 1)))
      check(problem, solution)
    })
  )
})

test('a mutated number', () =>
  survives(
    [anyChanges, fc.constantFrom('1 234,50 €', '($3.25)', '1:30', '85%', '2h 15')],
    (changes, text) => {
      const number = capped(() => readNumberText(mutated(text, changes)))
      expect([number?.point, number?.comma]).not.toContain(NaN)
    }
  ))

test.each([
  ['r="E1"', 'r="E9999991"'],
  ['r="E1"', 'r="EEEEE1"'],
  ['max="5"', 'max="999999995"']
])('a workbook in which %s became %s is refused as damaged', async (from, to) => {
  const bytes = rewritten(await exported('plan-xlsx'), (xml) => xml.replace(from, to))
  await expect(openBook(bytes)).rejects.toThrow('damaged')
})

test('a stray note in the last cell of a sheet does not disturb the table', async () => {
  const stray = '<row r="1048576"><c r="XFD1048576" t="str"><v>note</v></c></row></sheetData>'
  const bytes = rewritten(
    workbook({
      Sheet1: [
        ['Worker', 'Dock', 'Gate'],
        ['Ana', 1, 2],
        ['Ben', 3, 4]
      ]
    }),
    (xml) => xml.replace('</sheetData>', stray)
  )
  expect((await read(bytes)).cells).toEqual([
    [1, 2],
    [3, 4]
  ])
})
