// The Workings sheet: blocks one under another, each with labelled rows and any number of columns.
import { addressOf } from '@shared/cells/address'
import { SheetBuilder } from '../../../sheets/write/sheet-builder'
import { heightFor, styled, STYLES } from '../../../sheets/write/styles'
import { absolute, type OutSheet } from '../../../sheets/write/xlsx'
import { SHEETS } from '../../layout/sheets'

const WIDTH = 14

/** A value, or a formula with the result that it has for the checked plan. */
export type Entry<T> = T | [formula: string, value: T]

export interface Column<T = number> {
  /** These three are references on the sheet itself. */
  all: string
  at(row: number): string
  downTo(row: number): string
  /** `all`, as another sheet refers to it. */
  elsewhere: string
  values: T[]
}

export interface Block {
  add<T extends string | number>(title: string, entryOf: (row: number) => Entry<T>): Column<T>
}

export class Workings {
  private readonly sheet = new SheetBuilder()
  private next = 3
  private width = 1

  constructor() {
    this.sheet.put(0, 0, styled('Workings', STYLES.title))
    this.sheet.put(
      1,
      0,
      styled('The steps by which formulas check the plan. 1 is yes, and 0 is no.', STYLES.quiet)
    )
  }

  /** One without rows has an empty one, for its references. */
  block(title: string, labels: string[]): Block {
    const { sheet } = this
    const top = this.next + 1
    const bottom = top + Math.max(labels.length, 1) - 1
    this.next = bottom + 2
    sheet.put(top - 1, 0, styled(title, STYLES.header))
    labels.forEach((label, row) => sheet.put(top + row, 0, label))
    let columns = 1
    return {
      add: (heading, entryOf) => {
        const left = columns++
        this.width = Math.max(this.width, columns)
        sheet.put(
          top - 1,
          left,
          styled(heading, {
            ...STYLES.numberHeader,
            wrap: true,
            height: heightFor([heading], WIDTH)
          })
        )
        const values = labels.map((_, row) => {
          const entry = entryOf(row)
          sheet.put(
            top + row,
            left,
            Array.isArray(entry) ? { formula: entry[0], value: entry[1] } : entry
          )
          return Array.isArray(entry) ? entry[1] : entry
        })
        const all = absolute({ top, bottom, left, right: left })
        return {
          all,
          at: (row) => addressOf(top + row, left),
          downTo: (row) => absolute({ top, bottom: top + row, left, right: left }),
          elsewhere: `${SHEETS.workings}!${all}`,
          values
        }
      }
    }
  }

  /** Single numbers that formulas know by name. */
  figures(figures: [label: string, name: string, formula: string, value: number][]): void {
    const top = this.next + 1
    const labels = figures.map(([label]) => label)
    this.block('Figures', labels).add('Value', (at) => [figures[at][2], figures[at][3]])
    figures.forEach(([, name], at) =>
      this.sheet.names.push([name, { top: top + at, bottom: top + at, left: 1, right: 1 }])
    )
  }

  finish(): OutSheet {
    const { rows, names } = this.sheet
    const widths = Array.from({ length: this.width }, (_, column) => (column === 0 ? 64 : WIDTH))
    return { name: SHEETS.workings, rows, names, widths, frozen: { rows: 0, columns: 1 } }
  }
}
