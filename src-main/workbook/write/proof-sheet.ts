// The Proof sheet: the prices as values, and the checker as live formulas, so that Excel itself
// confirms the plan. docs/proof.md describes it.
//
// From the top: the verdict and its checks, the settings, then the prices laid out like the table,
// the plan's pairs, and the copy of what was exported.
import { parseUnits } from '@shared/model/decimal'
import { isProvenBest, type PricedPlan } from '@shared/model/plan'
import type { Table } from '@shared/model/table'
import { Problem } from '@shared/proof/problem'
import { counted } from '@shared/words/lists'
import { addCopy } from '../formulas/as-exported'
import { NAMES, WORKBOOK_EDITION, WORKBOOK_FORMAT } from '../layout/names'
import { styleSetting } from '../layout/number-style'
import { SHEETS } from '../layout/sheets'
import { addAllDigits } from './all-digits'
import { FormulaParts } from '../formulas/formula-parts'
import { addChecks, CHECKS_END } from '../formulas/proof-checks'
import { addWorkings } from '../formulas/proof-formulas'
import { FIRST_TASK_COLUMN, ProofLayout, TASK_ROWS, WORKER_COLUMNS } from '../layout/proof-layout'
import { SheetBuilder } from '../../sheets/write/sheet-builder'
import { fitted, styled, STYLES } from '../../sheets/write/styles'
import type { OutSheet } from '../../sheets/write/xlsx'

/** There is a formula for each worker and task, and Excel should open the file in a moment. */
const MOST_LIVE_CELLS = 40_000
/** Excel keeps 15 digits. */
const LARGEST_LIVE_SUM = 10n ** 15n

/** `others` are the sheets that it vouches for. */
export function proofSheet(table: Table, plan: PricedPlan, others: OutSheet[]): OutSheet {
  const obstacle = obstacleToFormulas(table, plan)
  const sheet = new SheetBuilder()
  const title = isProvenBest(plan.proven)
    ? 'Proof that this plan is the best'
    : 'Proof for the rounded table only'
  sheet.put(0, 0, styled(title, STYLES.title))
  const pricesRow = addSettings(sheet, obstacle ? 4 : CHECKS_END, table, plan) + 1
  sheet.put(pricesRow, 0, styled('Prices', STYLES.section))
  const layout = new ProofLayout(pricesRow + 1, table, plan)
  addPrices(sheet, layout, table, plan)

  if (obstacle) {
    sheet.put(1, 0, styled(`${obstacle}, so this sheet holds the prices only.`, STYLES.quiet))
    sheet.put(
      2,
      0,
      styled('To check them, choose File › Check a Plan File in Shiftproof.', STYLES.quiet)
    )
  } else {
    const context = {
      sheet,
      table,
      plan,
      layout,
      problem: new Problem(table, plan.proof.decimals),
      parts: new FormulaParts(table, plan)
    }
    addWorkings(context)
    addChecks(context)
    const { bottom, right } = layout.grid(layout.workerRow)
    const { taskRow, workerRow } = layout
    const end = addCopy(context, others, [
      { top: 0, bottom: CHECKS_END - 1, left: 0, right: 0 },
      { top: CHECKS_END, bottom: pricesRow, left: 0, right: 1 },
      { top: taskRow, bottom: taskRow + TASK_ROWS.side, left: FIRST_TASK_COLUMN - 1, right },
      { top: workerRow - 1, bottom, left: 0, right: WORKER_COLUMNS.side }
    ])
    if (plan.proven.rounded) addAllDigits(sheet, end, table)
  }
  return {
    name: SHEETS.proof,
    rows: sheet.rows,
    names: sheet.names,
    widths: [66, 14, 12, 15, 24, 12, 12, ...table.tasks.map(({ name }) => fitted([name]))],
    gridLines: false
  }
}

