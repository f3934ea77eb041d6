// What each cell of the table stands for: a number, or "cannot". Marks are judged together, since an
// x means "cannot" among numbers and "can" without them.
import { markKey, meansCan, meansCannot, suggestMeaning } from '@shared/cells/marks'
import type { DecimalMark } from '@shared/cells/number-text'
import type { Meaning } from '@shared/import/choices'
import type { Mark } from '@shared/import/report'
import { LIMITS, type Goal } from '@shared/model/table'
import { counted, listed, quoted } from '@shared/words/lists'
import { textOf, type Book, type Cell } from '../sheet'
import type { Findings } from './findings'
import { numberReader, type EachCell } from './numbers'
import { askAboutNumbers, FEW_NUMBERS, NumberSurvey } from './stand-ins'

export interface ValueReader {
  unit: string
  decimal: DecimalMark
  marks: Mark[]
  /** What words such as "Expert" suggest, if there are any. */
  goal: Goal | undefined
  /** Whether the numbers are small whole ones without a unit. */
  areLevels: boolean
  /** The number, NaN for "cannot", or a problem as in `BadCell`. */
  read(cell: Cell): number | string
}

/** More different words than this are not marks, and are listed as bad cells only. */
const MOST_MARKS = 24

export interface ValueContext {
  book: Book
  /** What a heading, or the name of the sheet or file, says of the cells. */
  titled: Goal | undefined
  /** In Shiftproof's own layout, numbers are taken at their word. */
  isOwnLayout: boolean
}

export function valueReader(
  eachCell: EachCell,
  context: ValueContext,
  findings: Findings
): ValueReader {
  const numbers = numberReader(eachCell, context.book, findings)
  const survey = new NumberSurvey()
  const words = new Map<string, Mark>()
  const keys = new Map<string, string>()
  const keyOf = (text: string): string => keys.get(text) ?? markKey(text)
  eachCell((cell) => {
    const number = numbers.read(cell)
    if (typeof number === 'number') survey.add(number)
    if (number !== null || typeof cell !== 'string') return
    const key = keyOf(cell)
    if (keys.size < 1000) keys.set(cell, key)
    const mark = words.get(key)
    if (mark) mark.count++
    else if (words.size < 1000 || meansCannot(key))
      words.set(key, { key, text: textOf(cell), count: 1, meaning: null })
  })

  const chosen = new Map(findings.choices.marks)
  const goalOfWords = judgeWords([...words.values()], survey.count, chosen, findings)
  const areLevels = numbers.unit === '' && survey.areLevels
  const meanings = askAboutNumbers(survey, areLevels, context, findings)
  if (survey.infinite > 0) {
    findings.notes.push({
      text: `A number of 1e15 or more is read as “cannot” (${counted(survey.infinite, 'cell')}).`
    })
  }

  const levels =
    survey.distinct.size <= FEW_NUMBERS ? [...survey.distinct].sort((a, b) => a[0] - b[0]) : []
  const numberMarks = levels.every(
    ([value]) => Number.isInteger(value) && value >= 0 && value <= 10
  )
    ? levels
    : []
  const valueOf = (meaning: Meaning): number => (meaning === 'cannot' ? NaN : meaning)
  return {
    unit: numbers.unit,
    decimal: numbers.decimal,
    goal: goalOfWords,
    areLevels,
    marks: [
      ...numberMarks.map(([value, count]) => ({
        key: String(value),
        text: String(value),
        count,
        meaning: meanings.get(value) ?? value
      })),
      // Among numbers, an unknown word that occurs once is a typo, not a mark.
      ...[...words.values()]
        .filter(({ meaning, count }) => meaning !== null || count > 1 || survey.count === 0)
        .sort((a, b) => b.count - a.count)
        .slice(0, MOST_MARKS)
    ],
    read(cell) {
      if (cell === undefined) return valueOf(chosen.get('') ?? 'cannot')
      const number = numbers.read(cell)
      if (typeof number === 'string') return number
      if (number !== null) {
        if (Math.abs(number) >= LIMITS.infinity) return NaN
        return meanings.size > 0 ? valueOf(meanings.get(number) ?? number) : number
      }
      const key = keyOf(cell as string)
      const meaning = words.get(key)?.meaning ?? chosen.get(key)
      return meaning === undefined
        ? `has ${quoted(textOf(cell))}, which is not a number`
        : valueOf(meaning)
    }
  }
}

/** Gives each word its meaning where one is chosen or clear, and returns the goal they suggest. */
function judgeWords(
  marks: Mark[],
  numberCount: number,
  chosen: Map<string, Meaning>,
  findings: Findings
): Goal | undefined {
  const hasNumbers = numberCount > 0
  // Among numbers, an O is a slip for 0 and not the top of I, L, U, O.
  const suggest = (key: string): ReturnType<typeof suggestMeaning> =>
    findings.attended && !(hasNumbers && key.length === 1) ? suggestMeaning(key) : null
  const graded = marks
    .map(({ key }) => suggest(key))
    .filter((hint) => typeof hint?.value === 'number')
  const onlyMarks =
    !hasNumbers &&
    graded.length === 0 &&
    !marks.some(({ key }) => typeof chosen.get(key) === 'number' && !meansCan(key))

  const guessed: Mark[] = []
  for (const mark of marks) {
    const { key } = mark
    const guess = onlyMarks && meansCan(key) ? 0 : meansCannot(key) ? 'cannot' : suggest(key)?.value
    mark.meaning = chosen.get(key) ?? guess ?? null
    if (!chosen.has(key) && guess !== undefined) guessed.push(mark)
  }
  if (!findings.attended) {
    for (const [meaning, words] of [
      ['cannot', '“cannot”'],
      [0, '“can”, at cost 0']
    ] as const) {
      const texts = guessed
        .filter((mark) => mark.meaning === meaning)
        .map(({ text }) => quoted(text))
      if (texts.length > 0)
        findings.notes.push({
          text: `${listed(texts)} ${texts.length > 1 ? 'mean' : 'means'} ${words}.`,
          option: '--mark'
        })
    }
  }

  const cross = marks.find(({ key }) => key === 'x' || key === '×')
  if (onlyMarks && cross && marks.some((mark) => mark !== cross && meansCan(mark.key))) {
    findings.questions.push({
      ask: `The table has both ticks and ${quoted(cross.text)}. What does ${quoted(cross.text)} mean?`,
      text: `The table has both ticks and ${quoted(cross.text)}, and ${quoted(cross.text)} is read as “${cross.meaning === 'cannot' ? 'cannot' : 'can'}”.`,
      option: '--cannot',
      answers: [
        { label: 'Can', choices: { marks: [[cross.key, 0]] } },
        { label: 'Cannot', choices: { marks: [[cross.key, 'cannot']] } }
      ],
      chosen: cross.meaning === 'cannot' ? 1 : 0
    })
  }
  if (cross && hasNumbers && cross.count >= 3 * numberCount && !chosen.has(cross.key)) {
    findings.notes.push({
      text: `Most cells have ${quoted(cross.text)}. It is read as “cannot” only because ${counted(numberCount, 'cell')} of the table ${numberCount > 1 ? 'hold numbers' : 'holds a number'}.`,
      option: '--mark',
      undo: { label: 'It means “can”', choices: { marks: [[cross.key, 0]] } }
    })
  }
  if (graded.length === 0) return undefined
  return graded.every((hint) => hint!.isRank) ? 'cost' : 'score'
}
