// The plan as it stands on the sheet By task, with each name looked up. All other workings start here.
import { addressOf } from '@shared/cells/address'
import { duringText, isOver } from '@shared/problem/periods'
import type { Assignment, Pin } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import type { Checked } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { NAMES, OUT_MARK } from '../../layout/names'
import { periodColumnOf, PLAN_COLUMNS, PLAN_ROWS, SHEETS } from '../../layout/sheets'
import { pairsByTask } from '../../write/plan-sheets'
import { positionAmong } from '../formula-parts'
import type { Block, Column, Workings } from './workings'

export class PlanLines {
  readonly pairs: Assignment[]
  readonly block: Block
  /** These three count from 1. */
  readonly worker: Column
  readonly task: Column
  readonly period: Column
  readonly count: Column
  readonly cell: Column
  /** Whether its period is still to come. */
  readonly ahead: Column
  readonly hasPeriods: boolean

  constructor(
    readonly workings: Workings,
    readonly table: Table,
    plan: Checked
  ) {
    const pairs = (this.pairs = pairsByTask(table, plan))
    const labels = pairs.map((pair) => pairText(table, pair))
    const { add } = (this.block = workings.block(
      `The pairs on the sheet “${SHEETS.byTask}”`,
      labels
    ))
    this.hasPeriods = table.day?.periods !== undefined
    this.worker = add('Worker no.', (at) => [
      positionAmong(NAMES.workers, listed(at, 'worker'), 'ROW'),
      pairs[at].worker + 1
    ])
    this.task = add('Task no.', (at) => [
      positionAmong(NAMES.tasks, listed(at, 'task'), 'COLUMN'),
      pairs[at].task + 1
    ])
    this.period = add('Period no.', (at) => [
      this.hasPeriods ? positionAmong(NAMES.periods, this.periodName(at), 'COLUMN') : '1',
      (pairs[at].period ?? 0) + 1
    ])
    this.count = add('Places', (at) => [listed(at, 'count'), pairs[at].count])
    this.cell = add('Cell', (at) => [
      this.inGrid(NAMES.costs, at),
      cellOf(table.rows[pairs[at].worker], pairs[at].task)!
    ])
    this.ahead = add('Still to come', (at) => [
      this.hasPeriods ? `1-INDEX(${NAMES.periodsOver},1,${this.period.at(at)})` : '1',
      Number(!isOver(table, pairs[at].period))
    ])
  }

  /** Its cell on the sheet By task. */
  periodName(at: number): string {
    return listedAt(at, periodColumnOf(this.table))
  }

  /** The line's own cell of a grid like the table. */
  inGrid(name: string, at: number): string {
    return `INDEX(${name},${this.worker.at(at)},${this.task.at(at)})`
  }

  /** Criteria for COUNTIFS and SUMIFS: the lines that are like this one in some things. */
  like(at: number, ...keys: ('worker' | 'task' | 'period')[]): string {
    return keys.map((key) => `${this[key].all},${this[key].at(at)}`).join()
  }

  /** Whether a worker is in during the line's period. Worker "0" stands for all, as an array. */
  isIn(at: number, worker: string): string {
    const inShift = `INDEX(${NAMES.present},${worker},1)`
    if (!this.hasPeriods) return inShift
    return `${inShift}*(INDEX(${NAMES.periodOut},${worker},${this.period.at(at)})<>"${OUT_MARK}")`
  }

  /** For another sheet: that every name in the plan was found. */
  get areKnown(): string {
    const unknown = [this.worker, this.task, this.period].map(
      ({ elsewhere }) => `COUNTIF(${elsewhere},0)`
    )
    return `${unknown.join('+')}=0`
  }
}

/** A cell of a line on the sheet By task. */
export function listed(at: number, column: keyof typeof PLAN_COLUMNS): string {
  return listedAt(at, PLAN_COLUMNS[column])
}

function listedAt(at: number, column: number): string {
  return `'${SHEETS.byTask}'!${addressOf(PLAN_ROWS.firstPair + at, column)}`
}

export function pairText(table: Table, { worker, task, period }: Pin): string {
  return `${table.workers[worker].name} on ${table.tasks[task].name}${duringText(table, period)}`
}
