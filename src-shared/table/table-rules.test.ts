import { expect, test } from 'vitest'
import { updateTable } from '../import/update'
import { ruleSentence } from '../problem/rules/rule'
import { tableOf } from '../testing/tables'
import { doubtSentence } from '../words/doubts'
import { applyEdit } from './edit'
import { doubtsInTable } from './table-rules'

const edited = (table, ...edits) => edits.reduce(applyEdit, table)
const write = (workers, tasks = []) => ({ kind: 'write', workers, tasks })
const set = (rule) => ({ kind: 'rule', rule })
const sentences = (table) => table.rules.map((rule) => ruleSentence(rule, table))
const doubts = (table) =>
  table.rules.flatMap((rule) => doubtsInTable(rule, table).map(doubtSentence))

function sheet({ workers = ['Ana', 'Ben', 'Cy'], grade = 'Grade', grades = 'SJJ' } = {}) {
  const cells = workers.map((_, at) => [at + 1, 4])
  const details = (at) => [
    ['No', 4100 + at],
    [grade, grades[at]]
  ]
  return edited(
    tableOf(cells, { workers, tasks: ['Dock', 'Till'], goal: 'score' }),
    write(workers.map((_, at) => ({ at, details: details(at) })))
  )
}

const APART = { kind: 'apart', who: { names: ['Ana', 'Ben'] }, tasks: { names: ['Dock'] } }
const SENIOR = { kind: 'supervised', by: { detail: 'Grade', is: 'S' } }
const LEVELS = { kind: 'supervised', who: { cell: [1, 2] }, by: { cell: [4, 4] } }
const STATED = { capacities: false, places: false, settings: false, id: 'No' }
const ruled = () => edited(sheet(), set(APART), set(SENIOR))

test('a changed rule keeps its place and id, and a removed one does not hand its id on', () => {
  const { id } = ruled().rules[0]
  const changed = edited(ruled(), set({ ...APART, kind: 'together', id }))
  expect(changed.rules[0]).toEqual({ ...APART, kind: 'together', id })
  const bare = edited(changed, ...changed.rules.map(({ id }) => ({ kind: 'removeRule', id })))
  expect(bare).not.toHaveProperty('rules')
  expect(edited(bare, set(APART)).rules[0].id).toBe(id + 2)
  expect(() => edited(bare, set({ ...APART, id }))).toThrow('no longer in the table')
})

test('rules follow a renamed worker, task and detail', () => {
  const table = edited(ruled(), write([{ at: 0, name: 'Anna' }], [{ at: 0, name: 'Bay' }]), {
    kind: 'detail',
    side: 'workers',
    from: 'grade',
    to: 'Band'
  })
  expect(sentences(table)).toEqual([
    'Keep Anna and Ben apart on Bay.',
    'Nobody works on a task without someone whose Band is S.'
  ])
})

test('names that are pasted in another order keep their rules', () => {
  const names = ['Cy', 'Ana', 'Ben'].map((name, at) => ({ at, name }))
  expect(edited(ruled(), write(names)).rules).toEqual(ruled().rules)
})

test('an import keeps the rules, and they follow a new name and a new heading', () => {
  const table = updateTable(
    ruled(),
    sheet({ workers: ['Anna', 'Ben', 'Cy'], grade: 'Band' }),
    STATED
  )
  expect(table.rules[0].who.names).toEqual(['Anna', 'Ben'])
  expect(table.rules[1].by.detail).toBe('Band')
})

test('a new column with other values is not taken for the detail of a rule', () => {
  const table = updateTable(ruled(), sheet({ grade: 'Site', grades: 'JSJ' }), STATED)
  expect(table.rules).toEqual(ruled().rules)
})

test('a rule is doubted while someone or something that it names is gone', () => {
  const table = edited(
    ruled(),
    { kind: 'remove', side: 'workers', at: 1, count: 1 },
    { kind: 'detail', side: 'workers', from: 'Grade', to: null }
  )
  expect(doubts(table)).toEqual([
    'The table has no worker called “Ben”.',
    'No worker has a detail called “Grade”.'
  ])
})

test('a rule on levels is doubted when the scale changes, until it is set again', () => {
  const marks = (...values) => ({
    kind: 'marks',
    marks: values.map((value) => ({ text: String(value), value }))
  })
  const table = edited(sheet(), marks(1, 2, 3, 4), set(LEVELS), set(APART))
  expect(doubts(table)).toEqual([])
  expect(doubts(edited(table, { kind: 'settings', settings: { goal: 'cost' } }))).toHaveLength(1)
  const longer = edited(table, marks(1, 2, 3, 4, 5))
  expect(doubts(longer)).toEqual([expect.stringContaining('marks or its goal have changed')])
  expect(doubts(edited(longer, set({ ...LEVELS, id: table.rules[0].id })))).toEqual([])
})
