// Reads an exported workbook back as a claim for the checker: from its cells, not its formulas.
import { isCount } from '@shared/base/limits'
import { Refusal } from '@shared/base/refusal'
import { onDay, type Assignment } from '@shared/problem/problem'
import { asReleased } from '@shared/problem/released'
import { packRow } from '@shared/problem/row'
import type { PriceProof } from '@shared/proof/proof'
import type { Claim } from '@shared/proof/proof-file'
import { tagged } from '@shared/proof/released-form'
import { textOf, type Book } from '../../sheets/sheet'
import { isSameInSheet } from '../layout/digits'
import { NAMES, RULED_FORMAT, WORKBOOK_EDITION, WORKBOOK_FORMAT } from '../layout/names'
import { sortedPairs } from '../write/sheet-order'
import { readWorkbookDay } from './day'
import { readDetails } from './details'
import { exportedRules, namedCell } from './exported'
import { exactText, numberOf, refuse, reshaped, rowsOf, type Placed } from './named-cells'
import { readPeriods } from './periods'
import { readCases, readRules } from './record'

/** `mismatch` says where the workbook contradicts itself, which no proof makes up for. */
export function readWorkbookClaim(book: Book): Claim & { mismatch: string | null } {
  const format = namedCell(book, NAMES.format)
  if (format === undefined)
    throw new Refusal('This workbook was not exported by Shiftproof, and holds no proof.')
  if (format !== WORKBOOK_FORMAT && format !== RULED_FORMAT)
    throw new Refusal(`This workbook has format ${textOf(format)}, which needs a newer Shiftproof.`)
  if (Number(namedCell(book, NAMES.edition)) > WORKBOOK_EDITION)
    throw new Refusal(
      'This workbook was exported by a newer Shiftproof, which is needed to check it.'
    )
  const settings = exportedRules(book)
  if (!settings)
    throw new Refusal('The settings on the Proof sheet have been changed to something unknown.')

  const list = (name: string): Placed[] => [...rowsOf(book, name)].flat()
  const texts = (name: string): string[] => list(name).map(({ cell }) => exactText(cell))
  const numbers = (name: string): number[] => list(name).map(numberOf)
  const counts = (name: string): number[] =>
    list(name).map((placed) =>
      isCount(numberOf(placed)) ? numberOf(placed) : refuse(placed, 'a whole number')
    )
  const flagged = (name: string): number[] =>
    numbers(name).flatMap((flag, at) => (flag === 0 ? [] : [at]))

  const [workerNames, taskNames] = [texts(NAMES.workers), texts(NAMES.tasks)]
  const [capacities, places] = [counts(NAMES.capacities), counts(NAMES.places)]
  const digits = book.names.has(NAMES.allDigits) ? [...rowsOf(book, NAMES.allDigits)] : []
  const rows = Array.from(rowsOf(book, NAMES.costs), (row, worker) => {
    if (row.length !== taskNames.length) throw reshaped()
    return packRow(row.map((placed, task) => costOf(placed, digits[worker]?.[task])))
  })
  if (
    [rows, capacities].some(({ length }) => length !== workerNames.length) ||
    places.length !== taskNames.length
  )
    throw reshaped()

  const [workerAt, taskAt] = [workerNames, taskNames].map(
    (names) => new Map(names.map((name, at) => [name, at]))
  )
  const isRuled = format === RULED_FORMAT
  const hasPeriods = isRuled && book.names.has(NAMES.periods)
  const periodNames = hasPeriods ? texts(NAMES.periods) : []
  const pairsOf = (cells: Placed[][], periodsName: string): Assignment[] => {
    const periods = hasPeriods ? list(periodsName) : []
    if (hasPeriods && periods.length !== cells.length) throw reshaped()
    return cells
      .map((row, at) => row.concat(periods[at] ?? []))
      .filter((row) => row.some(({ cell }) => cell !== undefined))
      .map(([worker, task, count, period]) => ({
        worker: workerAt.get(exactText(worker.cell)) ?? -1,
        task: taskAt.get(exactText(task.cell)) ?? -1,
        count: numberOf(count),
        ...(period && { period: periodNames.indexOf(exactText(period.cell)) })
      }))
  }
  const planColumns = [NAMES.planWorkers, NAMES.planTasks, NAMES.planCounts].map(list)
  const byWorker = [...rowsOf(book, NAMES.byWorker)]
  if (
    planColumns.some(({ length }) => length !== planColumns[0].length) ||
    byWorker[0].length !== 3
  )
    throw reshaped()
  const assignments = pairsOf(
    planColumns[0].map((_, at) => planColumns.map((column) => column[at])),
    NAMES.planPeriods
  )
  const digest = (pairs: Assignment[]): string =>
    pairs
      .map((pair) => Object.values(pair).join())
      .sort()
      .join(' ')

  const prices = (): PriceProof => {
    const rank = book.names.has(NAMES.workerRankPrices)
      ? { workerPrices: numbers(NAMES.workerRankPrices), taskPrices: numbers(NAMES.taskRankPrices) }
      : undefined
    return tagged({
      decimals: numbers(NAMES.decimals)[0],
      placePrice: numbers(NAMES.placePrice)[0],
      workerPrices: numbers(NAMES.workerPrices),
      taskPrices: numbers(NAMES.taskPrices),
      rank,
      cut:
        rank || settings.fill === 'worthwhile'
          ? null
          : { workers: flagged(NAMES.workersInCut), tasks: flagged(NAMES.tasksInCut) }
    })
  }
  const problem = {
    workers: workerNames.map((name, at) => ({ name, capacity: capacities[at] })),
    tasks: taskNames.map((name, at) => ({ name, places: places[at] })),
    rows,
    settings,
    day: readWorkbookDay(book),
    ...(book.names.has(NAMES.keepsLast) && { keepsLast: texts(NAMES.keepsLast)[0] === 'yes' }),
    ...(book.names.has(NAMES.isHeld) && { isHeld: texts(NAMES.isHeld)[0] === 'yes' })
  }
  const listed = pairsOf(byWorker, NAMES.byWorkerPeriods)
  const isAlike = digest(assignments) === digest(listed)
  const isReleased = namedCell(book, NAMES.edition) === 2 || book.names.has(NAMES.isLiteral)
  return {
    problem: isRuled
      ? onDay(
          { ...problem, ...readDetails(book, isReleased ? asReleased(problem) : problem) },
          { rules: readRules(book), ...(hasPeriods && readPeriods(book, problem)) }
        )
      : problem,
    solution: {
      // By worker has them in the plan's own order, or under rules perhaps by their times.
      assignments: !isAlike ? assignments : isRuled ? sortedPairs(listed) : listed,
      proof: isRuled && book.names.has(NAMES.caseRecord) ? readCases(book) : prices()
    },
    status: isRuled && namedCell(book, NAMES.status) === 'feasible' ? 'feasible' : 'optimal',
    total: texts(NAMES.total)[0],
    mismatch: isAlike ? null : 'The plan by task and the plan by worker differ.'
  }
}

/** With the digits past the fifteenth, where a spreadsheet has dropped them. */
function costOf(placed: Placed, digits: Placed | undefined): number {
  if (placed.cell === undefined) return NaN
  const value = numberOf(placed)
  return digits && isSameInSheet(value, Number(digits.cell)) ? Number(digits.cell) : value
}
