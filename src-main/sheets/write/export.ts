// Every file that Shiftproof writes from a table or a plan.
import type { DecimalMark, Paper } from '@shared/base/locale'
import { Refusal } from '@shared/base/refusal'
import type { LogLine } from '@shared/dispatch/view'
import { DEFAULT_SETTINGS } from '@shared/problem/problem'
import { packRow } from '@shared/problem/row'
import { claimedStatus, writeProofFile } from '@shared/proof/proof-file'
import type { Plan } from '@shared/shift/plan'
import type { RotaView } from '@shared/shift/staffing'
import { withExpired } from '@shared/table/expiry'
import { createTable, type Table } from '@shared/table/table'
import { logSheet } from '../../workbook/write/log-sheet'
import { tableSheet } from '../../workbook/write/table-sheet'
import { wordingOf } from '../../workbook/write/wording'
import { workbookSheets } from '../../workbook/write/workbook'
import { calendarFile, calendarFolder, type Calendar } from './calendar-files'
import { planCsv, tableCsv } from './csv'
import { historySheets, type History } from './history-sheets'
import { rotaSheets } from './rota-sheets'
import { saveFile } from './save-file'
import { styled, STYLES } from './styles'
import { writeXlsx } from './xlsx'

/** `decimal` is for CSV, and `paper` for workbooks. */
export type ExportJob = { paper?: Paper } & (
  | {
      kind: 'plan-xlsx' | 'plan-csv' | 'proof'
      table: Table
      plan: Plan
      log?: LogLine[]
      decimal?: DecimalMark
    }
  | { kind: 'table-csv'; table: Table; decimal?: DecimalMark }
  | { kind: 'history'; history: History }
  | { kind: 'rota'; table: Table; view: RotaView }
  | { kind: 'calendar'; calendars: Calendar[] }
  | { kind: 'calendars'; calendars: Calendar[] }
  | { kind: 'template' }
)

export async function exportFile(path: string, job: ExportJob): Promise<void> {
  await saveFile(path, await contentOf(job))
}

export async function contentOf(job: ExportJob): Promise<Buffer | string> {
  if (job.kind === 'template') return template(job.paper)
  if (job.kind === 'history') return writeXlsx(historySheets(job.history), job.paper)
  if (job.kind === 'rota') return writeXlsx(rotaSheets(job.table, job.view), job.paper)
  if (job.kind === 'calendar') return calendarFile(job.calendars[0])
  if (job.kind === 'calendars') return calendarFolder(job.calendars)
  const { table } = job
  if (table.workers.length === 0 || table.tasks.length === 0) {
    throw new Refusal('There is nothing to export until the table has a worker and a task.')
  }
  if (job.kind === 'table-csv') return tableCsv(withExpired(table), job.decimal)
  const { plan } = job
  const { status, total } = plan.proven
  if (job.kind === 'proof')
    return writeProofFile({
      problem: table,
      solution: plan,
      status: claimedStatus(plan.proven),
      total
    })
  if (claimedStatus(plan.proven) === 'unknown')
    throw new Refusal('There is no plan to export, because none was found that fills every place.')
  if (status === 'infeasible')
    throw new Refusal('There is no plan to export, because no plan fills every place.')
  if (job.kind === 'plan-csv') return planCsv(table, plan, job.decimal)
  const log = job.log?.length ? [logSheet(job.log)] : []
  return writeXlsx([...workbookSheets(table, plan, wordingOf(table, plan)), ...log], job.paper)
}

function template(paper: Paper | undefined): Promise<Buffer> {
  const example = createTable('Template', {
    workers: ['First person', 'Second person', 'Third person'].map((name) => ({
      name,
      capacity: 1
    })),
    tasks: [
      { name: 'First task', places: 2 },
      { name: 'Second task', places: 1 }
    ],
    rows: [
      [12, 15],
      [10.5, NaN],
      [14, 9]
    ].map(packRow),
    settings: DEFAULT_SETTINGS
  })
  const help = [
    'Type over the examples on the Table sheet, and add as many rows and columns as you need.',
    'Each row is a worker, and each column from C on is a task.',
    'In each cell, put the cost of that worker doing that task (minutes, money), or a score (skill, preference).',
    'Leave the cell empty where the worker cannot do the task.',
    '“Needed” is how many people the task needs. “Capacity” is how many tasks the worker may take. Empty means 1.',
    'Save the workbook, and drop it on the Shiftproof window.'
  ]
  const rows = [[styled('How to fill in the table', STYLES.title)], ...help.map((line) => [line])]
  return writeXlsx(
    [
      { ...tableSheet(example, []), names: [] },
      { name: 'How to', rows, widths: [120], gridLines: false }
    ],
    paper
  )
}
