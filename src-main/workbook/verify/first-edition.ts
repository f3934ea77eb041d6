// Workbooks of version 0.1, which have no edition. Their sentences are kept here as they were
// released, and must not follow today's.
import { formatUnits } from '@shared/base/decimal'
import { formatNumber } from '@shared/base/locale'
import { counted, listed } from '@shared/base/names'
import { placeCount } from '@shared/problem/periods'
import { hasPriorities, PLAIN_DAY, samePair, type Assignment } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import type { PricedPlan, Shortfall } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { cellAt, type Book } from '../../sheets/sheet'
import { SheetBuilder } from '../../sheets/write/sheet-builder'
import { findShortfalls } from '../../solver/explain/shortfall'
import { NAMES } from '../layout/names'
import { ProofLayout, TASK_ROWS } from '../layout/proof-layout'
import { PLAN_ROWS, SHEETS } from '../layout/sheets'
import { exactText } from '../read/named-cells'
import { addPrices } from '../write/proof-sheet'
import { planAndProblemSheets } from '../write/workbook'
import type { Expected } from './compare'

/** Of the Proof sheet, whose formulas were others, only the prices with their names. */
export function firstEditionSheets(
  book: Book,
  shown: Table,
  checked: Omit<PricedPlan, 'shortfalls'>
): Expected[] {
  // It showed the rounded amounts, however coarse.
  const plan = {
    ...checked,
    proven: { ...checked.proven, rounding: undefined },
    shortfalls: findShortfalls(shown, checked.assignments)
  }
  const planSheet = book.names.get(NAMES.planTasks)!.sheet
  const headline = exactText(cellAt(planSheet, PLAN_ROWS.headline, 0))
  const table = { ...shown, occasion: /^(.*, (?:draft|version \d+)) · /.exec(headline)?.[1] }
  const wording = {
    status: statusParts(table, plan),
    rounding: saysRounded(headline, plan) ? roundingNote(plan) : null,
    reasonOf: unfilledReasons(table, plan)
  }
  if (wording.rounding) wording.status[2] += ' after rounding'

  const prices = new SheetBuilder()
  const taskRow = book.names.get(NAMES.taskPrices)!.range.top - TASK_ROWS.price
  addPrices(prices, new ProofLayout(Math.max(taskRow, 0), table, plan), table, plan)
  return [
    ...planAndProblemSheets(table, plan, wording),
    { name: SHEETS.proof, rows: prices.rows, names: prices.names, widths: [], isPartial: true }
  ]
}

/** It also said so of cells that can be in no plan, which claims less than is true. */
function saysRounded(headline: string, { proven }: PricedPlan): boolean {
  return proven.rounded || headline.endsWith(' after rounding')
}

function statusParts(table: Table, { proven }: PricedPlan): string[] {
  const { filled, total, surcharges } = proven
  const { pins, bars, keep, spread, rotation, recent } = table.day ?? PLAIN_DAY
  const terms = [
    ...(pins.length > 0 ? [pins.length > 1 ? counted(pins.length, 'pin') : 'pin'] : []),
    ...(bars.length > 0 ? [bars.length > 1 ? counted(bars.length, 'bar') : 'bar'] : []),
    ...(hasPriorities(table.day) ? ['priorities'] : []),
    ...(spread > 0 || (rotation > 0 && recent.length > 0) ? ['fairness'] : [])
  ]
  const isCost = table.settings.goal === 'cost'
  const apart =
    surcharges === '0'
      ? ''
      : `, ${isCost ? 'plus' : 'less'} ${withUnit(surcharges, table.unit)} for fairness`
  return [
    `${formatNumber(filled)} of ${counted(placeCount(table), 'place')} filled`,
    `${isCost ? 'total' : 'total score'} ${withUnit(total, table.unit)}${apart}`,
    `proven best${keep ? ' repair' : ''}${terms.length > 0 ? ` with your ${listed(terms)}` : ''}`
  ]
}

function withUnit(amount: string, unit: string): string {
  if (!/^\p{Sc}$/u.test(unit)) return `${amount} ${unit}`.trim()
  return amount.replace(/\.\d$/, (tenths) => `${tenths}0`).replace(/^-?/, (sign) => sign + unit)
}

function roundingNote({ proof }: PricedPlan): string {
  const unit = formatNumber(formatUnits(1, proof.decimals))
  return `Some cells have more digits than can be added up exactly, so all were rounded to the nearest ${unit}.`
}

function unfilledReasons(
  table: Table,
  { shortfalls, assignments }: PricedPlan
): (task: number) => string {
  const reasons = new Map<number, string>()
  for (const shortfall of shortfalls) {
    const sentence = shortfallSentence(table, assignments, shortfall)
    for (const task of shortfall.tasks) reasons.set(task, sentence)
  }
  return (task) => reasons.get(task) ?? 'Filling it would not improve the total.'
}

function shortfallSentence(
  problem: Table,
  assignments: Assignment[],
  shortfall: Shortfall
): string {
  const { tasks, workers, places, filled } = shortfall
  const { absent, bars } = problem.day ?? PLAIN_DAY
  const isAble = (worker: number): boolean =>
    tasks.some(
      (task) =>
        cellOf(problem.rows[worker], task) !== null &&
        !bars.some((bar) => samePair(bar, { worker, task }))
    )
  const neededElsewhere = [...new Set(assignments.map(({ worker }) => worker))]
    .filter((worker) => !workers.includes(worker) && isAble(worker))
    .sort((a, b) => a - b)
  const isAbleOut = absent.some((worker) => problem.workers[worker].capacity > 0 && isAble(worker))
  const one = tasks.length === 1
  const them = one ? 'it' : 'them'
  const names = (positions: number[]): string =>
    listed(positions.map((worker) => problem.workers[worker].name))
  const subject =
    tasks.length > 3 && tasks.length === problem.tasks.length
      ? `The ${formatNumber(tasks.length)} tasks`
      : listed(tasks.map((task) => problem.tasks[task].name))

  const onePlaceEach = filled === workers.length
  const need = onePlaceEach
    ? `${subject} ${one ? 'needs' : 'need'} ${counted(places, 'person')}`
    : `${subject} ${one ? 'has' : 'have'} ${counted(places, 'place')}`
  const elsewhere = `${names(neededElsewhere)} ${neededElsewhere.length === 1 ? 'is' : 'are'} needed elsewhere`

  if (workers.length === 0) {
    return neededElsewhere.length === 0
      ? `${need}, but nobody ${isAbleOut ? 'who is in ' : ''}can do ${them}.`
      : `${need}, but ${elsewhere} and nobody else can do ${them}.`
  }
  if (
    onePlaceEach &&
    filled > 1 &&
    filled === problem.workers.length - (problem.day?.absent.length ?? 0)
  ) {
    return `${need}, but there are only ${counted(filled, 'worker')}${problem.day?.absent.length ? ' in' : ''}.`
  }
  const aside = neededElsewhere.length > 0 ? ` ${elsewhere}.` : ''
  const verb = neededElsewhere.length > 0 ? 'can be spared for' : 'can do'
  if (!onePlaceEach) {
    return `${need}, but those who ${verb} ${them} can take only ${formatNumber(filled)}: ${names(workers)}.${aside}`
  }
  return workers.length === 1
    ? `${need}, but only ${names(workers)} ${verb} ${them}.${aside}`
    : `${need}, but only these ${formatNumber(workers.length)} ${verb} ${them}: ${names(workers)}.${aside}`
}
