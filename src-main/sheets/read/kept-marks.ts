// The marks that a table keeps of those that were found.
import { LIMITS } from '@shared/base/limits'
import { MOST_MARKS, standsForItself, writtenNumber, type Mark } from '@shared/cells/marks'
import type { FoundMark } from '@shared/import/report'
import { span } from '../sheet'

/** The most steps that a scale is taken to have. */
const LEVEL_ROOM = 20

/** The marks that are not a number standing for itself. Cells refer to them by position, so they come first. */
export function writtenMarks(found: FoundMark[]): Mark[] {
  return found
    .flatMap((mark) => (mark.meaning === null ? [] : asMark(mark)))
    .filter((mark) => !standsForItself(mark))
    .slice(0, MOST_MARKS - LEVEL_ROOM)
}

/** With the steps of a scale, so that a number off the scale can be queried later. */
export function withLevels(marks: Mark[], found: FoundMark[]): Mark[] {
  const levels = found
    .flatMap((mark) => (mark.meaning === null ? [] : asMark(mark)))
    .filter(standsForItself)
  const taken = [...marks, ...levels].map(writtenNumber)
  const values = levels.map(({ value }) => value!)
  const gaps =
    values.every(Number.isInteger) && Math.max(...values) - Math.min(...values) < LEVEL_ROOM
      ? span(Math.min(...values), Math.max(...values)).filter((value) => !taken.includes(value))
      : []
  const all = [...levels, ...gaps.map((value) => ({ text: String(value), value }))]
  return [...marks, ...all.sort((a, b) => a.value! - b.value!)].slice(0, MOST_MARKS)
}

function asMark({ text, meaning, label = '' }: FoundMark): Mark {
  const mark = {
    text: text.slice(0, LIMITS.nameLength),
    value: meaning === 'cannot' ? null : meaning
  }
  // Of "4 (expert)", only the words are a label.
  const words = /^(?:-?\d[\d.,]*|can|cannot)(?: \((.*)\))?$/.exec(label)
  const own = (words ? words[1] : label)?.slice(0, LIMITS.nameLength)
  return own ? { ...mark, label: own } : mark
}
