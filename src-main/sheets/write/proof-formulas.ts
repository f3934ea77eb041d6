// The checker once more, as spreadsheet formulas. They use only functions that Excel 2007 and
// LibreOffice have, and work in whole units, so that no comparison needs a tolerance.
import { addressOf, columnLetters, type Range } from '@shared/cells/address'
import { parseUnits, toUnits, unitFactor } from '@shared/model/decimal'
import { groupAssignments, type Plan } from '@shared/model/plan'
import { cellOf, type Table } from '@shared/model/table'
import { pairLimit } from '@shared/proof/check'
import type { Assignment } from '@shared/proof/proof'
import { NAMES } from '../workbook-names'
import { BY_TASK_SHEET, FIRST_PAIR, pairsByTask } from './plan-sheets'
import type { SheetBuilder } from './sheet-builder'
import { styled, STYLES } from './styles'
import { FIRST_CELL, TABLE_SHEET } from './table-sheet'
import { absolute } from './xlsx'

/** Where the prices stand on the Proof sheet. */
export interface PriceLayout {
  taskRow: number
  workerRow: number
  taskColumn: number
  /** A column beside the workers, and a row under the tasks. */
  down(column: number): Range
  across(row: number): Range
}

interface Context {
  sheet: SheetBuilder
  table: Table
  plan: Plan
  layout: PriceLayout
  /** The formula for a cell in units of cost, and its value. */
  units(cell: string): string
  unitsOf(cell: number): number
  /** A column of the list of the plan's pairs. */
  pairs(column: number): string
}

const PAIR_COLUMNS = { worker: 1, task: 2, count: 3, cost: 4, valid: 5 }
const FACTOR = 'UnitFactor'
const REPEATS = `${NAMES.repeats}="yes"`

export function addFormulas(
  sheet: SheetBuilder,
  table: Table,
  plan: Plan,
  layout: PriceLayout
): void {
  const sign = table.rules.goal === 'cost' ? 1 : -1
  const top = layout.workerRow + table.workers.length + 3
  const bottom = top + Math.max(plan.assignments.length, 1) - 1
  const context: Context = {
    sheet,
    table,
    plan,
    layout,
    // A cell that was changed to more digits than the proof has must not be rounded back.
    units: (cell) =>
      plan.proven.rounded
        ? `ROUND(${cell}*${FACTOR},0)`
        : `IF(ROUND(${cell},${NAMES.decimals})=${cell},ROUND(${cell}*${FACTOR},0),${cell}*${FACTOR})`,
    unitsOf: (cell) => toUnits(sign * cell, plan.proof.decimals),
    pairs: (column) => absolute({ top, bottom, left: column, right: column })
  }
  addPairs(context, top)
  addGrid(context)
  addChecks(context, sign)
}

/** The plan as it stands on its own sheet, with each name looked up in the table. */
function addPairs({ sheet, table, plan, units, unitsOf }: Context, top: number): void {
  sheet.put(top - 2, 0, styled(`The pairs on the sheet “${BY_TASK_SHEET}”`, STYLES.section))
  ;['Pair', 'Worker no.', 'Task no.', 'Places', 'Cost in units', 'Allowed'].forEach(
    (title, column) =>
      sheet.put(top - 1, column, styled(title, column === 0 ? STYLES.header : STYLES.numberHeader))
  )
  const pairs = pairsByTask(table, plan)
  const column = (at: number): string =>
    absolute({ top, bottom: top + pairs.length - 1, left: at, right: at })
  pairs.forEach((pair, at) => {
    const row = top + at
    const listed = (left: number): string =>
      `'${BY_TASK_SHEET}'!${addressOf(FIRST_PAIR + at, left)}`
    const [worker, task, count] = [1, 2, 3].map((left) => addressOf(row, left))
    const cell = `INDEX(${NAMES.costs},${worker},${task})`
    // MATCH would take * and ? in a name for wildcards.
    const position = (names: string, name: string, axis: string): string =>
      `SUMPRODUCT(EXACT(${names},${name})*(${axis}(${names})-MIN(${axis}(${names}))+1))`
    const cells: [string, string | number | boolean][] = [
      [
        `${listed(1)}&" on "&${listed(0)}`,
        `${table.workers[pair.worker].name} on ${table.tasks[pair.task].name}`
      ],
      [position(NAMES.workers, listed(1), 'ROW'), pair.worker + 1],
      [position(NAMES.tasks, listed(0), 'COLUMN'), pair.task + 1],
      [listed(2), pair.count],
      [units(cell), unitsOf(cellOf(table.rows[pair.worker], pair.task)!)],
      [
        `AND(${worker}>0,${task}>0,ISNUMBER(${cell}),${count}>=1,${count}=INT(${count}),` +
          `OR(${REPEATS},SUMIFS(${column(3)},${column(1)},${worker},${column(2)},${task})=1))`,
        true
      ]
    ]
    cells.forEach(([formula, value], left) => sheet.put(row, left, { formula, value }))
  })
}

