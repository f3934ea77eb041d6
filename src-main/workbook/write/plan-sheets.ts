// The two sheets that go on the wall.
import type { Range } from '@shared/cells/address'
import { cellOfAssignment, groupAssignments, withoutTask, type Plan } from '@shared/model/plan'
import type { Table } from '@shared/model/table'
import type { Assignment } from '@shared/proof/proof'
import { markOfPair } from '@shared/words/amounts'
import { NAMES } from '../layout/names'
import { pairRows, PLAN_COLUMNS, PLAN_ROWS, SHEETS } from '../layout/sheets'
import { amountFormat, markFormat } from './number-formats'
import { fitted, styled, STYLES } from '../../sheets/write/styles'
import type { OutCell, OutSheet } from '../../sheets/write/xlsx'
import type { Wording } from './wording'

export function pairsByTask(table: Table, plan: Plan): Assignment[] {
  return groupAssignments(table, plan.assignments).ofTask.flat()
}

export function byTaskSheet(table: Table, plan: Plan, wording: Wording): OutSheet {
  const pairs = pairsByTask(table, plan)
  const sheet = listSheet(table, plan, wording, pairs, ['task', 'worker'])
  const { missing } = groupAssignments(table, plan.assignments)
  const { reasonOf } = wording
  const lineLength = sheet.widths.slice(2).reduce((a, b) => a + b)
  const unfilled = table.tasks.flatMap(({ name }, task): OutCell[][] => {
    if (missing[task] === 0) return []
    // Excel does not fit the height of a merged cell by itself.
    const height = 17 * Math.ceil(reasonOf(task).length / lineLength)
    const reason = styled(reasonOf(task), { ...STYLES.warning, columnSpan: 3, height })
    return [
      [
        styled(name, STYLES.ruledName),
        styled(`${missing[task]} unfilled`, STYLES.ruled),
        reason,
        undefined,
        undefined
      ]
    ]
  })
  if (unfilled.length > 0)
    sheet.rows.push([], [styled('Unfilled places', STYLES.section)], ...unfilled)

  const column = (left: number): Range => ({ ...pairRows(pairs.length), left, right: left })
  return {
    ...sheet,
    name: SHEETS.byTask,
    names: [
      [NAMES.tableName, { top: PLAN_ROWS.title, bottom: PLAN_ROWS.title, left: 0, right: 0 }],
      [NAMES.planTasks, column(PLAN_COLUMNS.task)],
      [NAMES.planWorkers, column(PLAN_COLUMNS.worker)],
      [NAMES.planCounts, column(PLAN_COLUMNS.count)]
    ]
  }
}

export function byWorkerSheet(table: Table, plan: Plan, wording: Wording): OutSheet {
  const sheet = listSheet(table, plan, wording, plan.assignments, ['worker', 'task'])
  const { free, absent } = withoutTask(table, plan)
  for (const [title, names] of [
    ['Without a task', free],
    ['Out', absent]
  ] as const) {
    if (names.length > 0)
      sheet.rows.push([], [styled(title, STYLES.section)], ...names.map((name) => [name]))
  }
  return {
    ...sheet,
    name: SHEETS.byWorker,
    names: [
      [NAMES.byWorker, { ...pairRows(plan.assignments.length), left: 0, right: PLAN_COLUMNS.count }]
    ]
  }
}

function listSheet(
  table: Table,
  plan: Plan,
  wording: Wording,
  pairs: Assignment[],
  order: ('task' | 'worker')[]
): Omit<OutSheet, 'name'> {
  const lists = { task: table.tasks, worker: table.workers }
  const titles = { task: 'Task', worker: 'Worker' }
  const amount = `${table.settings.goal === 'cost' ? 'Cost' : 'Score'}${table.unit && ` (${table.unit})`}`
  const status = [table.occasion ?? [], wording.status].flat().join(' · ')
  const marks = pairs.map((pair) => markOfPair(table, pair) ?? '')
  const format = amountFormat(table)
  return {
    rows: [
      [styled(table.name, STYLES.title)],
      [styled(status, STYLES.quiet)],
      [styled(wording.rounding ?? undefined, STYLES.quiet)],
      [
        ...order.map((side) => styled(titles[side], STYLES.header)),
        ...['Places', amount].map((title) => styled(title, STYLES.numberHeader))
      ],
      ...pairs.map((pair, at) => [
        ...order.map((side, column) =>
          styled(lists[side][pair[side]].name, column === 0 ? STYLES.ruledName : STYLES.ruled)
        ),
        styled(pair.count, STYLES.ruled),
        styled(cellOfAssignment(table, plan, pair), {
          ...STYLES.ruled,
          format: marks[at] ? markFormat(marks[at]) : format
        })
      ]),
      // The named ranges need a row even when nobody is assigned.
      ...(pairs.length === 0 ? [[]] : [])
    ],
    widths: [
      ...order.map((side) =>
        fitted(
          lists[side].map(({ name }) => name),
          24
        )
      ),
      9,
      fitted([amount, ...marks], 14),
      36
    ],
    frozen: { rows: PLAN_ROWS.firstPair, columns: 0 },
    titleRow: PLAN_ROWS.header,
    gridLines: false
  }
}
