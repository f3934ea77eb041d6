// The forms of the rules on loads and times. Each offers, and starts from, what the shift has.
import { DAY_MINUTES } from '@shared/base/clock'
import { LIMITS } from '@shared/base/limits'
import { nameKey } from '@shared/base/names'
import {
  amountCalled,
  amountOf,
  detailNamesOf,
  detailOf,
  spanOf,
  TIME_NAMES
} from '@shared/problem/details'
import { isTickTable } from '@shared/problem/problem'
import type { Allowance } from '@shared/problem/rules/doubt'
import { allowanceOf, sizeOf } from '@shared/problem/rules/load'
import { AREA_WORDS } from '@shared/problem/rules/one-area'
import type { Table } from '@shared/table/table'
import type { Draft, Field, Form, Option, Value } from './form'

const MINUTES = /^min(ute)?s?\.?$/i

function has({ workers }: Table, kind: Allowance): boolean {
  return workers.some((worker) => allowanceOf(worker, kind) !== undefined)
}

function firstLoad(table: Table): Value {
  if (table.tasks.some((task) => sizeOf(task) !== undefined)) return 'size'
  return MINUTES.test(table.unit) && !isTickTable(table) ? 'cell' : 'count'
}

const load: Field = {
  type: 'choice',
  field: 'load',
  before: 'A person’s load is',
  label: 'Load',
  options(table, chosen) {
    const { tasks } = table
    const isTimed = tasks.some(spanOf) && tasks.every((one) => amountOf(one, 'size') === undefined)
    const options: Option[] = [
      ['size', isTimed ? 'the minutes of their tasks' : 'the Size of their tasks, added up'],
      ['count', 'the number of their tasks']
    ]
    if (chosen === 'cell' || !isTickTable(table))
      options.push(['cell', 'their cells in the table, added up'])
    return typeof chosen === 'object' ? [...options, [chosen, 'from a second table']] : options
  }
}

/** Those that can be an area, the likeliest first. */
function areaDetails(table: Table): string[] {
  const isTime = (name: string): boolean =>
    TIME_NAMES.some((time) => nameKey(time) === nameKey(name))
  const isLikely = (name: string): number => Number(AREA_WORDS.has(nameKey(name)))
  return detailNamesOf(table, 'tasks')
    .filter((name) => !isTime(name) && !amountCalled('tasks', name))
    .filter((name) => table.tasks.some((task) => detailOf(task, name) !== undefined))
    .sort((a, b) => isLikely(b) - isLikely(a))
}

function firstLimit(table: Table): Draft {
  const load = firstLoad(table)
  if (has(table, 'budget')) return { load, most: 'budget' }
  return { load, most: load !== 'count' && has(table, 'hours') ? 'hours' : NaN }
}

function firstShare(table: Table): Allowance | undefined {
  const differs = (kind: Allowance): boolean =>
    new Set(table.workers.flatMap((worker) => allowanceOf(worker, kind) ?? [])).size > 1
  return (['weight', 'budget', 'hours'] as const).find(differs)
}

export const LOAD_FORMS: Form[] = [
  {
    kind: 'limit',
    title: 'Limit the load',
    example: 'Nobody gets more than their hours.',
    lines: [
      {
        type: 'choice',
        field: 'most',
        before: 'Nobody gets more than',
        label: 'Limit',
        options: () => [
          ['hours', 'their hours'],
          ['budget', 'their Budget'],
          [NaN, 'this much:']
        ]
      },
      load
    ],
    hint: ({ most }) =>
      most === 'hours'
        ? 'Hours are the minutes from a person’s From to their To, so the load must be in minutes too.'
        : null,
    start: firstLimit,
    problem({ most, load }) {
      if (Number.isNaN(most)) return 'Limit: fill in a number.'
      return most === 'hours' && load === 'count'
        ? 'Hours cannot limit a number of tasks. Choose another limit, or another load.'
        : null
    }
  },
  {
    kind: 'even',
    title: 'Share evenly',
    example: 'Share the work evenly, give or take 15.',
    lines: [
      load,
      {
        type: 'choice',
        field: 'share',
        before: 'A fair share is',
        label: 'Fair share',
        options: () => [
          [undefined, 'the same for everyone'],
          ['hours', 'in proportion to their hours'],
          ['budget', 'in proportion to their Budget'],
          ['weight', 'in proportion to their Weight']
        ]
      },
      {
        type: 'number',
        field: 'within',
        before: 'give or take',
        label: 'Give or take',
        empty: 'nothing',
        min: 0,
        max: LIMITS.amount,
        hasDecimals: true
      }
    ],
    hint: ({ share }) =>
      `${share ? 'A half-timer’s fair share is half. ' : ''}Among plans that are even enough, the total or last time’s plan decides.`,
    start: (table) => ({ load: firstLoad(table), share: firstShare(table) })
  },
  {
    kind: 'one-area',
    title: 'One area each',
    example: 'Keep each person on one floor.',
    lines: [
      {
        type: 'choice',
        field: 'detail',
        before: 'Keep each person to one',
        label: 'Detail',
        options: (table, chosen) =>
          [...new Set([...areaDetails(table), String(chosen)])].map((name) => [name, name])
      }
    ],
    start: (table) => ({ detail: areaDetails(table)[0] ?? 'Area' })
  },
  {
    kind: 'no-overlap',
    title: 'No overlaps',
    example: 'Leave 15 minutes between jobs.',
    lines: [
      {
        type: 'number',
        field: 'gap',
        before: 'Leave',
        after: 'minutes between a person’s tasks',
        label: 'Minutes between tasks',
        empty: '0',
        min: 0,
        max: DAY_MINUTES
      }
    ],
    hint: () =>
      'It goes by each task’s From and To. A person with a From or a To gets nothing outside them.'
  }
]
