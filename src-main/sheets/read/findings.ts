import { addressOf } from '@shared/cells/address'
import type { Choices } from '@shared/import/choices'
import { LISTED_BAD_CELLS, type BadCell, type Note, type Question } from '@shared/import/report'
import { cellAt, textOf, type Sheet } from '../sheet'

/** One reading of one sheet: what it goes by, and what it has to tell. */
export class Findings {
  readonly notes: Note[] = []
  readonly questions: Question[] = []
  readonly badCells: BadCell[] = []
  badCellCount = 0

  constructor(
    readonly sheet: Sheet,
    readonly choices: Choices,
    /** Whether somebody looks at the guesses before the table is used, so that bolder ones are safe. */
    readonly attended: boolean
  ) {}

  text(row: number, column: number): string {
    return textOf(cellAt(this.sheet, row, column))
  }

  bad(row: number, column: number, problem: string): void {
    if (this.badCellCount++ >= LISTED_BAD_CELLS) return
    this.badCells.push({ address: addressOf(row, column), text: this.text(row, column), problem })
  }
}
