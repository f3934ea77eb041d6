// The key of a sheet, which says what its marks mean: "0 = not trained", or a small table of its own.
import type { Range } from '@shared/cells/address'
import { markKey } from '@shared/cells/marks'
import { mentions } from '@shared/languages/headings'
import { isDistinct } from '../measures'
import { mergeAt } from '../merges'
import { cellAt, kindOf, span, textOf, type Sheet } from '../sheet'
import { senseOf, senseOfPhrase } from '../words/marks'

export interface KeyEntry {
  /** The mark as it is written. */
  text: string
  label: string
}

/** By `markKey`, in the order of the sheet. */
export type Key = Map<string, KeyEntry>

export interface Surroundings {
  sheet: Sheet
  /** The cells around a table that hold anything. */
  cells: [row: number, column: number][]
}

/** How far from a table its key is looked for. */
const REACH = 40
const LEVELS = span(0, 10).map(String)

/** `isTable` tells the cells that are read, within the range. */
export function surroundingsOf(
  sheet: Sheet,
  range: Range,
  isTable: (row: number, column: number) => boolean
): Surroundings {
  const near = (edge: number): number[] => span(Math.max(edge - REACH, 0), edge + REACH)
  const columns = [...new Set([...near(range.left), ...near(range.right)])]
  const cells = [...new Set([...near(range.top), ...near(range.bottom)])].flatMap((row) =>
    columns
      .filter((column) => cellAt(sheet, row, column) !== undefined && !isTable(row, column))
      .map((column): [number, number] => [row, column])
  )
  return { sheet, cells }
}

/** `used` are the `markKey`s in the table. The first word on a mark counts. Without `hasPairs`, a
 * mark and its label in two cells count only on a sheet of their own. */
export function findKey(
  around: Surroundings,
  others: Sheet[],
  used: Set<string>,
  hasPairs = true
): Key {
  const corner = { top: 0, left: 0, bottom: 0, right: 0 }
  const keySheets = others
    .filter((sheet) => mentions(sheet.name, 'key'))
    .map((sheet) => surroundingsOf(sheet, corner, () => false))
  const key: Key = new Map()
  for (const place of [around, ...keySheets])
    for (const entry of [
      ...inCells(place, used),
      ...(hasPairs || place !== around ? inPairs(place, used) : [])
    ])
      if (!key.has(markKey(entry.text))) key.set(markKey(entry.text), entry)
  return key
}

/** As Shiftproof writes a key: "Expert = 4", "0 = cannot (not trained)". */
const STATED = /^(.+?) = ((?:-?\d[\d.,]*|can|cannot)(?: \(.*\))?)$/

function inCells({ sheet, cells }: Surroundings, used: Set<string>): KeyEntry[] {
  const isLevelled = LEVELS.some((level) => used.has(level))
  const marks = [...new Set([...used, ...(isLevelled ? LEVELS : []), '0'])].sort(
    (a, b) => b.length - a.length
  )
  const escaped = marks.map((mark) => mark.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'))
  const start = new RegExp(
    `(?<=^|[\\s,;:|(、。])["“']?(${escaped.join('|')})["”']? ?(=|→|[-–—:)](?! ?\\d))`,
    'giu'
  )
  const found = cells.flatMap((address) => {
    const cell = cellAt(sheet, ...address)
    const text =
      typeof cell === 'string'
        ? textOf(cell)
            .normalize('NFKC')
            .replace(/\uFE0F/g, '')
        : ''
    const stated = text.split(' = ').length === 2 ? STATED.exec(textOf(cell)) : null
    if (stated && !used.has(markKey(stated[2])))
      return [{ text: stated[1], label: stated[2], isPlain: true }]
    const starts = [...text.matchAll(start)]
    const turned = /^([^=]+?) ?= ?([^=]+)$/.exec(text)
    if (starts.length === 0 && turned && used.has(markKey(turned[2])))
      return [{ text: turned[2], label: turned[1], isPlain: true }]
    return starts.map((match, at) => {
      const label = text
        .slice(match.index + match[0].length, starts[at + 1]?.index)
        .replace(/[,;|] ?\S+ ?=.*$/, '')
        .replace(/[\s,;|/、。.]+$/, '')
      const bare = label.includes('(') ? label : label.replace(/\)$/, '')
      return { text: match[1], label: bare.trim(), isPlain: match[2] === '=' }
    })
  })
  // "3 - Packing" alone is a title. Several such are a key.
  const entries = found.filter(({ label }) => label !== '')
  return entries
    .filter(({ isPlain }) => isPlain || entries.length > 1)
    .map(({ text, label }) => ({ text, label }))
}

/** Marks in a row or column, each with its label on the same side. */
function inPairs({ sheet, cells }: Surroundings, used: Set<string>): KeyEntry[] {
  const outside = new Set(cells.map(String))
  const textAt = (row: number, column: number): string =>
    outside.has(String([row, column])) ? textOf(cellAt(sheet, row, column)) : ''
  const isMark = (text: string): boolean => used.has(markKey(text)) || LEVELS.includes(text)
  const isHeaded =
    cells.some((address) => mentions(textAt(...address), 'key')) || mentions(sheet.name, 'key')
  const labelOf = (row: number, column: number, [down, right]: number[]): string => {
    const edge = right > 0 ? (mergeAt(sheet, row, column)?.right ?? column) : column
    const steps = textAt(row + down, edge + right) === '=' ? 2 : 1
    const merge = mergeAt(sheet, row + steps * down, edge + steps * right)
    const at = [merge?.top ?? row + steps * down, merge?.left ?? edge + steps * right] as const
    const text = textAt(...at).replace(/^[=:–-] ?/, '')
    return ['text', 'mark'].includes(kindOf(cellAt(sheet, ...at))) && !isMark(text) ? text : ''
  }
  const ways = [
    [0, 1],
    [0, -1],
    [1, 0],
    [-1, 0]
  ]
  return cells.flatMap(([top, left]) =>
    ways.flatMap((toLabel) => {
      const [down, right] = [Math.abs(toLabel[1]), Math.abs(toLabel[0])]
      const entryAt = (step: number): KeyEntry | null => {
        const [row, column] = [top + step * down, left + step * right]
        const text = textAt(row, column)
        // In a row of marks, as in another table, the name beside the first is no label.
        const standsAlone = !isMark(textAt(row - toLabel[0], column - toLabel[1]))
        const label = isMark(text) && standsAlone ? labelOf(row, column, toLabel) : ''
        return label ? { text, label } : null
      }
      if (!entryAt(0) || entryAt(-1)) return []
      const run: KeyEntry[] = []
      for (let entry; (entry = entryAt(run.length));) run.push(entry)
      // Numbers beside names are a numbered list, unless the names are words for levels.
      const isKey =
        isHeaded ||
        run.some(({ text }) => senseOf(markKey(text)) !== null) ||
        run.filter(({ label }) => senseOfPhrase(markKey(label))).length * 2 >= run.length
      const areDistinct =
        isDistinct(run.map(({ text }) => text)) && isDistinct(run.map(({ label }) => label))
      return run.length > 1 &&
        isKey &&
        areDistinct &&
        run.some(({ text }) => used.has(markKey(text)))
        ? run
        : []
    })
  )
}
