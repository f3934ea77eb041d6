// The parts of the Proof sheet's formulas that say what the problem is. Each is as short as the day
// allows: a plan with no pins has no word of them.
import { toUnits, unitFactor } from '@shared/base/decimal'
import { addressOf, columnLetters } from '@shared/cells/address'
import { PLAIN_DAY } from '@shared/problem/problem'
import type { Checked } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { FIRST_CELL } from '../../sheets/write/table-rows'
import { NAMES, PIN_MARKS } from '../layout/names'
import { SHEETS } from '../layout/sheets'

export const FACTOR = 'UnitFactor'
export const KEEP_UNIT = 'OverKeeping'
export const REPEATS = `${NAMES.repeats}="yes"`

/** Where a formula finds one pair's cell on a sheet like the Table sheet, which has the given name. */
export type Locator = (sheet: string, name: string) => string

export function atAddress(worker: number, task: number): Locator {
  return (sheet) => `${sheet}!${addressOf(FIRST_CELL + worker, FIRST_CELL + task)}`
}

export function atIndex(worker: string, task: string): Locator {
  return (_, name) => `INDEX(${name},${worker},${task})`
}

/** Counts from 1, and is 0 for a name that is not there. MATCH would take * and ? for wildcards. */
export function positionAmong(names: string, name: string, axis: 'ROW' | 'COLUMN'): string {
  return `SUMPRODUCT(EXACT(${names},${name})*(${axis}(${names})-MIN(${axis}(${names}))+1))`
}

export class FormulaParts {
  readonly hasDay: boolean

  constructor(
    private readonly table: Table,
    private readonly plan: Checked
  ) {
    this.hasDay = table.day !== undefined
  }

  /** A cell that was changed to more digits than the proof has must not be rounded back. */
  units(cell: string, exported: number): string {
    const product = `${cell}*${FACTOR}`
    return this.plan.proven.rounded
      ? this.rounded(product, exported)
      : `IF(ROUND(${cell},${NAMES.decimals})=${cell},ROUND(${product},0),${product})`
  }

  /**
   * Excel's ROUND sees 15 digits, and so takes what is just under a half for a half. A number near one
   * is moved to the side that the checker took. `exported` is that number before it is made units, in
   * the sign of `product`, and the copy on the Proof sheet holds it to that.
   */
  rounded(product: string, exported: number): string {
    const { decimals } = this.plan.proof
    const above = exported * unitFactor(decimals) - toUnits(exported, decimals)
    const nudge = Math.abs(above) < 0.375 ? '' : above > 0 ? '-0.25' : '+0.25'
    return `ROUND(${product}${nudge},0)`
  }

  cell(at: Locator): string {
    return at(SHEETS.table, NAMES.costs)
  }

  /** Null when no pair has one. */
  surcharge(at: Locator): string | null {
    const { recent } = this.table.day ?? PLAIN_DAY
    return recent.length > 0 ? `(${at(SHEETS.recent, NAMES.recent)}=1)*RotationUnits` : null
  }

  /** 1 or 0. */
  pinned(at: Locator): string {
    return this.hasDay ? `(${at(SHEETS.shift, NAMES.pins)}="${PIN_MARKS.pin}")*1` : '0'
  }

  /** 1 or 0. */
  unbarred(at: Locator): string {
    return this.hasDay ? `(${at(SHEETS.shift, NAMES.pins)}<>"${PIN_MARKS.bar}")*1` : '1'
  }

  kept(at: Locator): string {
    return this.table.day?.keep ? `N(${at(SHEETS.before, NAMES.keep)})` : '0'
  }

  capacity(worker: number): string {
    const cell = `$B${FIRST_CELL + worker + 1}`
    return this.hasDay
      ? `(${SHEETS.table}!${cell}*${SHEETS.shift}!${cell})`
      : `${SHEETS.table}!${cell}`
  }

  get capacities(): string {
    return this.hasDay ? `${NAMES.capacities}*${NAMES.present}` : NAMES.capacities
  }

  /** m(i,j) */
  limit(worker: number, task: number): string {
    const times = `MIN(${this.capacity(worker)},${SHEETS.table}!${columnLetters(FIRST_CELL + task)}$2,IF(${REPEATS},${this.capacity(worker)},1))`
    return this.hasDay ? `${times}*${this.unbarred(atAddress(worker, task))}` : times
  }

  /** What filling one place of the task adds to the rank. */
  worth(task: number): string {
    const priority = `${SHEETS.shift}!${columnLetters(FIRST_CELL + task)}$2`
    const levels = `IF(${priority}="must",3,IF(${priority}="optional",1,2))`
    return `${KEEP_UNIT}*IF(${NAMES.fill}="worthwhile",(${priority}="must")*1,${levels})`
  }

  /** All of one worker's pairs. */
  wholeRow(worker: number): Locator {
    const row = FIRST_CELL + worker + 1
    return (sheet) =>
      `${sheet}!$C${row}:$${columnLetters(FIRST_CELL + this.table.tasks.length - 1)}${row}`
  }
}