/** Returns the first free row. */
function addSettings(
  sheet: SheetBuilder,
  top: number,
  { settings, unit, day, numberStyle, occasion }: Table,
  { proof, proven }: PricedPlan
): number {
  type Setting = [label: string, name: string, value: string | number]
  const surcharges: Setting[] = [
    ['Surcharge on a recent pair', NAMES.rotation, day?.rotation ?? 0],
    [
      'Surcharge on a worker’s second place (twice on the third, and so on)',
      NAMES.spread,
      day?.spread ?? 0
    ]
  ]
  const optional = (label: string, name: string, value: string | undefined): Setting[] =>
    value ? [[label, name, value]] : []
  const lines: Setting[] = [
    ...optional('Shift', NAMES.occasion, occasion),
    ['The cells are a cost or a score', NAMES.goal, settings.goal],
    ['Their unit', NAMES.unit, unit],
    ...optional('They are shown as', NAMES.numberStyle, numberStyle && styleSetting(numberStyle)),
    ['Fill rule', NAMES.fill, settings.fill],
    ['A worker may take a task more than once', NAMES.repeats, settings.repeats ? 'yes' : 'no'],
    ...(day ? surcharges : []),
    ['Total, as stated on the plan', NAMES.total, proven.total],
    [
      `Decimals: prices count in units of 10^-decimals${proven.rounded ? ', and cells are rounded to them' : ''}`,
      NAMES.decimals,
      proof.decimals
    ],
    ['Price of a place', NAMES.placePrice, proof.placePrice],
    ['Format of this workbook', NAMES.format, WORKBOOK_FORMAT],
    ['Edition of its sentences and formulas', NAMES.edition, WORKBOOK_EDITION]
  ]
  sheet.put(top, 0, styled('Settings', STYLES.section))
  lines.forEach(([label, name, value], at) => {
    sheet.put(top + 1 + at, 0, label)
    sheet.put(top + 1 + at, 1, styled(value, { align: 'right' }), name)
  })
  return top + 1 + lines.length
}

/** Beside each price stands the rank price if the proof has those, or else whether it is in the cut. */
export function addPrices(
  sheet: SheetBuilder,
  layout: ProofLayout,
  table: Table,
  { proof }: PricedPlan
): void {
  const { rank, cut } = proof
  const sideTitle = rank ? 'Rank price' : 'In the cut'
  const [workersInCut, tasksInCut] = [cut?.workers, cut?.tasks].map((members) => new Set(members))

  ;['Task', 'Price', sideTitle].forEach((title, at) =>
    sheet.put(
      layout.taskRow + at,
      FIRST_TASK_COLUMN - 1,
      styled(title, at === 0 ? STYLES.header : STYLES.name)
    )
  )
  table.tasks.forEach(({ name }, task) => {
    const cells = [
      styled(name, STYLES.numberHeader),
      proof.taskPrices[task],
      rank?.taskPrices[task] ?? Number(tasksInCut.has(task))
    ]
    cells.forEach((cell, at) => sheet.put(layout.taskRow + at, FIRST_TASK_COLUMN + task, cell))
  })
  ;['Worker', 'Price', sideTitle].forEach((title, at) =>
    sheet.put(
      layout.workerRow - 1,
      at,
      styled(title, at === 0 ? STYLES.header : STYLES.numberHeader)
    )
  )
  table.workers.forEach(({ name }, worker) => {
    const cells = [
      name,
      proof.workerPrices[worker],
      rank?.workerPrices[worker] ?? Number(workersInCut.has(worker))
    ]
    cells.forEach((cell, at) => sheet.put(layout.workerRow + worker, at, cell))
  })
  sheet.names.push(
    [NAMES.workerPrices, layout.workers('price')],
    [NAMES.taskPrices, layout.tasks('price')],
    [rank ? NAMES.workerRankPrices : NAMES.workersInCut, layout.workers('side')],
    [rank ? NAMES.taskRankPrices : NAMES.tasksInCut, layout.tasks('side')]
  )
}

function obstacleToFormulas(
  { workers, tasks }: Table,
  { proof, proven }: PricedPlan
): string | null {
  if (workers.length * tasks.length > MOST_LIVE_CELLS)
    return `The table has more than ${counted(MOST_LIVE_CELLS, 'cell')}`
  const { places, workers: ofWorkers, tasks: ofTasks, pairs } = proven.bound
  const sizes = [places, ofWorkers, ofTasks, pairs].map((term) =>
    parseUnits(term.replace('-', ''), proof.decimals)!
  )
  return sizes.reduce((a, b) => a + b) < LARGEST_LIVE_SUM
    ? null
    : 'The sums have more digits than Excel keeps'
}
