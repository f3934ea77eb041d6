import { LIMITS } from '@shared/base/limits'
import { counted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'

export const MEGABYTE = 2 ** 20
export const MOST_FILE_BYTES = 250 * MEGABYTE
/** Under the longest string that V8 makes, which one sheet's XML has to fit in. */
export const MOST_UNZIPPED_BYTES = 500 * MEGABYTE
/** A list of pairs has three cells for each one of the table. */
export const MOST_SHEET_CELLS = 3 * LIMITS.cells + 1000

/** Excel's own. A workbook that speaks of more is damaged. */
export const SHEET_SIZE = { rows: 2 ** 20, columns: 2 ** 14 }

export function tooManyCells(): Refusal {
  return new Refusal(
    `The file is too large: a table holds at most ${counted(LIMITS.cells, 'filled cell')}.`
  )
}
