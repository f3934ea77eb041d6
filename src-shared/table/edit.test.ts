import fc from 'fast-check'
import { expect, test } from 'vitest'
import { untilAt } from '../problem/row'
import { anyEdit } from '../testing/edits'
import { anyTable, cellsOf, namesOf, tableOf } from '../testing/tables'
import { cellText } from '../words/cells'
import { applyEdit } from './edit'
import { applyPatch, makePatch } from './patch'

const table = tableOf([
  [1, 2],
  [3, null]
])
const write = (parts) => ({ kind: 'write', workers: [], tasks: [], ...parts })
const block = (worker, task, height, width, ...lines) => ({
  worker,
  task,
  height,
  width,
  pattern: lines.map((line) => Float64Array.from(line))
})

test('a block repeats its pattern, and grows the table where it reaches past it', () => {
  const after = applyEdit(table, write({ block: block(1, 1, 2, 2, [7], [NaN]) }))
  expect(cellsOf(after)).toEqual([
    [1, 2, null],
    [3, 7, 7],
    [null, null, null]
  ])
  expect(namesOf(after.workers)).toEqual(['W1', 'W2', 'Worker 3'])
})

test('a new name never clashes with one that is there or one that is being written', () => {
  const after = applyEdit(table, write({ workers: [{ at: 3, name: 'worker 3' }] }))
  expect(namesOf(after.workers)).toEqual(['W1', 'W2', 'Worker 4', 'worker 3'])
})

test('two names can be swapped in one edit, but not made the same', () => {
  const swap = [
    { at: 0, name: 'T2' },
    { at: 1, name: 'T1' }
  ]
  expect(namesOf(applyEdit(table, write({ tasks: swap })).tasks)).toEqual(['T2', 'T1'])
  expect(() => applyEdit(table, write({ tasks: [{ at: 0, name: ' t2' }] }))).toThrow(
    'already a task called'
  )
})

test('a table does not grow past its limit', () => {
  expect(() => applyEdit(table, { kind: 'insert', side: 'tasks', at: 0, count: 9999 })).toThrow(
    'at most 10,000 tasks'
  )
})

test('inserting and removing keep every other cell, its mark and its date with its worker and task', () => {
  const byId = (one) =>
    new Map(
      cellsOf(one).flatMap((row, i) =>
        row.map((cell, j) => [
          `${one.workers[i].id} ${one.tasks[j].id}`,
          [cell, cellText(one, i, j), untilAt(one, i, j)]
        ])
      )
    )
  fc.assert(
    fc.property(
      fc
        .tuple(anyTable(), fc.array(anyEdit()))
        .map(([first, edits]) => edits.reduce(applyEdit, first)),
      anyEdit().filter(({ kind }) => kind === 'insert' || kind === 'remove'),
      (before, edit) => {
        const old = byId(before)
        for (const [pair, cell] of byId(applyEdit(before, edit)))
          expect(cell).toEqual(old.get(pair) ?? [null, '', null])
      }
    )
  )
})

test('an edit leaves the old table alone, and its patch rebuilds the new one', () => {
  fc.assert(
    fc.property(anyTable(), anyEdit(), (before, edit) => {
      const copy = structuredClone(before)
      const after = applyEdit(before, edit)
      expect(before).toEqual(copy)
      expect(applyPatch(copy, structuredClone(makePatch(before, after)))).toEqual(after)
    })
  )
})

test('the patch for one cell holds one row', () => {
  const after = applyEdit(table, write({ block: block(1, 0, 1, 1, [9]) }))
  expect(makePatch(table, after).rows).toEqual([0, after.rows[1]])
})

test('a block or a removal among some positions reaches only those', () => {
  const among = { workers: [2, 0], tasks: [1] }
  const after = applyEdit(table, write({ block: { ...block(0, 0, 2, 1, [7], [8]), among } }))
  expect(cellsOf(after)).toEqual([
    [1, 8],
    [3, null],
    [null, 7]
  ])
  const removal = { kind: 'remove', side: 'workers', at: 0, count: 2, among: [2, 0, 1] }
  expect(namesOf(applyEdit(after, removal).workers)).toEqual(['W2'])
})

test('a date outlives a new number but not a "cannot", and is never given to one', () => {
  const dated = applyEdit(table, {
    kind: 'until',
    workers: [0, 1],
    tasks: [0, 1],
    date: '2027-03-01'
  })
  const dates = (one, worker) => [0, 1].map((task) => untilAt(one, worker, task))
  expect(dates(dated, 1)).toEqual(['2027-03-01', null])
  const after = applyEdit(dated, write({ block: block(0, 0, 1, 2, [NaN, 5]) }))
  expect(dates(after, 0)).toEqual([null, '2027-03-01'])
})