/** Beside the prices: what each worker and task has been given, and each pair's term of the bound. */
function addGrid({ sheet, table, plan, layout, units, unitsOf, pairs }: Context): void {
  const { taskRow, workerRow, taskColumn } = layout
  const { proof } = plan
  const { ofWorker, ofTask } = groupAssignments(table, plan.assignments)
  const given = (
    column: number,
    position: number,
    own: Assignment[]
  ): { formula: string; value: number } => ({
    formula: `SUMIF(${pairs(column)},${position + 1},${pairs(PAIR_COLUMNS.count)})`,
    value: own.reduce((sum, { count }) => sum + count, 0)
  })
  sheet.put(taskRow + 3, taskColumn - 1, styled('Filled', STYLES.name))
  ofTask.forEach((own, task) =>
    sheet.put(taskRow + 3, taskColumn + task, given(PAIR_COLUMNS.task, task, own))
  )
  sheet.put(workerRow - 1, 3, styled('Places taken', STYLES.numberHeader))
  sheet.put(workerRow - 1, 4, styled('Pairs outside the cut', STYLES.numberHeader))
  sheet.put(
    workerRow - 1,
    taskColumn,
    styled(
      'Pair terms: times allowed × min(0, cost + both prices − price of a place)',
      STYLES.quiet
    )
  )

  const [workersInCut, tasksInCut] = [proof.cut?.workers, proof.cut?.tasks].map(
    (cut) => new Set(cut)
  )
  table.rows.forEach((cells, worker) => {
    const row = workerRow + worker
    const inTable = FIRST_CELL + worker + 1
    const capacity = `${TABLE_SHEET}!$B${inTable}`
    const able = `ISNUMBER(${TABLE_SHEET}!$C${inTable}:$${columnLetters(FIRST_CELL + table.tasks.length - 1)}${inTable})*(1-${NAMES.tasksInCut})`
    const least = `((${NAMES.places}<${capacity})*${NAMES.places}+(${NAMES.places}>=${capacity})*${capacity})`
    const outside = [...cells.tasks].filter(
      (task) => !workersInCut.has(worker) && !tasksInCut.has(task)
    )
    sheet.put(row, 3, given(PAIR_COLUMNS.worker, worker, ofWorker[worker]))
    sheet.put(row, 4, {
      formula: `(1-C${row + 1})*IF(${REPEATS},SUMPRODUCT(${able}*${least}),SUMPRODUCT(${able}))`,
      value: outside.reduce((sum, task) => sum + pairLimit(table, worker, task), 0)
    })
    for (let task = 0; task < table.tasks.length; task++) {
      const letters = columnLetters(FIRST_CELL + task)
      const cell = `${TABLE_SHEET}!${letters}${inTable}`
      const times = `IF(${REPEATS},MIN(${capacity},${TABLE_SHEET}!${letters}$2),1)`
      const prices = `$B${row + 1}+${columnLetters(taskColumn + task)}$${taskRow + 2}-${NAMES.placePrice}`
      const value = cellOf(cells, task)
      const reduced =
        unitsOf(value ?? 0) + proof.workerPrices[worker] + proof.taskPrices[task] - proof.placePrice
      sheet.put(row, taskColumn + task, {
        formula: `IF(ISNUMBER(${cell}),${times}*MIN(0,${units(cell)}+${prices}),"")`,
        value: value === null ? '' : pairLimit(table, worker, task) * Math.min(0, reduced) + 0
      })
    }
  })
}

