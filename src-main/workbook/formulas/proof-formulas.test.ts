// LibreOffice recomputes the Proof sheet. The saved results are taken out first, so it has to.
import { onDay } from '@shared/problem/problem'
import { pinConflict } from '@shared/shift/pins'
import { anyDay } from '@shared/testing/days'
import { anyTable, tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as XLSX from 'xlsx'
import { makePlan } from '../../solver/make-plan'
import { withCell } from '../../testing/books'
import { isMissing, proofHolds, savedAgain } from '../../testing/libre-office'
import { exported } from '../../testing/plan-workbooks'

const results = ({ Sheets }) =>
  Object.entries(Sheets.Proof).flatMap(([address, cell]) =>
    cell.f ? `${address} ${Number(cell.v) || cell.v || 0}` : []
  )

describe.skipIf(isMissing)('in LibreOffice', () => {
  test('the proof holds as written, and every formula gives its saved result', async () => {
    const random = anyTable({ side: 6 }).filter(
      (table) =>
        table.rows.some((row) => row.tasks.length > 1) &&
        makePlan(table).plan.proven.status === 'optimal'
    )
    const days = anyDay({ side: 5 }).filter(
      (table) => !pinConflict(table) && makePlan(table).plan.proven.status === 'optimal'
    )
    const tables = [
      ...fc.sample(days, 60),
      ...fc.sample(random, 20),
      tableOf(
        [
          [0.07, 0.29],
          [1.1, 0.57]
        ],
        { workers: ['A*', 'Al'], tasks: ['007', '7'] }
      ),
      tableOf([
        [1 / 3, 2 / 3],
        [1 / 7, 5 / 7]
      ]),
      tableOf(
        [
          [1, 2],
          [5, 9]
        ],
        { capacities: [3, 1], places: [2, 2] }
      )
    ]
    const books = await Promise.all(tables.map(exported))
    savedAgain(books).forEach((book, at) => {
      expect(proofHolds(book)).toBe(true)
      expect(results(XLSX.read(book))).toEqual(results(XLSX.read(books[at])))
    })
  })

  test('a change to the day that the plan no longer suits turns it FALSE', async () => {
    // W1 is out and W2 is pinned to T1. W3 stays on T2 although W4 is cheaper, and T3 is optional.
    const cells = [
      [1, 1, 1],
      [5, 1, null],
      [null, 5, null],
      [1, 1, 9]
    ]
    const day = {
      absent: [0],
      pins: [{ worker: 1, task: 0 }],
      optional: [2],
      keep: [{ worker: 2, task: 1, count: 1 }]
    }
    const bytes = await exported(onDay(tableOf(cells, { places: [1, 1, 0] }), day))
    const changes = [
      ['a dearer cell that is not in the plan', 3, 'D6', 2, true],
      ['one more place that a free worker could fill', 3, 'E2', 1, false],
      ['the pin gone', 4, 'C4', null, false],
      ['someone in the plan out', 4, 'B5', 0, false],
      ['nothing to keep', 5, 'D5', null, false]
    ]
    const books = savedAgain(
      changes.map(([, sheet, address, value]) => withCell(bytes, sheet, address, value))
    )
    expect(books.map((book, at) => [changes[at][0], proofHolds(book)])).toEqual(
      changes.map((change) => [change[0], change[4]])
    )
  })

  test('a change that makes a better plan possible, or the plan invalid, turns it FALSE', async () => {
    // The plan is W1 on T1 and W2 on T2, for 3.5. T3 stays empty.
    const bytes = await exported(
      tableOf([
        [1.5, 2, null],
        [1.5, 2, null],
        [9, 9, null]
      ])
    )
    const changes = [
      ['a dearer cell that is not in the plan', 3, 'C5', 10, true],
      ['a cheaper cell', 3, 'C5', 1, false],
      ['a cell that is cheaper by less than a unit', 3, 'D3', 1.9999, false],
      ['a dearer cell in the plan', 3, 'C3', 5, false],
      ['a new skill that fills a place', 3, 'E5', 99, false],
      ['a "cannot" in the plan', 3, 'C3', null, false],
      ['a capacity of 0', 3, 'B3', 0, false],
      ['one more place', 3, 'C2', 2, false],
      ['a pair taken twice', 1, 'C5', 2, false]
    ]
    const books = savedAgain(
      changes.map(([, sheet, address, value]) => withCell(bytes, sheet, address, value))
    )
    expect(books.map((book, at) => [changes[at][0], proofHolds(book)])).toEqual(
      changes.map((change) => [change[0], change[4]])
    )
  })
})
