// What the user can say about how to read a spreadsheet. Whatever is left unsaid is guessed.
import * as v from 'valibot'
import { DECIMAL_MARKS } from '../cells/number-text'
import { CellSchema } from '../model/schemas'
import { GOALS } from '../model/table'

export const ENCODINGS = {
  'utf-8': 'Unicode (UTF-8)',
  'windows-1252': 'Western European (Windows)',
  'windows-1250': 'Central European (Windows)',
  'windows-1251': 'Cyrillic (Windows)',
  'windows-1253': 'Greek (Windows)',
  'windows-1254': 'Turkish (Windows)',
  'windows-1255': 'Hebrew (Windows)',
  'windows-1256': 'Arabic (Windows)',
  'windows-1257': 'Baltic (Windows)',
  macintosh: 'Western European (Mac)',
  cp850: 'Western European (DOS)',
  shift_jis: 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean'
} as const
export type Encoding = keyof typeof ENCODINGS

const MeaningSchema = v.union([CellSchema, v.literal('cannot')])
export type Meaning = v.InferOutput<typeof MeaningSchema>

/** Lists of entries, not objects, because their keys are the user's text. */
const entries = <T extends v.GenericSchema>(
  value: T
): v.GenericSchema<[string, v.InferOutput<T>][]> =>
  v.array(v.tuple([v.string(), value])) as v.GenericSchema<[string, v.InferOutput<T>][]>

export const ChoicesSchema = v.partial(
  v.object({
    encoding: v.picklist(Object.keys(ENCODINGS) as Encoding[]),
    sheet: v.string(),
    /** The table with its names, as "A1:F9". */
    range: v.string(),
    /** Whether the first row of the range holds names, and likewise the first column. */
    namesOnTop: v.boolean(),
    namesOnLeft: v.boolean(),
    rowsAre: v.picklist(['workers', 'tasks', 'pairs']),
    goal: v.picklist(GOALS),
    decimal: v.picklist(DECIMAL_MARKS),
    hidden: v.picklist(['include', 'skip']),
    repeated: v.picklist(['separate', 'last']),
    /** By `markKey`; a number's key is its plain decimal. */
    marks: entries(MeaningSchema),
    /** By `nameKey` of a row's or column's name: whether it is a worker or task after all. */
    lines: entries(v.boolean()),
    /** By address: what to read in place of a cell. */
    mended: entries(v.string()),
    skipBadCells: v.boolean()
  })
)
export type Choices = v.InferOutput<typeof ChoicesSchema>

/** Later choices win. Another sheet or range starts again from what was said about the old one. */
export function mergeChoices(earlier: Choices, later: Choices): Choices {
  const kept = { ...earlier }
  if ('sheet' in later || 'range' in later) {
    delete kept.range
    delete kept.namesOnTop
    delete kept.namesOnLeft
    delete kept.skipBadCells
  }
  if ('sheet' in later) {
    delete kept.rowsAre
    delete kept.mended
  }
  const merged = <T>(a: [string, T][] = [], b: [string, T][] = []): [string, T][] => [
    ...new Map([...a, ...b])
  ]
  return {
    ...kept,
    ...later,
    marks: merged(kept.marks, later.marks),
    lines: merged(kept.lines, later.lines),
    mended: merged(kept.mended, later.mended)
  }
}

/** What still holds for tomorrow's version of the file: nothing about single cells. */
export function lastingChoices(choices: Choices): Choices {
  return { ...choices, mended: undefined, skipBadCells: undefined }
}
