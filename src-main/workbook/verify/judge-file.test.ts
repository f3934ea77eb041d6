import { onDay } from '@shared/problem/problem'
import { pinConflict } from '@shared/shift/pins'
import { anyDay } from '@shared/testing/days'
import { tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { contentOf } from '../../sheets/write/export'
import { makePlan } from '../../solver/make-plan'
import { rewritten, withCell } from '../../testing/books'
import { exported, objection, TABLES } from '../../testing/plan-workbooks'
import { rowsIn } from '../../testing/ruled-workbooks'
import { judgeFile } from './judge-file'

const replaced = (part, from, to) => (bytes) =>
  rewritten(bytes, (xml, name) => (name.endsWith(`${part}.xml`) ? xml.replace(from, to) : xml))
const typed =
  (...edit) =>
  (bytes) =>
    withCell(bytes, ...edit)

test('the workbook of any day holds', async () => {
  const days = anyDay().filter((table) => !pinConflict(table) && table.settings.fill !== 'all')
  await fc.assert(
    fc.asyncProperty(days, async (table) => {
      expect(await objection(await exported(table))).toBeNull()
    }),
    { numRuns: 25 }
  )
})

test.each([
  [
    'a pair under the plan',
    'plain',
    typed(1, 'A8', 'Safe'),
    'A8 on the sheet “By task” has “Safe”'
  ],
  ['a false cost', 'plain', typed(2, 'D5', 1), 'D5 on the sheet “By worker” shows “1”'],
  [
    'a false count of unfilled places',
    'short',
    replaced('sharedStrings', '1 unfilled', '2 unfilled'),
    '“By task” shows'
  ],
  ['a worker called Size', 'plain', (b) => typed(3, 'B7', 1)(typed(3, 'A7', 'Size')(b)), 'B7'],
  ['a changed detail', 'plain', typed(3, 'F3', 'B'), 'sheet “Proof”'],
  ['another name on Shift', 'day', typed(4, 'A5', 'Ana'), 'A5 on the sheet “Shift”'],
  ['a number as text', 'plain', typed(3, 'C6', '45'), 'not stored as text'],
  ['a hidden pair', 'plain', replaced('sheet1', '<row r="5"', '$& hidden="1"'), 'is hidden'],
  [
    'a hidden sheet',
    'plain',
    replaced('workbook', 'name="By task"', '$& state="hidden"'),
    'no longer shows'
  ],
  [
    'a merge over a name',
    'plain',
    replaced('sheet1', '</sheetData>', '$&<mergeCells><mergeCell ref="B5:B6"/></mergeCells>'),
    'B5:B6 hide'
  ],
  [
    'a formula for a value',
    'plain',
    replaced('sheet1', /<c r="D5"[^>]*>/, '$&<f>1</f>'),
    'has a formula'
  ],
  ['a figure typed over', 'plain', typed(4, 'B4', 'FALSE'), 'B4 on the sheet “Proof”'],
  [
    'another mark in the plan',
    'marks',
    replaced('styles', /&quot;Expert&quot;/g, '&quot;Learner&quot;'),
    'shows “Learner”'
  ],
  [
    'another mark by conditional format',
    'marks',
    replaced('sheet3', '<formula>1<', '<formula>4<'),
    'shows 4 as “Learner”'
  ]
])('a workbook with %s does not hold', async (_, name, edit, reason) => {
  expect(await objection(edit(await exported(TABLES[name])))).toContain(reason)
})

test('a workbook holds in whatever order its bars were set', async () => {
  const bars = [2, 0, 1].map((worker) => ({ worker, task: 0 }))
  expect(await objection(await exported(onDay(tableOf([[1], [2], [3]]), { bars })))).toBeNull()
})

test.each([
  ['workers', ['Ben', 'ben ']],
  ['tasks', ['Ｄock', 'Dock']]
])('neither kind of file holds with two %s of one name', async (side, names) => {
  const table = tableOf(
    [
      [1, 2],
      [2, 1]
    ],
    { [side]: names }
  )
  for (const kind of ['proof', 'plan-xlsx']) {
    const content = await contentOf({ kind, table, plan: makePlan(table).plan })
    expect(await objection(content)).toContain(`Two ${side} have the same name`)
  }
})

test('a sheet that is no part of the plan is named as not checked', async () => {
  const table = TABLES.plain
  const log = [{ at: 0, arrival: 0, task: 'Dock', what: 'Given', worker: 'Ana', reason: '' }]
  const bytes = await contentOf({ kind: 'plan-xlsx', table, plan: makePlan(table).plan, log })
  expect(await judgeFile(bytes)).toMatchObject({
    verdict: { holds: true },
    unchecked: ['the sheet “Dispatch”']
  })
})

test('a reason that is typed over is named as not checked', async () => {
  const bytes = typed(1, 'C11', 'Ask Ben.')(await exported(TABLES.short))
  expect(rowsIn(bytes, 'By task')[10]).toEqual(['Safe', '1 unfilled', 'Ask Ben.'])
  expect(await judgeFile(bytes)).toMatchObject({
    verdict: { holds: true },
    unchecked: ['the reasons for unfilled places']
  })
})

describe('a workbook of version 0.1', () => {
  const released = (name) =>
    readFileSync(new URL(`../../testing/released/${name}`, import.meta.url))

  test('holds with its own reasons and note on rounding', async () => {
    expect(await objection(released('short-and-rounded.xlsx'))).toBeNull()
  })

  test.each([
    ['a false headline', typed(1, 'A2', 'total 1 · proven best'), 'A2 on the sheet “By task”'],
    ['a note far beside the plan', typed(2, 'Z5', 'Swap'), 'Z5 on the sheet “By worker”'],
    [
      'a false count of unfilled places',
      replaced('sharedStrings', '1 unfilled', '2 unfilled'),
      '“By task” shows'
    ]
  ])('does not hold with %s', async (_, edit, reason) => {
    expect(await objection(edit(released('short-and-rounded.xlsx')))).toContain(reason)
  })
})
