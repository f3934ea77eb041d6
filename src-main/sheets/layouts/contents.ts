// What the cells of a line are like, and whether that is like the rest of its table.
import { markKey, meansCannot } from '@shared/cells/marks'
import { readingOf, readNumberText } from '@shared/cells/number-text'
import { isWhen } from '@shared/languages/dates'
import { commonest, mostAre, shareOf } from '../measures'
import { isLevel } from '../read/stand-ins'
import { kindOf, type Cell } from '../sheet'
import { senseOf } from '../words/marks'

/** `neutral` is nothing but ways to say "cannot", which fit any table. */
type Family = 'blank' | 'neutral' | 'numbers' | 'dates' | 'words' | 'text'

export interface Contents {
  family: Family
  filled: Cell[]
  numbers: number[]
  /** The `markKey`s of what is no number or date. */
  words: string[]
  hasBlanks: boolean
  isTimes: boolean
  isBinary: boolean
}

/** `vocabulary` holds the unknown words that the table uses as marks. */
export function contentsOf(cells: Cell[], vocabulary = new Set<string>()): Contents {
  const filled = cells.filter((cell) => cell !== undefined)
  const numbers: number[] = []
  const words: string[] = []
  const families = filled.map((cell): Family => {
    const kind = kindOf(cell)
    if (kind === 'date') return 'dates'
    if (kind === 'number' || kind === 'time') {
      numbers.push(roughNumber(cell))
      return 'numbers'
    }
    const key = markKey(cell as string)
    words.push(key)
    const isSign = kind === 'text' && /^[^\p{L}\p{N}]{1,3}$/u.test(key)
    if (isSign || meansCannot(key) || senseOf(key)?.kind === 'cannot') return 'neutral'
    return kind === 'mark' || vocabulary.has(key) ? 'words' : 'text'
  })
  const telling = families.filter((family) => family !== 'neutral')
  // A typo or two among numbers are bad cells of a task, and no reason to drop it.
  const isNumbers = numbers.length > 0 && 2 * numbers.length >= telling.length
  // Among crosses, an E or an A is a mark too.
  const isProse = mostAre(families, (family) => family === 'text')
  const rest = commonest(
    telling.map((family) => (family === 'text' && !isProse ? 'words' : family))
  )
  return {
    family: isNumbers ? 'numbers' : (rest ?? (filled.length > 0 ? 'neutral' : 'blank')),
    filled,
    numbers,
    words,
    hasBlanks: filled.length < cells.length,
    isTimes: mostAre(filled, (cell) => kindOf(cell) === 'time'),
    isBinary: numbers.length > 0 && numbers.every((number) => number === 0 || number === 1)
  }
}

/** The table's decimal mark is not known yet, so this serves only to compare lines. NaN for no number. */
export function roughNumber(cell: Cell): number {
  if (typeof cell === 'number') return cell
  if (typeof cell === 'object') return 'value' in cell ? cell.value : NaN
  const parsed = readNumberText(cell ?? '')
  return parsed ? readingOf(parsed, 'point') : NaN
}

/** A word that stands in several lines is a mark, even if nobody knows it. A team's name is in one. */
export function vocabularyOf(lines: Cell[][]): Set<string> {
  const [seen, shared] = [new Set<string>(), new Set<string>()]
  for (const cells of lines) {
    const texts = cells.filter((cell) => kindOf(cell) === 'text') as string[]
    for (const key of new Set(texts.map(markKey))) (seen.has(key) ? shared : seen).add(key)
  }
  return shared
}

/** What the lines that are plainly workers or tasks have in common. */
export interface Usual {
  family: Family
  least: number
  most: number
  /** The highest level, if most lines hold levels. */
  topLevel: number | null
  isTimes: boolean
  words: Set<string>
  /** Whether most lines of words have known marks, and whether those words are mostly times. */
  isKnown: boolean
  areHours: boolean
}

