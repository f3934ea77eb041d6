// The two sheets that go on the wall.
import type { Range } from '@shared/cells/address'
import { inPeriodOrder } from '@shared/problem/periods'
import type { Assignment } from '@shared/problem/problem'
import { cellOfAssignment, groupAssignments, withoutTask, type Checked } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { markOfPair } from '@shared/words/amounts'
import { loadColumns } from '@shared/words/load-columns'
import { fitted, styled, STYLES } from '../../sheets/write/styles'
import type { OutCell, OutSheet } from '../../sheets/write/xlsx'
import { NAMES } from '../layout/names'
import {
  pairRows,
  periodColumnOf,
  PLAN_COLUMNS,
  PLAN_ROWS,
  SHEETS,
  showsCosts
} from '../layout/sheets'
import { amountFormat, markFormat } from './number-formats'
import { explanation, type Wording } from './wording'

export function pairsByTask(table: Table, plan: Checked): Assignment[] {
  const { ofTask } = groupAssignments(table, plan.assignments)
  return ofTask.flatMap(inPeriodOrder)
}

export function byTaskSheet(table: Table, plan: Checked, wording: Wording): OutSheet {
  const pairs = pairsByTask(table, plan)
  const sheet = listSheet(table, plan, wording, pairs, ['task', 'worker'])
  const lineLength = sheet.widths.slice(2, 5).reduce((a, b) => a + b)
  const unfilled = wording.unfilled.map(({ task, missing, reason: text }): OutCell[] => {
    // Excel does not fit the height of a merged cell by itself.
    const height = 17 * Math.ceil(text.length / lineLength)
    const reason = explanation(text, { ...STYLES.warning, columnSpan: 3, height })
    return [
      styled(table.tasks[task].name, STYLES.ruledName),
      styled(`${missing} unfilled`, STYLES.ruled),
      reason,
      undefined,
      undefined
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
      [NAMES.planCounts, column(PLAN_COLUMNS.count)],
      ...periodColumn(table, plan, NAMES.planPeriods)
    ]
  }
}

export function byWorkerSheet(table: Table, plan: Checked, wording: Wording): OutSheet {
  const loads = loadColumns(table, plan.assignments)
  const pairs = loads?.inTimeOrder(plan.assignments) ?? plan.assignments
  const sheet = listSheet(table, plan, wording, pairs, ['worker', 'task'])
  if (loads)
    sheet.rows.push(
      [],
      [styled('Each person’s load', STYLES.header), styled(loads.loadTitle, STYLES.numberHeader)],
      ...loads.totals.map(({ worker, load }) => [
        styled(table.workers[worker].name, STYLES.ruledName),
        styled(load, STYLES.ruled)
      ])
    )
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
      [
        NAMES.byWorker,
        { ...pairRows(plan.assignments.length), left: 0, right: PLAN_COLUMNS.count }
      ],
      ...periodColumn(table, plan, NAMES.byWorkerPeriods)
    ]
  }
}

function periodColumn(table: Table, { assignments }: Checked, name: string): [string, Range][] {
  const left = periodColumnOf(table)
  return table.day?.periods ? [[name, { ...pairRows(assignments.length), left, right: left }]] : []
}

/** What stands above the plan on each sheet that shows it. */
export function headRows(table: Table, wording: Wording): OutCell[][] {
  const status = [table.occasion ?? [], wording.status].flat().join(' · ')
  return [
    [styled(table.name, STYLES.title)],
    [styled(status, STYLES.quiet)],
    [wording.rounding === null ? undefined : explanation(wording.rounding, STYLES.quiet)]
  ]
}

function listSheet(
  table: Table,
  plan: Checked,
  wording: Wording,
  pairs: Assignment[],
  order: ('task' | 'worker')[]
): Omit<OutSheet, 'name'> {
  const lists = { task: table.tasks, worker: table.workers }
  const titles = { task: 'Task', worker: 'Worker' }
  const amount = `${table.settings.goal === 'cost' ? 'Cost' : 'Score'}${table.unit && ` (${table.unit})`}`
  const periods = table.day?.periods
  const marks = pairs.map((pair) => markOfPair(table, pair) ?? '')
  const format = amountFormat(table)
  const loads = loadColumns(table, plan.assignments)
  const hasCosts = showsCosts(table)
  const ifCosts = <T>(one: T): T[] => (hasCosts ? [one] : [])
  return {
    rows: [
      ...headRows(table, wording),
      [
        ...order.map((side) => styled(titles[side], STYLES.header)),
        ...['Places', ...ifCosts(amount)].map((title) => styled(title, STYLES.numberHeader)),
        ...(periods ? [styled('Period', { ...STYLES.header, align: 'left', indent: 2 })] : []),
        ...(loads?.titles ?? []).map((title) => styled(title, STYLES.numberHeader))
      ],
      ...pairs.map((pair, at) => [
        ...order.map((side, column) =>
          styled(lists[side][pair[side]].name, column === 0 ? STYLES.ruledName : STYLES.ruled)
        ),
        styled(pair.count, STYLES.ruled),
        ...ifCosts(
          styled(cellOfAssignment(table, plan, pair), {
            ...STYLES.ruled,
            format: marks[at] ? markFormat(marks[at]) : format
          })
        ),
        ...(periods
          ? [styled(periods[pair.period!].name, { ...STYLES.ruled, align: 'left', indent: 2 })]
          : []),
        ...(loads?.cellsOf(pair) ?? []).map((cell) =>
          styled(cell, { ...STYLES.ruled, align: 'right' })
        )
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
      ...ifCosts(fitted([amount, ...marks], 14)),
      ...(loads ? [...(periods ? [24] : []), ...loads.titles.map(() => 13)] : [36])
    ],
    frozen: { rows: PLAN_ROWS.firstPair, columns: 0 },
    titleRow: PLAN_ROWS.header,
    gridLines: false
  }
}
