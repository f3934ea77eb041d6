// One look at every cell of a table: which words, numbers and dates it has, and how often.
import { markKey, meansCannot } from '@shared/cells/marks'
import type { FoundMark } from '@shared/import/report'
import { remembering } from '@shared/languages/languages'
import { textOf } from '../sheet'
import { eachOther, type Cells } from './cells'
import { dateIn, DateSurvey } from './dates'
import type { NumberReader } from './numbers'
import { NumberSurvey } from './stand-ins'

export interface Census {
  numbers: NumberSurvey
  dates: DateSurvey
  /** By `markKey`. */
  words: Map<string, FoundMark>
  blanks: number
  uncalculated: number
}

const MOST_WORDS = 1000

export const keyOfText = remembering(markKey)

export function takeCensus(cells: Cells, width: number, reader: NumberReader): Census {
  const census: Census = {
    numbers: new NumberSurvey(),
    dates: new DateSurvey(),
    words: new Map(),
    blanks: 0,
    uncalculated: 0
  }
  const { numbers, dates, words } = census
  for (const { values } of cells.plain.filter((row) => row !== null)) {
    for (let at = 0; at < values.length; at++) numbers.add(values[at])
    census.blanks += width - values.length
  }
  eachOther(cells, (cell, until) => {
    const lastDay = until === undefined ? null : dateIn(until)
    if (lastDay) dates.add(until, lastDay)
    if (cell === undefined) return void census.blanks++
    const number = reader.read(cell)
    if (typeof number === 'number') return numbers.add(number)
    const date = dateIn(cell)
    if (date) {
      dates.add(cell, date)
      dates.alone++
    } else if (typeof cell === 'object') census.uncalculated += Number('uncalculated' in cell)
    else if (number === null && typeof cell === 'string') {
      const key = keyOfText(cell)
      const mark = words.get(key)
      if (mark) mark.count++
      else if (words.size < MOST_WORDS || meansCannot(key))
        words.set(key, { key, text: textOf(cell), count: 1, meaning: null })
    }
  })
  return census
}
