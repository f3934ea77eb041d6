// An .xls has no check sums, and SheetJS believes every position and count in it, so a few wrong
// bytes could fill the memory. This goes through the records beforehand.
import { Refusal } from '@shared/base/refusal'
import { MOST_SHEET_CELLS, tooManyCells } from '../limits'
import { DAMAGED } from '../zip-guard'
import { recordsOf } from './records'

const COLUMNS = 256
const [BEGIN, END, FORMULA, NAME, COLUMN_WIDTHS] = [0x809, 0x0a, 0x06, 0x18, 0x7d]
const EXCEL_97 = 0x600
/** Formula, LabelSst, RString, Blank, Number, Label, BoolErr and RK begin with row and column. */
const SINGLE_CELLS = new Set([FORMULA, 0xfd, 0xd6, 0x201, 0x203, 0x204, 0x205, 0x27e])
/** MulRk and MulBlank, with the bytes that a cell takes. */
const CELL_RUNS = new Map([
  [0xbd, 6],
  [0xbe, 2]
])
/** Links and their tips, notes, drawn objects, their text and pictures, themes and extended styles. */
const UNUSED = new Set([0x1b8, 0x800, 0x1c, 0x5d, 0x1b6, 0x7f, 0x896, 0x87d])
const SKIPPED_TYPE = 0x7fff
/** Where Formula, Array and ShrFmla give the length of their formula. */
const FORMULA_LENGTH_AT = new Map([
  [FORMULA, 20],
  [0x221, 12],
  [0x4bc, 8]
])
const SKIPPED_FORMULA = 0xffff

/** Refuses what cannot be, and marks in the stream what SheetJS need not parse. */
export function guardXls(stream: Buffer): void {
  // SheetJS goes by the first bytes, and would take any others for some other kind of file.
  if (stream[0] !== (BEGIN & 0xff) || stream[1] > BEGIN >> 8) throw new Refusal(DAMAGED)
  let [cells, depth] = [0, 0]
  for (const { type, at, data } of recordsOf(stream)) {
    if ((type & 0xff) === (BEGIN & 0xff) && type <= BEGIN) depth++
    else if (depth === 0) return
    else if (type === END) depth--

    const step = CELL_RUNS.get(type)
    if (step || SINGLE_CELLS.has(type)) {
      const count = step ? (data.length - 6) / step : 1
      if (data.readUInt16LE(2) + count > COLUMNS) throw new Refusal(DAMAGED)
      if ((cells += count) > MOST_SHEET_CELLS) throw tooManyCells()
    }
    if (type === COLUMN_WIDTHS) data.writeUInt16LE(Math.min(data.readUInt16LE(2), COLUMNS), 2)
    if (UNUSED.has(type)) stream.writeUInt16LE(SKIPPED_TYPE, at)
    if (type !== NAME) skipFormulaWithArrays(type, data)
    else if (stream.readUInt16LE(4) === EXCEL_97) emptyNameWithArrays(data)
  }
}

/** Constant arrays follow a formula, with sizes of their own. Only its result is needed. */
function skipFormulaWithArrays(type: number, data: Buffer): void {
  const lengthAt = FORMULA_LENGTH_AT.get(type) ?? Infinity
  if (lengthAt + 2 <= data.length && lengthAt + 2 + data.readUInt16LE(lengthAt) !== data.length)
    data.writeUInt16LE(SKIPPED_FORMULA, lengthAt)
}

/** The same for a defined name, which is of use only if it stands for a range. */
function emptyNameWithArrays(data: Buffer): void {
  const [letters, formulaBytes, isWide] = [data[3], data.readUInt16LE(4), data[14] & 1]
  if (15 + letters * (isWide ? 2 : 1) + formulaBytes < data.length) data.writeUInt16LE(0, 4)
}
