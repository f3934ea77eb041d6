// The checker once more, as spreadsheet formulas: here its workings, and in proof-checks.ts its
// conclusions. They use only functions that Excel 2007 and LibreOffice have, and work in whole
// units, so that no comparison needs a tolerance. Each is saved with the checker's own result.
import { addressOf, columnLetters } from '@shared/cells/address'
import { placesIn, type Assignment } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import type { PricedProblem } from '@shared/proof/priced-problem'
import { pairTerm, workerTerm } from '@shared/proof/terms'
import { groupAssignments, type PricedPlan } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import type { SheetBuilder } from '../../sheets/write/sheet-builder'
import { styled, STYLES } from '../../sheets/write/styles'
import { NAMES, PIN_MARKS } from '../layout/names'
import {
  FIRST_TASK_COLUMN,
  TASK_ROWS,
  WORKER_COLUMNS,
  type ProofLayout
} from '../layout/proof-layout'
import { PLAN_COLUMNS, PLAN_ROWS, SHEETS, showsCosts } from '../layout/sheets'
import { pairsByTask } from '../write/plan-sheets'
import { atAddress, atIndex, positionAmong, REPEATS, type FormulaParts } from './formula-parts'

export interface ProofContext {
  sheet: SheetBuilder
  table: Table
  plan: PricedPlan
  priced: PricedProblem
  layout: ProofLayout
  parts: FormulaParts
}

type Formula = [formula: string, value: string | number | boolean]

export function addWorkings(context: ProofContext): void {
  addPairs(context)
  addTasks(context)
  addWorkers(context)
  addPairTerms(context)
}

/** The plan as it stands on its own sheet, with each name looked up in the table. */
function addPairs({ sheet, table, plan, priced, layout, parts }: ProofContext): void {
  const top = layout.pairRow
  const titles = [
    'Pair',
    'Worker no.',
    'Task no.',
    'Places',
    'Cost in units',
    'Allowed',
    ...(parts.hasDay ? ['Surcharge', 'Pinned', 'Kept'] : [])
  ]
  sheet.put(top - 2, 0, styled(`The pairs on the sheet “${SHEETS.byTask}”`, STYLES.section))
  titles.forEach((title, column) =>
    sheet.put(top - 1, column, styled(title, column === 0 ? STYLES.header : STYLES.numberHeader))
  )

  // To Excel, the SUMPRODUCT of two blank cells is an error.
  if (plan.assignments.length === 0)
    titles.forEach((_, left) => sheet.put(top, left, left === 0 ? 'None' : 0))

  const listsCells = !plan.proven.rounded && showsCosts(table)
  pairsByTask(table, plan).forEach((pair, at) => {
    const row = top + at
    const listed = (column: keyof typeof PLAN_COLUMNS): string =>
      `'${SHEETS.byTask}'!${addressOf(PLAN_ROWS.firstPair + at, PLAN_COLUMNS[column])}`
    const [worker, task, count] = [1, 2, 3].map((left) => addressOf(row, left))
    const cell = cellOf(table.rows[pair.worker], pair.task)!
    const here = atIndex(worker, task)
    const facts = priced.factsOf(pair)
    const surcharge = facts.recent ? priced.rotation : 0
    const times = `SUMIFS(${layout.pairs('count')},${layout.pairs('worker')},${worker},${layout.pairs('task')},${task})`
    const isAsListed = listsCells ? `,${parts.cell(here)}=${listed('cell')}` : ''
    const cells: Formula[] = [
      [
        `${listed('worker')}&" on "&${listed('task')}`,
        `${table.workers[pair.worker].name} on ${table.tasks[pair.task].name}`
      ],
      [positionAmong(NAMES.workers, listed('worker'), 'ROW'), pair.worker + 1],
      [positionAmong(NAMES.tasks, listed('task'), 'COLUMN'), pair.task + 1],
      [listed('count'), pair.count],
      [parts.units(parts.cell(here), priced.sign * cell), priced.cost(pair, cell) - surcharge],
      [
        `AND(${worker}>0,${task}>0,ISNUMBER(${parts.cell(here)}),${parts.unbarred(here)}=1,${count}>=1,${count}=INT(${count}),` +
          `${times}=${count},OR(${REPEATS},${count}=1)${isAsListed})`,
        true
      ],
      [parts.surcharge(here) ?? '0', surcharge],
      [parts.pinned(here), facts.pinned],
      [`MIN(${count},${parts.kept(here)})`, Math.min(pair.count, facts.kept)]
    ]
    cells
      .slice(0, titles.length)
      .forEach(([formula, value], left) => sheet.put(row, left, { formula, value }))
  })
}

function given(
  layout: ProofLayout,
  side: 'worker' | 'task',
  position: number,
  own: Assignment[]
): Formula {
  return [`SUMIF(${layout.pairs(side)},${position + 1},${layout.pairs('count')})`, placesIn(own)]
}

function addTasks({ sheet, table, plan, priced, layout, parts }: ProofContext): void {
  const { ofTask } = groupAssignments(table, plan.assignments)
  const addRow = (row: number, title: string, cellOfTask: (task: number) => Formula): void => {
    sheet.put(layout.taskRow + row, FIRST_TASK_COLUMN - 1, styled(title, STYLES.name))
    for (const task of table.tasks.keys()) {
      const [formula, value] = cellOfTask(task)
      sheet.put(layout.taskRow + row, FIRST_TASK_COLUMN + task, { formula, value })
    }
  }
  addRow(TASK_ROWS.filled, 'Filled', (task) => given(layout, 'task', task, ofTask[task]))
  if (plan.proof.rank)
    addRow(TASK_ROWS.worth, 'Worth', (task) => [parts.worth(task), priced.worths[task]])
}

