// Marks: a table's own way to write a cell (0 to 4, I L U O, Expert, ○), and those that all tables know.
import { nameKey } from '../base/names'

const words = (list: string): Set<string> => new Set(list.split('|'))

const CANNOT = words(
  '|x|×|✗|✘|✕|✖|❌|☐|-|--|---|–|—|−|n/a|n.a.|n.a|na|nan|null|#n/a|no|n|none|false|nein|non|cannot|m|∞|inf|infinity'
)
const CAN = words('x|×|✓|✔|✅|☑|☒|√|●|•|yes|y|ok|true|can|ja|oui|sí|si')

/** Among numbers, these mean "cannot". So does a blank. */
export function meansCannot(key: string): boolean {
  return CANNOT.has(key)
}

/** In a table without numbers, these mean "can". */
export function meansCan(key: string): boolean {
  return CAN.has(key)
}

export interface Mark {
  /** As it is shown and typed. A number is its plain decimal, with a point. */
  text: string
  /** Null is "cannot". */
  value: number | null
  /** What the sheet's key says of it, such as "works alone". */
  label?: string
}

/** So that a mark's position fits in a byte of `CellNotes`. */
export const MOST_MARKS = 255

/** Marks that differ only in case, spacing or emoji style are one mark. */
export function markKey(text: string): string {
  return nameKey(text.replace(/\uFE0E|\uFE0F/g, ''))
}

/** The number that a mark is written as, whatever it means. Null for a word or a sign. */
export function writtenNumber({ text }: Pick<Mark, 'text'>): number | null {
  const number = Number(text)
  return Number.isFinite(number) && String(number) === text ? number : null
}

/** Such a mark needs no note in its cells. */
export function standsForItself(mark: Mark): boolean {
  return mark.value !== null && writtenNumber(mark) === mark.value
}
