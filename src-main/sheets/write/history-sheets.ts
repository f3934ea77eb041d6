// A range of dates as one workbook.
import type { DateRange } from '@shared/base/calendar'
import { counted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { PastPair, PlanSummary, Tally } from '@shared/ipc/history'
import { amountFormat, markFormat } from '../../workbook/write/number-formats'
import { dateCell, fitted, styled, STYLES } from './styles'
import type { OutCell, OutSheet } from './xlsx'

export interface History {
  name: string
  range: DateRange
  plans: PlanSummary[]
  pairs: PastPair[]
  tally: Tally
  dispatched?: Tally
}

/** Excel's rows, less the title and header. */
const MOST_ROWS = 2 ** 20 - 3

export function historySheets({
  name,
  range,
  plans,
  pairs,
  tally,
  dispatched
}: History): OutSheet[] {
  const tallies: [string, Tally][] = []
  if (plans.length > 0) tallies.push(['Shifts on each task', tally])
  if (dispatched?.workers.length) tallies.push(['Tasks dispatched', dispatched])
  if (tallies.length === 0)
    throw new Refusal('No plan was published in those dates, and no task dispatched.')
  if (pairs.length > MOST_ROWS)
    throw new Refusal(
      `Those dates have ${counted(pairs.length, 'assignment')}, more than Excel has rows. Choose fewer.`
    )
  const sheet = (
    title: string,
    header: string[],
    widths: number[],
    rows: OutCell[][],
    columns = 0
  ): OutSheet => ({
    name: title,
    rows: [
      [styled(`${name}, ${range.from} to ${range.to}`, STYLES.title)],
      [],
      header.map((text) => styled(text, STYLES.header)),
      ...rows
    ],
    widths,
    frozen: { rows: 3, columns },
    titleRow: 2
  })
  const hasStatus = plans.some((plan) => statusOf(plan).length > 0)
  const periods = [...new Set(pairs.flatMap(({ period }) => period ?? []))]
  const ifPeriods = <T>(cell: T): T[] => (periods.length > 0 ? [cell] : [])
  const shifts = fitted(plans.map(({ shift }) => shift))
  const [workers, tasks] = [fitted(tally.workers), fitted(tally.tasks)]
  const [header, ...counts] = tallies.flatMap(([title, one], at) => [
    ...(at > 0 ? [[]] : []),
    [title, ...one.tasks].map((text) => styled(text, STYLES.header)),
    ...countRows(one)
  ])
  const whoDidWhat = sheet(
    'Who did what',
    [],
    [
      Math.max(fitted(tallies.flatMap(([, one]) => one.workers)), 22),
      ...Array.from({ length: Math.max(...tallies.map(([, one]) => one.tasks.length)) }, (_, at) =>
        fitted(tallies.map(([, one]) => one.tasks[at] ?? ''))
      )
    ],
    counts,
    1
  )
  whoDidWhat.rows[2] = header
  // A heading that stayed in view would stand over the other block's columns.
  if (tallies.length > 1)
    Object.assign(whoDidWhat, { frozen: { rows: 0, columns: 1 }, titleRow: undefined })
  if (plans.length === 0) return [whoDidWhat]
  return [
    sheet(
      'Plans',
      ['Date', 'Shift', ...ifPeriods('Period'), 'Task', 'Worker', 'Places', 'Cost or score'],
      [
        13,
        shifts,
        ...ifPeriods(fitted(periods)),
        tasks,
        workers,
        9,
        fitted(
          pairs.flatMap(({ mark }) => mark ?? []),
          15
        )
      ],
      pairs.map(({ date, shift, period, task, worker, count, cell, mark, style }) => [
        dateCell(Date.parse(date), 'yyyy-mm-dd'),
        shift,
        ...ifPeriods(period),
        task,
        worker,
        count,
        inFormat(cell, mark ? markFormat(mark) : style && amountFormat(style))
      ])
    ),
    sheet(
      'Versions',
      [
        'Date',
        'Shift',
        'Version',
        'Filled',
        'Places',
        'Total',
        'Unit',
        ...(hasStatus ? ['Status'] : [])
      ],
      [13, shifts, 9, 9, 9, 14, 9, 16],
      plans
        .toReversed()
        .map(({ date, shift, version, filled, places, total, unit, numberStyle, ...plan }) => [
          dateCell(Date.parse(date), 'yyyy-mm-dd'),
          shift,
          version,
          filled,
          places,
          inFormat(Number(total), amountFormat({ unit, numberStyle })),
          unit,
          ...statusOf(plan)
        ])
    ),
    whoDidWhat
  ]
}

function countRows({ workers, counts }: Tally): OutCell[][] {
  return counts.map((own, worker) => {
    const cells: OutCell[] = [styled(workers[worker], STYLES.name)]
    for (const [task, times] of own) cells[task + 1] = times
    return cells
  })
}

function statusOf({
  withdrawnAt,
  isUnproven
}: Pick<PlanSummary, 'withdrawnAt' | 'isUnproven'>): string[] {
  return withdrawnAt ? ['Withdrawn'] : isUnproven ? ['Not proven best'] : []
}

function inFormat(value: number, format: string | undefined): OutCell {
  return format ? styled(value, { format }) : value
}
