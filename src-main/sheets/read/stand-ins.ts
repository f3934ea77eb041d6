// Numbers that may stand in for "cannot": 0 among levels or far below the rest, and 9999 in a table of costs.
import { LIMITS } from '@shared/base/limits'
import type { Meaning } from '@shared/import/choices'
import type { Goal } from '@shared/problem/problem'
import type { Findings } from '../findings'

const TOP_LEVEL = 10
export const FEW_NUMBERS = TOP_LEVEL + 1

export function isLevel(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= TOP_LEVEL
}

/** With more strays than one in so many cells, they are the table's own numbers. */
const CELLS_PER_SLIP = 20

function looksMadeUp(value: number): boolean {
  return /^-?(9{2,}|10{3,})$/.test(String(value))
}

export class NumberSurvey {
  count = 0
  infinite = 0
  /** With their counts. Stops growing just past `FEW_NUMBERS`. */
  readonly distinct = new Map<number, number>()
  /** The number furthest from 0, and the size of the next one. */
  extreme = 0
  runnerUp = 0
  private zeros = 0
  private extremes = 0
  /** The least number other than 0. */
  least = Infinity

  get hasZero(): boolean {
    return this.zeros > 0
  }

  /** Past `FEW_NUMBERS`, only 0 and the extreme are counted. */
  countOf(value: number): number {
    if (value === 0) return this.zeros
    return value === this.extreme ? this.extremes : (this.distinct.get(value) ?? 0)
  }

  /** Whether there are several numbers, all of them levels. */
  get areLevels(): boolean {
    const all = [...this.distinct.keys()]
    return all.length > 1 && all.every(isLevel)
  }

  /**
   * Takes out a number or two that are far off a scale which all the others keep, such as a 33 among 0
   * to 4, and returns them with their counts. A 99 or 9999 stays, since it may stand for "cannot".
   */
  takeStrays(): [value: number, count: number][] {
    const top = Math.max(...[...this.distinct.keys()].filter(isLevel))
    const strays = [...this.distinct].filter(([value]) => !isLevel(value))
    const count = strays.reduce((sum, [, times]) => sum + times, 0)
    const areSlips = strays.every(([value]) => value > 2 * top && !looksMadeUp(value))
    if (
      this.distinct.size > FEW_NUMBERS ||
      top > 5 ||
      !areSlips ||
      count * CELLS_PER_SLIP > this.count
    )
      return []
    for (const [value] of strays) this.distinct.delete(value)
    if (count > 0) [this.extreme, this.extremes] = [top, this.distinct.get(top)!]
    return strays
  }

  add(value: number): void {
    this.count++
    const size = Math.abs(value)
    if (size >= LIMITS.infinity) {
      this.infinite++
      return
    }
    if (this.distinct.size <= FEW_NUMBERS)
      this.distinct.set(value, (this.distinct.get(value) ?? 0) + 1)
    if (value === 0) this.zeros++
    else if (value < this.least) this.least = value
    if (size > Math.abs(this.extreme)) {
      this.runnerUp = Math.abs(this.extreme)
      this.extreme = value
      this.extremes = 1
    } else if (value === this.extreme) this.extremes++
    else if (size > this.runnerUp) this.runnerUp = size
  }
}

interface NumberContext {
  areLevels: boolean
  /** What the sheet itself has said. */
  known: Map<number, Meaning>
  titled: Goal | undefined
  isOwnLayout: boolean
}

/** The numbers that mean something else than themselves. */
export function askAboutNumbers(
  findings: Findings,
  { distinct, extreme, runnerUp, hasZero, least }: NumberSurvey,
  { areLevels, known, titled, isOwnLayout }: NumberContext
): Map<number, Meaning> {
  const meanings = new Map(known)
  for (const [key, meaning] of findings.choices.marks ?? []) {
    if (String(Number(key)) === key) meanings.set(Number(key), meaning)
  }

  const ask = (value: number, because: string, likely: boolean): void => {
    if (known.has(value) || (meanings.has(value) && !findings.attended)) return
    if (!meanings.has(value) && likely && findings.attended && !isOwnLayout)
      meanings.set(value, 'cannot')
    const isCannot = meanings.get(value) === 'cannot'
    findings.questions.push({
      about: 'marks',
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

  if (looksMadeUp(extreme) && runnerUp > 0 && Math.abs(extreme) >= 9 * runnerUp) {
    ask(extreme, `${extreme} is far from every other number.`, true)
  }

  if (areLevels && hasZero) {
    const isBinary = extreme === 1 && distinct.size === 2
    const because = isBinary
      ? 'The table has only 1 and 0.'
      : `The numbers go from ${extreme} down to 0.`
    ask(0, because, isBinary || (findings.choices.goal ?? titled) !== 'cost')
  } else if (
    hasZero &&
    !isOwnLayout &&
    least < Infinity &&
    least > (meanings.has(extreme) ? runnerUp : extreme) / 10
  ) {
    ask(0, `The table has 0, and then nothing below ${least}.`, false)
  }
  return meanings
}
