// The Proof sheet: the prices as values, and the checker as live formulas, so that Excel itself
// confirms the plan. docs/workbook.md describes it.
//
// From the top: the verdict and its checks, the settings, then the prices laid out like the table,
// the plan's pairs, and the copy of what was exported.
import { parseUnits } from '@shared/base/decimal'
import { counted } from '@shared/base/names'
import { PricedProblem } from '@shared/proof/priced-problem'
import { isProvenBest, type PricedPlan } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { SheetBuilder } from '../../sheets/write/sheet-builder'
import { fitted, styled, STYLES } from '../../sheets/write/styles'
import type { OutSheet } from '../../sheets/write/xlsx'
import { addCopy, type Source } from '../formulas/as-exported'
import { FormulaParts } from '../formulas/formula-parts'
import { addChecks, CHECKS_END } from '../formulas/proof-checks'
import { addWorkings } from '../formulas/proof-formulas'
import { NAMES } from '../layout/names'
import { FIRST_TASK_COLUMN, ProofLayout, TASK_ROWS, WORKER_COLUMNS } from '../layout/proof-layout'
import { SHEETS } from '../layout/sheets'
import { addAllDigits } from './all-digits'
import { addSettings } from './settings'
import type { Wording } from './wording'

/** There is a formula for each worker and task, and Excel should open the file in a moment. */
export const MOST_LIVE_CELLS = 40_000
/** Excel keeps 15 digits. */
const LARGEST_LIVE_SUM = 10n ** 15n

/** `others` are the sheets that it vouches for. `ruleObstacle` is why no formulas check the rules. */
export function proofSheet(
  table: Table,
  plan: PricedPlan,
  wording: Wording,
  others: Source[],
  ruleObstacle: string | null
): OutSheet {
  const obstacle = obstacleToFormulas(table, plan) ?? ruleObstacle
  const sheet = new SheetBuilder()
  const title = isProvenBest(plan.proven)
    ? 'Proof that this plan is the best'
    : 'Proof for the rounded table only'
  sheet.put(0, 0, styled(title, STYLES.title))
  const pricesRow = addSettings(sheet, obstacle ? 4 : CHECKS_END, table, plan, wording) + 1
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
      priced: new PricedProblem(table, plan.proof.decimals),
      parts: new FormulaParts(table, plan)
    }
    addWorkings(context)
    addChecks(context)
    const { bottom, right } = layout.grid(layout.workerRow)
    const { taskRow, workerRow } = layout
    const end = addCopy({ ...context, top: layout.copyRow }, others, [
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
