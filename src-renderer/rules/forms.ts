// Each way to write a rule, as a sentence with fields. A new kind of rule is one more entry.
import { MOST_PERIODS } from '@shared/problem/periods'
import type { Rule } from '@shared/problem/rules/schema'
import type { Form, GroupLine } from './form'
import { LOAD_FORMS } from './load-forms'

const onTasks = (before: string): GroupLine => ({
  type: 'group',
  field: 'tasks',
  before,
  label: 'Tasks',
  all: 'any task'
})
const mentor = (before: string): GroupLine => ({
  type: 'group',
  field: 'by',
  before,
  label: 'With whom',
  level: 'best'
})
const people: GroupLine = {
  type: 'group',
  field: 'who',
  before: 'Keep people',
  label: 'Who',
  fewestNames: 2
}
const periods = { type: 'number', min: 1, max: MOST_PERIODS, empty: 'no limit' } as const

const PEOPLE_FORMS: Form[] = [
  {
    kind: 'supervised',
    title: 'Never alone',
    example: 'A trainee works only with an expert.',
    lines: [
      onTasks('On'),
      { type: 'group', field: 'who', before: 'anyone', label: 'Who', level: 'worst' },
      mentor('works only with someone')
    ],
    fits: (rule) => 'who' in rule
  },
  {
    kind: 'supervised',
    title: 'One on every task',
    example: 'Every ward has a Senior.',
    lines: [onTasks('Nobody works on'), mentor('without someone')],
    fits: (rule) => !('who' in rule)
  },
  {
    kind: 'apart',
    title: 'Keep apart',
    example: 'Ana and Ben are never on the same task.',
    lines: [{ ...people, level: 'worst' }, onTasks('apart on')]
  },
  {
    kind: 'together',
    title: 'Keep together',
    example: 'Ana and Ben always have the same task.',
    lines: [people, onTasks('together on')]
  },
  {
    kind: 'rotate',
    title: 'Rotate',
    example: 'Nobody stays on a task for more than 2 periods.',
    lines: [
      onTasks('Nobody is on'),
      {
        ...periods,
        field: 'running',
        before: 'for more than',
        after: 'periods in a row',
        label: 'Periods in a row'
      },
      {
        ...periods,
        field: 'total',
        before: 'or more than',
        after: 'periods in all',
        label: 'Periods in all'
      },
      {
        type: 'choice',
        field: 'each',
        before: 'counting',
        label: 'How periods are counted',
        options: () => [
          [true, 'each task by itself'],
          [undefined, 'these tasks together']
        ]
      }
    ],
    start: () => ({ running: 2, each: true }),
    problem: ({ running, total }) =>
      (running ?? total) === undefined ? 'Fill in at least one number of periods.' : null
  }
]

export const TOPICS = [
  { title: 'Who works where', forms: PEOPLE_FORMS },
  { title: 'Loads and times', forms: LOAD_FORMS }
]

export const FORMS = TOPICS.flatMap(({ forms }) => forms)

export function formOf(rule: Rule): Form {
  return FORMS.find((form) => form.kind === rule.kind && (form.fits?.(rule) ?? true))!
}
