// From the senses of a table's words to their numbers, with a question wherever that is a guess.
import { counted, listed, quoted } from '@shared/base/names'
import type { Meaning } from '@shared/import/choices'
import type { FoundMark } from '@shared/import/report'
import type { Goal } from '@shared/problem/problem'
import type { Findings } from '../findings'
import { CROSSES, senseOf, type Sense } from '../words/marks'
import type { Judged } from './senses'

export interface Meanings {
  /** What the words suggest, if they are graded. */
  goal: Goal | undefined
  /** The number for "can". It is 0 in a table of ticks. */
  can: number
  areTicks: boolean
}

/** Among levels, "yes" is that of someone trained, and "if need be" is just above a beginner's. */
const STEPS = { can: 3.05, maybe: 1.5 }

function stepOf(sense: Sense | null): number | undefined {
  if (sense?.kind === 'level') return sense.step
  return sense?.kind === 'can' || sense?.kind === 'maybe' ? STEPS[sense.kind] : undefined
}

/** Gives each mark its meaning where one is chosen or clear. */
export function giveMeanings(
  findings: Findings,
  judged: Map<FoundMark, Judged>,
  numberCount: number
): Meanings {
  const chosen = new Map(findings.choices.marks)
  const live = [...judged].filter(([{ key }]) => chosen.get(key) !== 'cannot')
  const senses = live.flatMap(([, { sense }]) => sense ?? [])
  const steps = [...new Set(senses.flatMap((sense) => stepOf(sense) ?? []))].sort((a, b) => a - b)
  const hasOwnNumbers =
    senses.some((sense) => 'value' in sense) ||
    live.some(([{ key }, { sense }]) => sense?.kind !== 'can' && Boolean(chosen.get(key)))
  const isTick = ([{ key, label }, { sense }]: [FoundMark, Judged]): boolean =>
    sense?.kind === 'can' || (label !== undefined && senseOf(key)?.kind === 'can')
  const areTicks =
    numberCount === 0 &&
    !hasOwnNumbers &&
    steps.length <= 1 &&
    (steps.length === 0 || live.some(isTick))

  // Words for levels keep their usual numbers, unless two would get the same one.
  const keepSteps =
    hasOwnNumbers ||
    numberCount > 0 ||
    (senses.every((sense) => sense.kind !== 'can' && sense.kind !== 'maybe') &&
      new Set(steps.map(Math.floor)).size === steps.length)
  const numberOf = (step: number): number =>
    areTicks ? 0 : keepSteps ? Math.floor(step) : steps.indexOf(step) + 1
  const meaningOf = ({ sense, trust }: Judged): Meaning | null => {
    if (!sense) return null
    // With nobody to ask, no word is given a grade and nothing is guessed.
    const isPlain = sense.kind === 'cannot' || areTicks || trust === 'stated'
    if (!findings.attended && (!isPlain || trust === 'guess')) return null
    if ('value' in sense) return sense.value === 0 && trust !== 'stated' ? 'cannot' : sense.value
    return sense.kind === 'cannot' ? 'cannot' : numberOf(stepOf(sense)!)
  }
  for (const [mark, one] of judged) mark.meaning = chosen.get(mark.key) ?? meaningOf(one)

  const can = areTicks ? 0 : Math.max(numberOf(STEPS.can), 1)
  askAbout(findings, judged, can, numberCount)
  const grades = senses.filter((sense) => sense.kind !== 'cannot')
  const isGraded =
    !areTicks &&
    live.some(([, { sense, trust }]) => sense && sense.kind !== 'cannot' && trust !== 'stated')
  const goal = grades.every(({ kind }) => kind === 'rank') ? 'cost' : 'score'
  return {
    goal: isGraded ? goal : undefined,
    can,
    areTicks:
      areTicks && [...judged.keys()].every(({ meaning }) => !meaning || meaning === 'cannot')
  }
}

function askAbout(
  findings: Findings,
  judged: Map<FoundMark, Judged>,
  can: number,
  numberCount: number
): void {
  const chosen = new Map(findings.choices.marks)
  const marks = [...judged.keys()]
  const trusted = (trust: Judged['trust']): FoundMark[] =>
    marks.filter(
      (mark) =>
        judged.get(mark)!.trust === trust && judged.get(mark)!.sense && mark.meaning !== null
    )
  const names = (some: FoundMark[]): string => listed(some.map(({ text }) => quoted(text)))
  const say = ({ meaning }: FoundMark): string =>
    meaning === 'cannot' ? '“cannot”' : meaning === can ? '“can”' : String(meaning)

  const [first, second] = trusted('either')
  if (first && (findings.attended || !chosen.has(first.key))) {
    const meaning = (isCan: boolean): [string, Meaning][] => [
      [first.key, isCan ? can : 'cannot'],
      ...(second ? [[second.key, isCan ? 'cannot' : can] as [string, Meaning]] : [])
    ]
    findings.questions.push({
      about: 'marks',
      ask: second
        ? 'Which mark says that someone can do a task?'
        : `What does ${quoted(first.text)} mean here?`,
      text: `${quoted(first.text)} may mean “can” or “cannot” here, and is read as ${say(first)}.`,
      option: '--mark, --cannot',
      answers: [
        { label: second ? first.text : 'Can', choices: { marks: meaning(true) } },
        { label: second ? second.text : 'Cannot', choices: { marks: meaning(false) } }
      ],
      chosen: first.meaning === 'cannot' ? 1 : 0
    })
  }

  const guessed = trusted('guess').filter(({ key }) => !chosen.has(key))
  if (guessed.length > 0) {
    const fact = `The meaning of ${names(guessed)} is a guess.`
    findings.questions.push({
      about: 'marks',
      ask: `${fact} Check it under “What the marks mean”.`,
      text: fact,
      answers: [
        {
          label: 'It is right',
          choices: { marks: guessed.map(({ key, meaning }) => [key, meaning!]) }
        }
      ],
      chosen: 0
    })
  }

  const cross = marks.find(({ key }) => CROSSES.includes(key))
  if (cross && numberCount > 0 && cross.count >= 3 * numberCount && !chosen.has(cross.key)) {
    const fact = `Most cells have ${quoted(cross.text)}, and ${counted(numberCount, 'cell')} ${numberCount > 1 ? 'hold numbers' : 'holds a number'}.`
    findings.questions.push({
      about: 'marks',
      ask: `${fact} What does ${quoted(cross.text)} mean?`,
      text: `${fact} It is read as “cannot”.`,
      option: '--mark',
      answers: [
        { label: 'Cannot', choices: { marks: [[cross.key, 'cannot']] } },
        { label: 'Can, and so do the numbers', choices: { anyText: true } }
      ],
      chosen: findings.choices.anyText ? 1 : 0
    })
  }

  if (findings.attended) return
  for (const [meaning, words] of [
    ['cannot', '“cannot”'],
    [0, '“can”, at cost 0']
  ] as const) {
    const some = marks.filter(
      (mark) => mark.meaning === meaning && mark.count > 0 && !chosen.has(mark.key)
    )
    if (some.length > 0)
      findings.notes.push({
        text: `${names(some)} ${some.length > 1 ? 'mean' : 'means'} ${words}.`,
        option: '--mark'
      })
  }
}
