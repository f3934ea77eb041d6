import { addressOf, parseRange } from '@shared/cells/address'
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as XLSX from 'xlsx'
import { withCell } from '../../testing/books'
import { isMissing, proofHolds, savedAgain, withoutResults } from '../../testing/libre-office'
import { exported, objection, TABLES } from '../../testing/plan-workbooks'

/** The kinds of cell to edit in each workbook. Between them they have every kind. */
const EDITED = {
  plain: /^(By task|Table|Proof)|^By worker (PlanByWorker|top string|body string|under)/,
  short: /^By task body|^Table (Costs|Capacities)/,
  day: /^Shift|^(Recent|Before) (RecentPairs|PlanBefore|body string)|Rank|Rotation|Spread|Occasion/,
  marks: /^Marks and dates (body|under)|Costs/,
  rounded: /Costs/,
  coarse: /^$/,
  empty: /PlanWorkers/
}

/** What a person might type over a cell. */
function editsOf(value) {
  if (value === undefined) return [1, 'x']
  if (typeof value === 'number') return [value + 1, value - 0.5, String(value), null]
  return [`${value}x`, `${value} `, null]
}

/** A kind of cell is its sheet, its defined name or else its side of the sheet, and its type. */
function kindsOf(bytes, wanted) {
  const { SheetNames, Sheets, Workbook } = XLSX.read(bytes)
  const kinds = new Map()
  SheetNames.forEach((sheet, position) => {
    const named = Workbook.Names.filter(({ Ref }) => Ref.startsWith(`'${sheet}'!$`))
      .map(({ Name, Ref }) => ({ Name, ...parseRange(Ref.split('!')[1]) }))
      .filter(({ Name }) => !Name.startsWith('_'))
    const filled = Object.keys(Sheets[sheet]).filter((key) => !key.startsWith('!'))
    const [bottom, right] = ['r', 'c'].map((axis) =>
      Math.max(...filled.map((address) => XLSX.utils.decode_cell(address)[axis]))
    )
    for (let row = 0; row <= bottom + 1; row++) {
      for (let column = 0; column <= right + 1; column++) {
        const address = addressOf(row, column)
        const { v: value, f: formula } = Sheets[sheet][address] ?? {}
        const name = named.find(
          (one) => row >= one.top && row <= one.bottom && column >= one.left && column <= one.right
        )?.Name
        // The Proof sheet cannot vouch for its own formulas and headings.
        if (sheet === 'Proof' && (formula || !name || name === 'AllDigits')) continue
        const side = row > bottom ? 'under' : column > right ? 'beside' : row < 2 ? 'top' : 'body'
        const kind = `${sheet} ${name ?? side} ${typeof value}`
        if (!wanted.test(kind)) continue
        const edits = editsOf(value).map((typed) => [position + 1, address, typed])
        kinds.set(kind, [...(kinds.get(kind) ?? []), ...edits])
      }
    }
  })
  return kinds
}

/** The label, the workbook, its edit, and whether the proof still holds. */
const KNOWN = [
  ['a dearer cell outside the plan', 'plain', [3, 'C6', 46], true],
  ['a cell outside the plan cleared', 'plain', [3, 'C6', null], true],
  ['more capacity for someone not needed', 'plain', [3, 'B6', 2], true],
  ['any digits for someone who is out', 'day', [3, 'C5', 0.123], true],
  ['a cheaper cell stored as text', 'plain', [3, 'C6', '1'], false],
  ['a capacity stored as text', 'plain', [3, 'B6', '1'], false],
  ['half a capacity', 'plain', [3, 'B6', 1.5], false],
  ['a namesake', 'plain', [3, 'A6', 'ben '], false],
  ['a false headline', 'plain', [1, 'A2', '3 of 3 places filled · total 20 · proven best'], false],
  ['an unknown word for a pin', 'day', [4, 'C3', 'pinned'], false]
]

test.skipIf(isMissing)(
  'LibreOffice and verify give the same verdict on an edit of every kind of cell',
  async () => {
    const books = {}
    const cases = []
    for (const [name, table] of Object.entries(TABLES)) {
      const bytes = (books[name] = await exported(table))
      cases.push({ label: name, bytes, holds: name !== 'coarse' })
      for (const [kind, edits] of kindsOf(bytes, EDITED[name])) {
        const [edit] = fc.sample(fc.constantFrom(...edits), { numRuns: 1, seed: cases.length })
        cases.push({ label: `${name}: ${kind} ${edit}`, bytes: withCell(bytes, ...edit) })
      }
    }
    for (const [label, name, edit, holds] of KNOWN)
      cases.push({ label, bytes: withCell(books[name], ...edit), holds })
    const released = readFileSync(new URL('../../testing/released/plan.xlsx', import.meta.url))
    cases.push({ label: 'released', bytes: released, holds: true })

    const saved = savedAgain(cases.map(({ bytes }) => bytes))
    const disagreements = []
    for (const [at, { label, bytes, holds }] of cases.entries()) {
      const formulas = proofHolds(saved[at])
      // Without results, so that verify cannot go by the verdict of the formulas.
      const reasons = [await objection(withoutResults(bytes))]
      if (formulas) reasons.push(await objection(saved[at]))
      if ((holds ?? formulas) !== formulas || reasons.some((reason) => !reason !== formulas))
        disagreements.push({ label, formulas, reasons })
    }
    expect(disagreements).toEqual([])
    expect(cases.length).toBeGreaterThan(80)
  }
)
