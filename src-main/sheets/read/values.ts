// What each cell of the table stands for: a number or "cannot", with its mark and its last valid day.
import type { DecimalMark } from '@shared/base/locale'
import { writtenNumber } from '@shared/cells/marks'
import type { DateOrder, Meaning } from '@shared/import/choices'
import type { FoundMark } from '@shared/import/report'
import { UNSPACED } from '@shared/languages/languages'
import type { Goal } from '@shared/problem/problem'
import type { NumberStyle } from '@shared/table/table'
import type { Findings } from '../findings'
import type { Layout } from '../layouts/layout'
import type { Book, Cell } from '../sheet'
import { CROSSES, senseOf } from '../words/marks'
import { asAbsences } from './absences'
import { cellsOf, type Cells } from './cells'
import { keyOfText, takeCensus, type Census } from './census'
import type { Formats } from './formats'
import { numberMarks, tellOddities, wordMarks } from './found-marks'
import { findKey, type Key, type Surroundings } from './key'
import { giveMeanings } from './meanings'
import { numberReader, type NumberReader } from './numbers'
import { scaleOf } from './scale'
import { judgeSense, senseOfLabel, type Judged } from './senses'
import { askAboutNumbers, FEW_NUMBERS, isLevel } from './stand-ins'
import { asTicks } from './ticks'

export interface ValueContext {
  book: Book
  layout: Layout
  around: Surroundings
  formats: Formats
  /** Headings, and the names of the sheet and the file, from the nearest. */
  titles: string[]
  /** What they say of the cells. */
  titled: Goal | undefined
}

export interface Values {
  unit: string
  decimal: DecimalMark
  numberStyle: NumberStyle | undefined
  /** What words such as "Expert", or the sheet's key, suggest. */
  goal: Goal | undefined
  areTicks: boolean
  /** Whether the numbers are the steps of a scale that the sheet or the user has explained. */
  hasScale: boolean
  dateOrder: DateOrder
  /** Numbers first. Those that the key names are among them, also if no cell has them. */
  marks: FoundMark[]
  /** Of a blank cell. */
  blank: Meaning
  cells: Cells
  hasInfinities: boolean
  /** The number as it is written, a word's `markKey`, or a problem as in `BadCell`. */
  read(cell: NonNullable<Cell>): number | string | { problem: string }
}

/** So many of a table's marks are looked for in its key. */
const MOST_KEYED = 100

export function readValues(findings: Findings, context: ValueContext): Values {
  const { book, layout } = context
  const survey = (cells: Cells): [NumberReader, Census] => {
    const reader = numberReader(cells, book, findings)
    return [reader, takeCensus(cells, layout.tasks.length, reader)]
  }
  const written = cellsOf(book, findings.sheet, layout, context.formats)
  const first = survey(written)
  const dateOrder = first[1].dates.order(findings)
  const cells =
    asAbsences(findings, context, first[1], written) ??
    asTicks(findings, context, first[1], written)
  const [reader, census] = cells === written ? first : survey(cells)
  const { numbers } = census
  const isRating =
    findings.attended && reader.unit === '' && (findings.choices.goal ?? context.titled) !== 'cost'
  const strays = isRating ? numbers.takeStrays() : []
  const few = numbers.distinct.size <= FEW_NUMBERS ? [...numbers.distinct.keys()] : null

  const used = [...census.words.keys(), ...(few ?? [numbers.extreme]).map(String)]
  const others = book.sheets.filter(({ name }) => name !== findings.sheet.name)
  const key = findKey(context.around, others, new Set(used.slice(0, MOST_KEYED)))
  const areAnswers = numbersAreAnswers(census, key)
  const numberCount = areAnswers ? 0 : numbers.count
  const judged = judgeWords(findings, context, census, key, numberCount > 0)
  const words = giveMeanings(findings, judged, numberCount)

  const scale = scaleOf(findings, key, layout.isOwn === true, (value) =>
    numbers.distinct.has(value)
  )
  const answers = (areAnswers ? few! : []).map((value): [number, Meaning] => [
    value,
    value === 1 ? words.can : 'cannot'
  ])
  const meanings = askAboutNumbers(findings, numbers, {
    areLevels: (reader.unit === '' && numbers.areLevels) || reader.style?.kind === 'percent',
    known: new Map([...answers, ...scale.meanings]),
    titled: scale.goal ?? context.titled,
    isOwnLayout: layout.isOwn === true
  })
  const levels = few?.every(isLevel) && reader.unit === '' ? few : []
  const marks = [
    ...numberMarks(numbers, levels, meanings, scale.labels),
    ...strays.map(([value, count]) => ({
      key: String(value),
      text: String(value),
      count,
      meaning: meanings.get(value) ?? null
    })),
    ...wordMarks([...judged.keys()], numberCount > 0)
  ]
  tellOddities(findings, census, marks)

  return {
    unit: reader.unit,
    decimal: reader.decimal,
    numberStyle: reader.style,
    goal: layout.goal ?? words.goal ?? scale.goal,
    areTicks: words.areTicks,
    hasScale: scale.labels.size > 1 || (levels.length > 0 && meanings.get(0) === 'cannot'),
    dateOrder,
    marks,
    blank: new Map(findings.choices.marks).get('') ?? 'cannot',
    cells,
    hasInfinities: numbers.infinite > 0,
    read(cell) {
      const number = reader.read(cell)
      if (number === null) return keyOfText(cell as string)
      return typeof number === 'string' ? { problem: number } : number
    }
  }
}

/** Someone may answer 1 and 0 where the others say yes and no. An x or O beside them is no "yes". */
function numbersAreAnswers({ numbers, words }: Census, key: Key): boolean {
  const isYes = (word: string): boolean =>
    ![...CROSSES, 'o'].includes(word) && senseOf(word)?.kind === 'can'
  return (
    [...numbers.distinct.keys()].every((value) => value === 0 || value === 1) &&
    ([...words.keys()].some(isYes) ||
      [...key.values()].some(
        ({ label }) =>
          senseOfLabel(label).trust === 'stated' && senseOfLabel(label).sense?.kind === 'can'
      ))
  )
}

function judgeWords(
  findings: Findings,
  { layout, formats }: ValueContext,
  census: Census,
  key: Key,
  hasNumbers: boolean
): Map<FoundMark, Judged> {
  const marks = new Map(census.words)
  for (const [own, { text, label }] of key) {
    if (writtenNumber({ text }) !== null) continue
    marks.set(own, { ...(marks.get(own) ?? { key: own, text, count: 0, meaning: null }), label })
  }
  const company = {
    keys: [...census.words.keys()].filter((one) => !formats.marks.has(one)),
    hasNumbers,
    hasBlanks: census.blanks > 0,
    isEastAsian: [...layout.workers.slice(0, 20), ...layout.tasks.slice(0, 20)].some(
      (name) => UNSPACED.test(name) || /\p{sc=Hangul}/u.test(name)
    ),
    key,
    chosen: new Map(findings.choices.marks)
  }
  return new Map(
    [...marks.values()].map((mark): [FoundMark, Judged] => {
      const format = formats.marks.get(mark.key)
      if (!format) return [mark, judgeSense(mark.key, company)]
      const isUseless = hasNumbers && format.sense?.kind !== 'cannot'
      return [
        { ...mark, label: format.label },
        { sense: isUseless ? null : format.sense, trust: 'usual' }
      ]
    })
  )
}
