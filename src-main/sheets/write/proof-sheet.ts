// The Proof sheet: the prices as values, and the checker as live formulas, so that Excel itself
// confirms the plan. docs/proof.md describes it.
//
// From the top: the verdict and its checks, the settings, then the prices laid out like the table.
import type { Range } from '@shared/cells/address'
import { parseUnits } from '@shared/model/decimal'
import type { Plan } from '@shared/model/plan'
import type { Table } from '@shared/model/table'
import { counted } from '@shared/words/lists'
import { NAMES, WORKBOOK_FORMAT } from '../workbook-names'
import { addFormulas, type PriceLayout } from './proof-formulas'
import { SheetBuilder } from './sheet-builder'
import { fitted, styled, STYLES } from './styles'
import type { OutSheet } from './xlsx'

/** There is one formula for each worker and task, and Excel should open the file in a moment. */
export const MOST_LIVE_CELLS = 40_000
/** Excel keeps 15 digits. */
const LARGEST_LIVE_SUM = 10n ** 15n
/** Rows kept free for the checks. */
const CHECK_ROWS = 17

export function proofSheet(table: Table, plan: Plan): OutSheet {
  const { workers, tasks, rules } = table
  const { proof } = plan
  const obstacle = obstacleToFormulas(table, plan)
  const sheet = new SheetBuilder()
  sheet.put(0, 0, styled('Proof that this plan is the best', STYLES.title))
  if (obstacle) {
    sheet.put(1, 0, styled(`${obstacle}, so this sheet holds the prices only.`, STYLES.quiet))
    sheet.put(
      2,
      0,
      styled(
        'To check them against the Table sheet, run: shiftproof verify FILE.xlsx',
        STYLES.quiet
      )
    )
  }

  let row = obstacle ? 4 : 4 + CHECK_ROWS
  sheet.put(row++, 0, styled('Settings', STYLES.section))
  const settings: [label: string, name: string, value: string | number][] = [
    ['The cells are a cost or a score', NAMES.goal, rules.goal],
    ['Their unit', NAMES.unit, table.unit],
    ['Fill rule', NAMES.fill, rules.fill],
    ['A worker may take a task more than once', NAMES.repeats, rules.repeats ? 'yes' : 'no'],
    ['Total, as stated on the plan', NAMES.total, plan.proven.total],
    [
      `Decimals: prices count in units of 10^-decimals${plan.proven.rounded ? ', and cells are rounded to them' : ''}`,
      NAMES.decimals,
      proof.decimals
    ],
    ['Price of a place', NAMES.placePrice, proof.placePrice],
    ['Format of this workbook', NAMES.format, WORKBOOK_FORMAT]
  ]
  for (const [label, name, value] of settings) {
    sheet.put(row, 0, label)
    sheet.put(row, 1, styled(value, { align: 'right' }), name)
    row++
  }

  sheet.put(row + 1, 0, styled('Prices', STYLES.section))
  const taskRow = row + 2
  const workerRow = taskRow + 6
  const taskColumn = 6
  const down = (column: number): Range => ({
    top: workerRow,
    bottom: workerRow + workers.length - 1,
    left: column,
    right: column
  })
  const across = (at: number): Range => ({
    top: at,
    bottom: at,
    left: taskColumn,
    right: taskColumn + tasks.length - 1
  })
  const [workersInCut, tasksInCut] = [proof.cut?.workers, proof.cut?.tasks].map(
    (cut) => new Set(cut)
  )

  ;['Task', 'Price', 'In the cut'].forEach((label, at) =>
    sheet.put(taskRow + at, taskColumn - 1, styled(label, at === 0 ? STYLES.header : STYLES.name))
  )
  tasks.forEach(({ name }, task) => {
    sheet.put(taskRow, taskColumn + task, styled(name, STYLES.numberHeader))
    sheet.put(taskRow + 1, taskColumn + task, proof.taskPrices[task])
    sheet.put(taskRow + 2, taskColumn + task, Number(tasksInCut.has(task)))
  })
  ;['Worker', 'Price', 'In the cut'].forEach((label, at) =>
    sheet.put(workerRow - 1, at, styled(label, at === 0 ? STYLES.header : STYLES.numberHeader))
  )
  workers.forEach(({ name }, worker) => {
    sheet.put(workerRow + worker, 0, name)
    sheet.put(workerRow + worker, 1, proof.workerPrices[worker])
    sheet.put(workerRow + worker, 2, Number(workersInCut.has(worker)))
  })
  sheet.names.push(
    [NAMES.workerPrices, down(1)],
    [NAMES.workersInCut, down(2)],
    [NAMES.taskPrices, across(taskRow + 1)],
    [NAMES.tasksInCut, across(taskRow + 2)]
  )

  const layout: PriceLayout = { taskRow, workerRow, taskColumn, down, across }
  if (!obstacle) addFormulas(sheet, table, plan, layout)
  return {
    name: 'Proof',
    rows: sheet.rows,
    names: sheet.names,
    widths: [66, 14, 12, 15, 24, 12, ...tasks.map(({ name }) => fitted([name]))],
    gridLines: false
  }
}

function obstacleToFormulas({ workers, tasks }: Table, { proof, proven }: Plan): string | null {
  if (workers.length * tasks.length > MOST_LIVE_CELLS) {
    return `The table has more than ${counted(MOST_LIVE_CELLS, 'cell')}`
  }
  const sizes = Object.values(proven.bound).map((term) =>
    parseUnits(term.replace('-', ''), proof.decimals)!
  )
  return sizes.reduce((a, b) => a + b) < LARGEST_LIVE_SUM
    ? null
    : 'The sums have more digits than Excel keeps'
}