function hasKnownMark({ words }: Contents): boolean {
  return words.some((key) => (senseOf(key.replace(/ \(.*\)$/, ''))?.kind ?? 'cannot') !== 'cannot')
}

export function usualOf(lines: Contents[]): Usual {
  // Among numbers an x is "cannot". Beside blanks, and in most lines, it is a tick.
  const familyOf = ({ family, words, hasBlanks }: Contents): Family =>
    family === 'neutral' &&
    words.some((key) => senseOf(key)?.kind === 'can') &&
    (hasBlanks || lines.some((line) => line.family === 'neutral' && line.hasBlanks))
      ? 'words'
      : family
  // Among yes and no, a line of 1 and 0 says the same.
  const wordLines = lines.filter((line) => line.family === 'words' && hasKnownMark(line)).length
  const families = lines.map((line) =>
    line.isBinary && lines.length <= 2 * wordLines ? 'neutral' : familyOf(line)
  )
  const count = (family: Family): number => families.filter((one) => one === family).length
  const family = (['numbers', 'words', 'dates'] as const).reduce((best, one) =>
    count(one) > count(best) ? one : best
  )
  const worded = lines.filter((_, at) => families[at] === 'words')
  const isKnown = shareOf(worded, hasKnownMark) >= 2 / 3
  const words = (isKnown ? worded.filter(hasKnownMark) : worded).flatMap((line) => line.words)
  const numeric = lines.filter((line) => line.family === 'numbers')
  const levelled = numeric.filter((line) => !line.isTimes && line.numbers.every(isLevel))
  const extreme = (some: Contents[], pick: typeof Math.max): number =>
    some.reduce((all, line) => pick(all, ...line.numbers.filter(Number.isFinite)), pick())
  return {
    family: count(family) > 0 ? family : count('text') > 0 ? 'text' : 'blank',
    least: extreme(numeric, Math.min),
    most: extreme(numeric, Math.max),
    topLevel:
      levelled.length > 1 && levelled.length > numeric.length / 2
        ? extreme(levelled, Math.max)
        : null,
    isTimes: mostAre(numeric, (line) => line.isTimes),
    words: new Set(words),
    isKnown,
    areHours: mostAre(
      [...new Set(words)].filter((key) => !meansCannot(key)),
      isWhen
    )
  }
}

/** `other` is another kind of cell, such as text among numbers. `odd` is numbers of another size. */
export type Likeness = 'alike' | 'odd' | 'other'

export function likeness(line: Contents, usual: Usual): Likeness {
  const { family, numbers } = line
  if (family === 'blank' || family === 'neutral' || usual.family === 'blank') return 'alike'
  // Words that no line of known marks has, such as the hours of each shift beside a poll.
  const isApart = usual.isKnown && !line.words.some((key) => usual.words.has(key))
  if (isApart && family === 'words' && !hasKnownMark(line) && !usual.areHours) return 'other'
  if (family !== usual.family) {
    if (usual.family === 'numbers' && 4 * numbers.length >= line.filled.length) return 'alike'
    const sharesMarks =
      shareOf(line.words, (key) => usual.words.has(key) || (usual.areHours && isWhen(key))) > 0.2
    // Someone may answer 1 and 0 where the others say yes and no.
    const isSameAnswers = usual.family === 'words' && (sharesMarks || line.isBinary)
    // An x for a certificate that does not run out.
    const isTicksAmongDates = usual.family === 'dates' && family === 'words'
    return isSameAnswers || isTicksAmongDates ? 'alike' : 'other'
  }
  if (family !== 'numbers') return 'alike'
  const top = usual.topLevel === null ? usual.most : Math.max(2 * usual.topLevel, 10)
  const isOdd =
    line.isTimes !== usual.isTimes ||
    mostAre(numbers, (number) => number < usual.least || number > Math.min(top, usual.most))
  return isOdd ? 'odd' : 'alike'
}
