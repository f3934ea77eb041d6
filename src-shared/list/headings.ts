// What the columns of a list are called.
import { nameKey } from '../base/names'
import { namesColumn } from '../languages/headings'
import type { ColumnWords } from '../languages/language'
import type { ListSide, Role } from './draft'

/** The first that fits counts, so "Room type" is a kind and "Start time" a From. */
const HEADINGS: [Role, ...(keyof ColumnWords)[]][] = [
  ['kind', 'kind'],
  ['priority', 'priority'],
  ['from', 'from'],
  ['to', 'to'],
  ['hours', 'hours'],
  ['size', 'size', 'duration', 'load'],
  ['times', 'times'],
  ['area', 'area'],
  ['places', 'people'],
  ['name', 'task', 'item'],
  ['detail', 'note', 'description', 'aside']
]

/** Words that go with a heading and change nothing. */
const FILLER = /^(no|nr|number|of|in|est|estimated|id)$/

function wordsOf(text: string): string[] {
  return nameKey(text)
    .split(/[^\p{L}\d-]+/u)
    .filter((word) => word !== '' && !FILLER.test(word))
}

/** Whether each word is one of a heading, which "Laundry room" and "Room 12" are not. */
export function isHeading(text: string, side: ListSide): boolean {
  const words = wordsOf(text)
  return words.length > 0 && words.every((word) => rolesCalled(word, side).length > 0)
}

/** All that a heading could mean, the likeliest first. */
export function rolesCalled(text: string, side: ListSide): Role[] {
  const words = wordsOf(text)
  const all: typeof HEADINGS = side === 'workers' ? [['name', 'person'], ...HEADINGS] : HEADINGS
  return all.flatMap(([role, ...own]) =>
    words.some((word) => namesColumn(word, ...own)) ? role : []
  )
}

export function isTotal(text: string): boolean {
  return /^(?:.* )?(?:(?:sub-?|grand )?totals?|sum|summe|gesamt|totale|totaal|razem|合計|合计)(?: ?[:(].*| \d+| (?:floor|rooms|minutes|hours|for)\b.*)?$/.test(
    nameKey(text)
  )
}
