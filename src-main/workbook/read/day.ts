import { PRIORITIES, type Day, type Pair } from '@shared/problem/problem'
import { textOf, type Book } from '../../sheets/sheet'
import { NAMES, PIN_MARKS } from '../layout/names'
import { numberOf, refuse, rowsOf, type Placed } from './named-cells'

/** What the sheets beside an exported table say of its shift, if it has any. */
export function readWorkbookDay(book: Book): Day | undefined {
  if (!book.names.has(NAMES.pins)) return undefined
  const list = (name: string): Placed[] => [...rowsOf(book, name)].flat()
  const oneOf = (placed: Placed, words: readonly string[]): string =>
    words.find((word) => word === textOf(placed.cell).toLowerCase()) ??
    refuse(placed, `one of ${words.join(', ')}`)
  const marks = (name: string): (Pair & { placed: Placed })[] =>
    Array.from(book.names.has(name) ? rowsOf(book, name) : [], (row, worker) =>
      row.flatMap((placed, task) => (placed.cell === undefined ? [] : { worker, task, placed }))
    ).flat()
  const pairs = (name: string, words: string[], wanted: string): Pair[] =>
    marks(name).flatMap(({ placed, ...pair }) => (oneOf(placed, words) === wanted ? pair : []))
  const positions = (name: string, words: readonly string[], wanted: string): number[] =>
    list(name).flatMap((placed, at) => (oneOf(placed, words) === wanted ? at : []))

  const present = list(NAMES.present)
  const offStaff = present.flatMap(({ cell }, at) => (cell === undefined ? at : []))

  return {
    absent: present.flatMap((placed, at) =>
      placed.cell === undefined || oneOf(placed, ['1', '0']) === '0' ? at : []
    ),
    ...(offStaff.length > 0 && { offStaff }),
    pins: pairs(NAMES.pins, Object.values(PIN_MARKS), PIN_MARKS.pin),
    bars: pairs(NAMES.pins, Object.values(PIN_MARKS), PIN_MARKS.bar),
    must: positions(NAMES.priorities, PRIORITIES, 'must'),
    optional: positions(NAMES.priorities, PRIORITIES, 'optional'),
    keep: book.names.has(NAMES.keep)
      ? marks(NAMES.keep).map(({ placed, ...pair }) => ({ ...pair, count: numberOf(placed) }))
      : null,
    rotation: numberOf(list(NAMES.rotation)[0]),
    recent: pairs(NAMES.recent, ['1', '0'], '1'),
    spread: numberOf(list(NAMES.spread)[0])
  }
}
