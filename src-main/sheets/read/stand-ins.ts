// Numbers that may stand in for "cannot": 0 in a table of levels, and 9999 in a table of costs.
import type { Meaning } from '@shared/import/choices'
import { LIMITS, type Goal } from '@shared/model/table'
import type { Findings } from './findings'
import type { ValueContext } from './values'

export const FEW_NUMBERS = 11

export class NumberSurvey {
  count = 0
  infinite = 0
  /** With their counts. Stops growing just past `FEW_NUMBERS`. */
  readonly distinct = new Map<number, number>()
  /** The number furthest from 0, and the size of the next one. */
  extreme = 0
  runnerUp = 0

  add(value: number): void {
    this.count++
    const size = Math.abs(value)
    if (size >= LIMITS.infinity) {
      this.infinite++
      return
    }
    if (this.distinct.size <= FEW_NUMBERS)
      this.distinct.set(value, (this.distinct.get(value) ?? 0) + 1)
    if (size > Math.abs(this.extreme)) {
      this.runnerUp = Math.abs(this.extreme)
      this.extreme = value
    } else if (size > this.runnerUp && value !== this.extreme) this.runnerUp = size
  }
}

/** The numbers that mean something else than themselves, and the goal that the numbers suggest. */
export function askAboutNumbers(
  { distinct, extreme, runnerUp }: NumberSurvey,
  { soundsLikeScores, isOwnLayout }: ValueContext,
  chosen: Map<string, Meaning>,
  findings: Findings
): { meanings: Map<number, Meaning>; goal?: Goal } {
  const meanings = new Map<number, Meaning>()
  for (const [key, meaning] of chosen)
    if (String(Number(key)) === key) meanings.set(Number(key), meaning)

  const ask = (value: number, because: string, likely: boolean): void => {
    if (meanings.has(value) && !findings.attended) return
    if (!meanings.has(value) && likely && findings.attended && !isOwnLayout)
      meanings.set(value, 'cannot')
    const isCannot = meanings.get(value) === 'cannot'
    findings.questions.push({
      ask: `${because} What does ${value} mean?`,
      text: `${because} It is read as ${isCannot ? '“cannot”' : 'a number, not as “cannot”'}.`,
      option: `--cannot=${value}`,
      answers: [
        { label: 'Cannot do the task', choices: { marks: [[String(value), 'cannot']] } },
        { label: `Just the number ${value}`, choices: { marks: [[String(value), value]] } }
      ],
      chosen: isCannot ? 0 : 1
    })
  }

  const looksMadeUp = /^-?(9{2,}|10{3,})$/.test(String(extreme))
  if (looksMadeUp && runnerUp > 0 && Math.abs(extreme) >= 9 * runnerUp) {
    ask(extreme, `${extreme} is far from every other number.`, true)
  }

  const isLevels = [...distinct.keys()].every(
    (value) => Number.isInteger(value) && value >= 0 && value <= 5
  )
  if (!isLevels || !distinct.has(0) || distinct.size === 1) return { meanings }
  const isYesOrNo = extreme === 1
  const because = isYesOrNo
    ? 'The table has only 1 and 0.'
    : `The numbers look like levels from ${extreme} down to 0.`
  const likely = isYesOrNo || soundsLikeScores || findings.choices.goal === 'score'
  ask(0, because, likely)
  return { meanings, goal: findings.attended && isYesOrNo && !isOwnLayout ? 'score' : undefined }
}
