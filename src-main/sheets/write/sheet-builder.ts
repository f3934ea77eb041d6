import type { Range } from '@shared/cells/address'
import type { OutCell } from './xlsx'

/** A sheet that is filled cell by cell, in any order. */
export class SheetBuilder {
  readonly rows: OutCell[][] = []
  readonly names: [string, Range][] = []

  put(row: number, column: number, cell: OutCell, name?: string): void {
    while (this.rows.length <= row) this.rows.push([])
    this.rows[row][column] = cell
    if (name) this.names.push([name, { top: row, bottom: row, left: column, right: column }])
  }
}