function addChecks({ sheet, table, plan, layout, pairs }: Context, sign: number): void {
  const { proof, proven } = plan
  const inUnits = (amount: string): number => sign * Number(parseUnits(amount, proof.decimals)) + 0
  const grid = absolute({
    ...layout.down(0),
    left: layout.taskColumn,
    right: layout.across(0).right
  })
  const worthwhile = `${NAMES.fill}="worthwhile"`
  const isFlag = (name: string): string => `SUMPRODUCT((${name}<>0)*(${name}<>1))=0`

  const checks: [string, string][] = [
    [
      'Every pair in the plan is allowed, and as often as it is used',
      `COUNTIF(${pairs(PAIR_COLUMNS.valid)},TRUE)=${plan.assignments.length}`
    ],
    [
      'Nobody has more places than their capacity',
      `SUMPRODUCT(--(${absolute(layout.down(3))}>${NAMES.capacities}))=0`
    ],
    [
      'No task has more people than places',
      `SUMPRODUCT(--(${absolute(layout.across(layout.taskRow + 3))}>${NAMES.places}))=0`
    ],
    [
      table.rules.fill === 'worthwhile'
        ? 'Places have no price, so the bound covers plans of every size'
        : 'No plan fills more places',
      `IF(${worthwhile},${NAMES.placePrice}=0,AND(PlacesFilled=MostPlaces,${isFlag(NAMES.workersInCut)},${isFlag(NAMES.tasksInCut)},OR(${NAMES.fill}="most",PlacesFilled=SUM(${NAMES.places}))))`
    ],
    [
      'No price is negative',
      `AND(MIN(${NAMES.workerPrices},${NAMES.taskPrices})>=0,COUNT(${NAMES.workerPrices},${NAMES.taskPrices})=ROWS(${NAMES.costs})+COLUMNS(${NAMES.costs}))`
    ],
    ['The plan meets the bound, so no plan has a better total', 'PlanUnits-BoundUnits=0'],
    ['The total stated on the plan is right', `PlanUnits=${inUnits(proven.total)}`]
  ]
  const most = proof.cut
    ? proven.filled
    : table.rows.reduce(
        (sum, { tasks }, worker) =>
          tasks.reduce((own, task) => own + pairLimit(table, worker, task), sum),
        0
      )
  const figures: [label: string, name: string, formula: string, value: number][] = [
    [
      'Units in 1 (negative for scores, so that less is always better)',
      FACTOR,
      `IF(${NAMES.goal}="score",-1,1)*10^${NAMES.decimals}`,
      sign * unitFactor(proof.decimals)
    ],
    ['Places filled', 'PlacesFilled', `SUM(${pairs(PAIR_COLUMNS.count)})`, proven.filled],
    [
      'The most places that the cut leaves room for',
      'MostPlaces',
      `SUMPRODUCT(${NAMES.workersInCut},${NAMES.capacities})+SUMPRODUCT(${NAMES.tasksInCut},${NAMES.places})+SUM(${absolute(layout.down(4))})`,
      most
    ],
    [
      'Total of the plan, in units',
      'PlanUnits',
      `SUMPRODUCT(${pairs(PAIR_COLUMNS.count)},${pairs(PAIR_COLUMNS.cost)})`,
      inUnits(proven.total)
    ],
    [
      'Bound from the prices, in units',
      'BoundUnits',
      `${NAMES.placePrice}*PlacesFilled-SUMPRODUCT(${NAMES.workerPrices},${NAMES.capacities})-SUMPRODUCT(${NAMES.taskPrices},${NAMES.places})+SUM(${grid})`,
      inUnits(proven.total)
    ]
  ]

  const first = 6
  const verdict = { fontWeight: 'bold', fontSize: 13, align: 'right' } as const
  sheet.put(
    1,
    0,
    styled(
      'These are live formulas. Change a cell on the Table sheet, and they are worked out again.',
      STYLES.quiet
    )
  )
  sheet.put(3, 0, styled('The proof holds', STYLES.section))
  sheet.put(
    3,
    1,
    { formula: `AND(B${first + 1}:B${first + checks.length})`, value: true, style: verdict },
    NAMES.holds
  )
  sheet.put(first - 1, 0, styled('Checks', STYLES.section))
  checks.forEach(([label, formula], at) => {
    sheet.put(first + at, 0, label)
    sheet.put(first + at, 1, {
      formula: `IFERROR(${formula},FALSE)`,
      value: true,
      style: { align: 'right' }
    })
  })
  const next = first + checks.length + 2
  sheet.put(next - 1, 0, styled('Figures', STYLES.section))
  figures.forEach(([label, name, formula, value], at) => {
    sheet.put(next + at, 0, label)
    sheet.put(next + at, 1, { formula, value }, name)
  })
}