function addWorkers(context: ProofContext): void {
  const { sheet, table, plan, priced, layout, parts } = context
  const { ofWorker } = groupAssignments(table, plan.assignments)
  const isRanked = plan.proof.rank !== undefined
  const titles = [
    'Places taken',
    ...(isRanked ? ['Places at these prices', 'Term'] : ['Pairs’ part of the cut'])
  ]
  titles.forEach((title, at) =>
    sheet.put(layout.workerRow - 1, WORKER_COLUMNS.taken + at, styled(title, STYLES.numberHeader))
  )

  for (const worker of table.workers.keys()) {
    const row = layout.workerRow + worker
    const cells = [given(layout, 'worker', worker, ofWorker[worker])]
    if (isRanked) {
      const [price, rank, , count] = [1, 2, 3, 4].map((column) => addressOf(row, column))
      const capacity = parts.capacity(worker)
      const worthTaking = `IF(${price}<=0,0,IF(SpreadUnits=0,${capacity},INT((${price}-1)/SpreadUnits)+1))`
      const pins = `COUNTIF(${parts.wholeRow(worker)(SHEETS.shift, NAMES.pins)},"${PIN_MARKS.pin}")`
      const term = workerTerm(priced, plan.proof, worker)
      cells.push(
        [
          `MAX(${pins},MIN(${capacity},IF(${rank}>0,${capacity},IF(${rank}<0,0,${worthTaking}))))`,
          term.count
        ],
        [`SpreadUnits*${count}*(${count}-1)/2-${count}*${price}`, Number(term.cost)]
      )
    } else cells.push(cutPart(context, worker))
    cells.forEach(([formula, value], at) =>
      sheet.put(row, WORKER_COLUMNS.taken + at, { formula, value })
    )
  }
}

/** Outside the cut, how often the worker's pairs outside it may be used. Inside, minus their pins inside it. */
export function cutPart(
  { table, plan, priced, layout, parts }: ProofContext,
  worker: number
): Formula {
  const { workers = [], tasks = [] } = plan.proof.cut ?? {}
  const inCut = addressOf(layout.workerRow + worker, WORKER_COLUMNS.side)
  const all = parts.wholeRow(worker)
  const capacity = parts.capacity(worker)
  const able = `ISNUMBER(${parts.cell(all)})*${parts.unbarred(all)}*(1-${NAMES.tasksInCut})`
  const least = `((${NAMES.places}<${capacity})*${NAMES.places}+(${NAMES.places}>=${capacity})*${capacity})`
  const inside = parts.hasDay ? `-SUMPRODUCT(${parts.pinned(all)}*${NAMES.tasksInCut})` : '0'
  const [isIn, cutTasks] = [workers.includes(worker), new Set(tasks)]
  const value = table.rows[worker].tasks.reduce((sum, task) => {
    if (isIn !== cutTasks.has(task)) return sum
    return isIn
      ? sum - priced.factsOf({ worker, task }).pinned
      : sum + priced.limit({ worker, task })
  }, 0)
  return [
    `IF(${inCut}=1,${inside},IF(${REPEATS},SUMPRODUCT(${able}*${least}),SUMPRODUCT(${able}*(${least}>0))))`,
    value
  ]
}

/** Each pair's term of the bound: what it adds when it takes the count that is best at these prices. */
function addPairTerms({ sheet, table, plan, priced, layout, parts }: ProofContext): void {
  const isRanked = plan.proof.rank !== undefined
  const explain = (row: number, text: string): void =>
    sheet.put(row - 1, FIRST_TASK_COLUMN, styled(text, STYLES.quiet))
  explain(
    layout.workerRow,
    'Pair terms: the best count at these prices × (cost + both prices − price of a place)'
  )
  if (isRanked)
    explain(
      layout.rankRow,
      'Pair terms of the rank: that count × (both rank prices − worth) − places kept'
    )

  table.rows.forEach((cells, worker) => {
    const row = layout.workerRow + worker
    if (isRanked) sheet.put(layout.rankRow + worker, 0, table.workers[worker].name)
    for (const task of table.tasks.keys()) {
      const here = atAddress(worker, task)
      const cell = cellOf(cells, task)
      const under = (offset: number): string =>
        `${columnLetters(FIRST_TASK_COLUMN + task)}$${layout.taskRow + offset + 1}`
      const costs = [
        parts.units(parts.cell(here), priced.sign * (cell ?? 0)),
        parts.surcharge(here) ?? [],
        `$B${row + 1}`,
        under(TASK_ROWS.price)
      ].flat()
      const reduced = `(${costs.join('+')}-${NAMES.placePrice})`
      const [limit, pinned, kept] = [
        parts.limit(worker, task),
        parts.pinned(here),
        parts.kept(here)
      ]
      const rank = `($C${row + 1}+${under(TASK_ROWS.side)}-${under(TASK_ROWS.worth)})`
      const gains = (ranked: string): string => `OR(${ranked}<0,AND(${ranked}=0,${reduced}<0))`
      const count = isRanked
        ? `IF(${gains(rank)},${limit},IF(${gains(`${rank}-1`)},MAX(MIN(${kept},${limit}),${pinned}),${pinned}))`
        : `IF(${reduced}<0,${limit},${pinned})`

      const term = cell === null ? null : pairTerm(priced, plan.proof, { worker, task }, cell)
      const put = (at: number, formula: string, value: bigint | undefined): void =>
        sheet.put(at, FIRST_TASK_COLUMN + task, {
          formula: `IF(ISNUMBER(${parts.cell(here)}),${formula},"")`,
          value: value === undefined ? '' : Number(value)
        })
      put(row, `${count}*${reduced}`, term?.cost)
      if (isRanked)
        put(layout.rankRow + worker, `${count}*${rank}-MIN(${count},${kept})`, term?.rank)
    }
  })
}
