// The marks that the import screen lists, and what it says of cells that have no meaning yet.
import { counted, listed, quoted } from '@shared/base/names'
import { writtenNumber } from '@shared/cells/marks'
import type { Meaning } from '@shared/import/choices'
import type { FoundMark } from '@shared/import/report'
import type { Findings } from '../findings'
import type { Census } from './census'
import { FEW_NUMBERS, type NumberSurvey } from './stand-ins'

/** More different words than this are not marks, and are listed as bad cells only. */
const MOST_UNKNOWN_MARKS = 24

/** The levels, and any number that the key names or that stands for something else. */
export function numberMarks(
  survey: NumberSurvey,
  levels: number[],
  meanings: Map<number, Meaning>,
  labels: Map<number, string>
): FoundMark[] {
  const mayBeUsed = (value: number): boolean =>
    survey.distinct.has(value) || survey.distinct.size > FEW_NUMBERS
  return [...new Set([...levels, ...labels.keys(), ...[...meanings.keys()].filter(mayBeUsed)])]
    .sort((a, b) => a - b)
    .map((value) => ({
      key: String(value),
      text: String(value),
      count: survey.countOf(value),
      meaning: meanings.get(value) ?? value,
      label: labels.get(value)
    }))
}

/** From "cannot" up, and then the unknown ones. Among numbers, a word that occurs once is a typo. */
export function wordMarks(words: FoundMark[], hasNumbers: boolean): FoundMark[] {
  const rank = ({ meaning }: FoundMark): number =>
    typeof meaning === 'number' ? meaning : -Number.MAX_VALUE
  const unknown = words.filter(
    ({ meaning, count }) => meaning === null && (count > 1 || !hasNumbers)
  )
  return [
    ...words.filter(({ meaning }) => meaning !== null).sort((a, b) => rank(a) - rank(b)),
    ...unknown.sort((a, b) => b.count - a.count).slice(0, MOST_UNKNOWN_MARKS)
  ]
}

export function tellOddities(
  findings: Findings,
  { numbers, uncalculated }: Census,
  marks: FoundMark[]
): void {
  if (numbers.infinite > 0)
    findings.notes.push({
      text: `A number of 1e15 or more is read as “cannot” (${counted(numbers.infinite, 'cell')}).`
    })
  if (findings.choices.skipBadCells) return
  if (uncalculated > 0) {
    const fact = `${counted(uncalculated, 'formula')} ${uncalculated === 1 ? 'has' : 'have'} no saved result.`
    const ask = `${fact} Open the file in Excel, save it, and import it again.`
    findings.questions.push({ about: 'formulas', ask, text: fact, answers: [], chosen: null })
  }
  const used = marks.filter(
    (mark) => mark.meaning === null && mark.count > 0 && writtenNumber(mark) === null
  )
  if (used.length === 0) return
  const all = (meaning: Meaning): [string, Meaning][] => used.map(({ key }) => [key, meaning])
  const fact = `Shiftproof does not know ${listed(
    used.map(({ text }) => quoted(text)),
    4
  )}.`
  findings.questions.push({
    about: 'marks',
    ask: `${fact} Say what ${used.length > 1 ? 'each' : 'it'} means under “What the marks mean”, or choose here.`,
    text: fact,
    option: '--mark, --cannot',
    answers: [
      {
        label: used.length > 1 ? 'They all mean “cannot”' : 'It means “cannot”',
        choices: { marks: all('cannot') }
      },
      { label: 'Anything written means “can”', choices: { anyText: true } }
    ],
    chosen: null
  })
}
