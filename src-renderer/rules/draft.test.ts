import { ruleSentence } from '@shared/problem/rules/rule'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { draftOf, newDraft, readDraft } from './draft'
import { formOf, FORMS } from './forms'
import { membersText, waysOf } from './group-choices'

const CELLS = [
  [1, 4],
  [4, 2]
]
const levels = tableOf(CELLS, { goal: 'score' })
const [alone, , apart, , rotate, ...loadForms] = FORMS

test.each([
  { kind: 'supervised', who: { cell: [1, 2] }, by: { names: ['W1'] }, tasks: { names: ['T1'] } },
  { kind: 'supervised', by: { detail: 'Grade', is: 7 } },
  { kind: 'apart', who: { detail: 'Team', is: 'A' } },
  { kind: 'together', who: { names: ['W1', 'Gone'] }, tasks: { detail: 'Area', is: 'B' } },
  { kind: 'rotate', each: true, running: 2 },
  { kind: 'rotate', tasks: { names: ['T1'] }, total: 3 },
  { kind: 'limit', load: 'size', most: 'hours' },
  { kind: 'limit', load: { cells: [[1]] }, most: 7.5 },
  { kind: 'even', load: 'cell', within: 15, share: 'budget' },
  { kind: 'one-area', detail: 'Floor' },
  { kind: 'no-overlap', gap: 15 }
])('a rule of kind $kind comes out of its form as it went in', (rule) => {
  const form = formOf(rule)
  expect(readDraft(form, draftOf(form, rule), 9).rule).toStrictEqual({ ...rule, id: 9 })
})

test('a new rule for trainees starts from the lowest and the highest level', () => {
  expect(readDraft(alone, newDraft(alone, levels)).rule).toEqual({
    kind: 'supervised',
    who: { cell: [1, 1] },
    by: { cell: [4, 4] }
  })
  expect(newDraft(alone, tableOf(CELLS)).who).toEqual({ names: [] })
})

test('a rule that would say nothing is refused, with the field to fill in', () => {
  const problem = (form, draft) => readDraft(form, draft).problem
  expect(problem(apart, { who: { names: ['W1'] } })).toBe('Who: pick at least 2 names.')
  expect(problem(apart, { who: { cell: [1, NaN] } })).toBe('Who: fill in both numbers.')
  expect(problem(apart, { who: { cell: [2, 1] } })).toBe('Who: put the lower number first.')
  expect(problem(rotate, {})).toBe('Fill in at least one number of periods.')
})

test('a table of ticks offers no levels, and a detail that is gone stays on offer for its rule', () => {
  const ways = waysOf(apart.lines[0], tableOf([[0]]), { detail: 'Team', is: 'A' })
  expect(ways.map(({ text }) => text)).toEqual(['called', 'whose Team is'])
})

test('those at a level are looked up on the tasks of the rule', () => {
  expect(membersText(levels, 'workers', { cell: [4, 4] })).toBe('2 people: W1 and W2')
  expect(membersText(levels, 'workers', { cell: [4, 4] }, { names: ['T1'] })).toBe('1 person: W2')
})

const firstSentences = (table) =>
  loadForms.map((form) => {
    const { rule, problem } = readDraft(form, newDraft(form, table))
    return problem ?? ruleSentence(rule, table)
  })

test('rules on loads start from the details that tasks and people have', () => {
  const table = tableOf(CELLS)
  const detailed = (heads, ...all) =>
    heads.map((head, at) => ({ ...head, details: Object.entries(all[at]) }))
  const hotel = {
    ...table,
    workers: detailed(table.workers, { From: '8:00', To: '16:00' }, { From: '8:00', To: '12:00' }),
    tasks: detailed(table.tasks, { Size: 30, Guest: 'Li', Floor: 1 }, { Size: 45, Floor: 2 })
  }
  expect(firstSentences(hotel)).toEqual([
    'Nobody gets more than their hours.',
    'Share the work evenly, in proportion to their hours.',
    'Keep each person on one floor.',
    'Nobody has two tasks at once, or one outside their hours.'
  ])
  expect(firstSentences(table).slice(0, 2)).toEqual([
    'Limit: fill in a number.',
    'Share the number of tasks evenly.'
  ])
})

test('hours are no limit on a number of tasks', () => {
  expect(readDraft(loadForms[0], { load: 'count', most: 'hours' }).problem).toMatch(/^Hours cannot/)
})
