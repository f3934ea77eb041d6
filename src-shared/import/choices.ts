// What the user can say about how to read a spreadsheet. Whatever is left unsaid is guessed.
import * as v from 'valibot'
import { CellSchema, IdSchema } from '../base/limits'
import { DECIMAL_MARKS } from '../base/locale'
import { nameKey } from '../base/names'
import { GOALS } from '../problem/problem'
import { CodeMeaningSchema } from '../rota/code-meaning'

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

export const FILE_KINDS = ['table', 'rota'] as const
export type FileKind = (typeof FILE_KINDS)[number]
export const KIND_NAMES: Record<FileKind, string> = {
  table: 'A table of who can do what',
  rota: 'A rota of who is in when'
}

export const AXES = ['row', 'column'] as const
export type Axis = (typeof AXES)[number]

export const LAYOUTS = ['grid', 'pairs', 'lists'] as const
export type LayoutKind = (typeof LAYOUTS)[number]
export const LAYOUT_NAMES: Record<LayoutKind, string> = {
  grid: 'A cell for each person and task',
  pairs: 'A row for each person and task',
  lists: 'Names listed in the cells'
}

/**
 * What a row or column is read as. In a grid, the side that a line is on decides between worker and
 * task, and between capacity and places, so a chosen role outlives a swap of the sides.
 */
export const ROLES = [
  'names',
  'worker',
  'task',
  'value',
  'until',
  'detail',
  'capacity',
  'places',
  'left out'
] as const
export type Role = (typeof ROLES)[number]

/** Whether a date in a cell is the last valid day, or the day of the training. */
export const DATE_MEANINGS = ['until', 'since'] as const
export const DATE_ORDERS = ['day', 'month'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

/** For `Choices.roles`. Namesakes are told apart as "Ana (1)" and "Ana (2)"; "Ana" is all of them. */
export function keyByName(axis: Axis, name: string): string {
  return `${axis}:${nameKey(name)}`
}

export function keyByPosition(axis: Axis, at: number): string {
  return `${axis}@${at}`
}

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
    kind: v.picklist(FILE_KINDS),
    /** For a rota whose dates lack them. */
    year: v.pipe(v.number(), v.integer(), v.minValue(1000), v.maxValue(2999)),
    month: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(12)),
    /** A rota's codes by `markKey`, and its names by `nameKey` with their workers' ids. */
    codes: entries(CodeMeaningSchema),
    people: entries(v.nullable(IdSchema)),
    /** Whether those whom a rota's file lacks keep their days in its dates. */
    keepOthers: v.boolean(),
    /** Whether a rota's file wins where it differs from what was entered by hand. */
    replaceHand: v.boolean(),
    sheet: v.string(),
    /** The table with its names, as "A1:F9". */
    range: v.string(),
    /** Whether the first row of the range holds names, and likewise the first column. */
    namesOnTop: v.boolean(),
    namesOnLeft: v.boolean(),
    layout: v.picklist(LAYOUTS),
    /** 'pairs' chooses that layout. */
    rowsAre: v.picklist(['workers', 'tasks', 'pairs']),
    goal: v.picklist(GOALS),
    decimal: v.picklist(DECIMAL_MARKS),
    hidden: v.picklist(['include', 'skip']),
    repeated: v.picklist(['separate', 'last']),
    /** By `markKey`; a number's key is its plain decimal. */
    marks: entries(MeaningSchema),
    /** Whether anything written in a cell means "can", but for the ways to say "cannot". */
    anyText: v.boolean(),
    /** Whether what is filled in is "cannot", and everything else "can". */
    inverted: v.boolean(),
    /** Whether the names that a cell lists are in order, from the most wanted. */
    ranked: v.boolean(),
    /** By a format's name, such as "red fill": whether it is a mark, or only for show. */
    formats: entries(v.boolean()),
    dates: v.picklist(DATE_MEANINGS),
    dateOrder: v.picklist(DATE_ORDERS),
    /** Where each task or worker has several columns, the heading of the one to read. '' is all. */
    part: v.string(),
    /** By `keyByName` or `keyByPosition`. */
    roles: entries(v.picklist(ROLES)),
    /** By `nameKey`, on either axis: whether a line is a worker or task, or left out. `roles` wins. */
    lines: entries(v.boolean()),
    /** By address: what to read in place of a cell. */
    mended: entries(v.string()),
    skipBadCells: v.boolean(),
    /** That a table which is most likely misread is wanted as it is. */
    confirmed: v.boolean()
  })
)
export type Choices = v.InferOutput<typeof ChoicesSchema>

/** Later choices win. */
export function combineChoices(earlier: Choices, later: Choices): Choices {
  const merged = <T>(a: [string, T][] = [], b: [string, T][] = []): [string, T][] => [
    ...new Map([...a, ...b])
  ]
  return {
    ...earlier,
    ...later,
    marks: merged(earlier.marks, later.marks),
    formats: merged(earlier.formats, later.formats),
    roles: merged(earlier.roles, later.roles),
    lines: merged(earlier.lines, later.lines),
    mended: merged(earlier.mended, later.mended),
    ...(later.codes && { codes: merged(earlier.codes, later.codes) }),
    ...(later.people && { people: merged(earlier.people, later.people) })
  }
}

/** The same, but another sheet, range or layout starts again from what was said about the old one. */
export function mergeChoices(earlier: Choices, later: Choices): Choices {
  const outdated: (keyof Choices)[] = []
  if ('sheet' in later || 'range' in later)
    outdated.push('range', 'namesOnTop', 'namesOnLeft', 'skipBadCells', 'confirmed')
  if ('sheet' in later || 'layout' in later)
    outdated.push('layout', 'rowsAre', 'roles', 'confirmed')
  if ('sheet' in later) outdated.push('mended')
  const kept = { ...earlier }
  for (const choice of outdated) delete kept[choice]
  return combineChoices(kept, later)
}
