// The senses of a table's words and signs. They are judged together, since an x is "cannot" among
// numbers or beside ○, and "can" on its own.
import { markKey, meansCan, meansCannot } from '@shared/cells/marks'
import { readingOf, readNumberText } from '@shared/cells/number-text'
import type { Meaning } from '@shared/import/choices'
import {
  CROSSES,
  LETTER_SCALES,
  PART_CIRCLES,
  RINGS,
  senseOf,
  senseOfPhrase,
  type Sense
} from '../words/marks'
import type { Key } from './key'

export interface Judged {
  sense: Sense | null
  /** `stated` by the sheet's key as a number; `usual`; a `guess` to be checked; or `either` can or cannot. */
  trust: 'stated' | 'usual' | 'guess' | 'either'
}

export interface Company {
  /** The `markKey`s of all words and signs in the table. */
  keys: string[]
  hasNumbers: boolean
  hasBlanks: boolean
  /** Where O is the plain way to write ○. */
  isEastAsian: boolean
  key: Key
  chosen: Map<string, Meaning>
}

const CAN: Sense = { kind: 'can' }
const CANNOT: Sense = { kind: 'cannot' }
const isSign = (key: string): boolean => /^[^\p{L}\p{N}]{1,3}$/u.test(key)

export function judgeSense(key: string, company: Company): Judged {
  return byKey(key, company) ?? (company.hasNumbers ? amongNumbers(key) : amongMarks(key, company))
}

/** What a key's label says: "4", "4 (expert)", "cannot", or words. */
export function senseOfLabel(label: string): Judged {
  const bare = label.replace(/ \(.*\)$/, '')
  const number = readNumberText(bare)
  if (number)
    return { sense: { kind: 'number', value: readingOf(number, 'point') }, trust: 'stated' }
  if (bare === 'can' || bare === 'cannot') return { sense: { kind: bare }, trust: 'stated' }
  const known = senseOf(markKey(label))
  return { sense: known ?? senseOfPhrase(markKey(label)), trust: known ? 'usual' : 'guess' }
}

function byKey(key: string, { key: sheetKey, hasNumbers }: Company): Judged | null {
  const entry = sheetKey.get(key)
  const judged = entry && senseOfLabel(entry.label)
  if (!judged?.sense || (hasNumbers && judged.sense.kind === 'can')) return null
  // A label that only confirms the usual sense leaves no doubt.
  return judged.trust === 'guess' && senseOf(key)?.kind === judged.sense.kind
    ? { ...judged, trust: 'usual' }
    : judged
}

function amongNumbers(key: string): Judged {
  const sense = senseOf(key)
  if (meansCannot(key) || sense?.kind === 'cannot') return { sense: CANNOT, trust: 'usual' }
  if (isSign(key) && sense?.kind !== 'can' && sense?.kind !== 'number')
    return { sense: CANNOT, trust: 'guess' }
  // An O is a slip for 0, and not the top of I, L, U, O.
  const isGraded = key.length > 1 && sense && sense.kind !== 'can' && sense.kind !== 'maybe'
  if (isGraded) return { sense, trust: 'usual' }
  const numbered = senseOfPhrase(key)
  return { sense: numbered?.kind === 'number' ? numbered : null, trust: 'guess' }
}

function amongMarks(key: string, company: Company): Judged {
  const { keys } = company
  const has = (some: string[]): boolean => keys.some((one) => some.includes(one))
  if (has(PART_CIRCLES) && (RINGS.includes(key) || key === '●'))
    return { sense: key === '●' ? { kind: 'level', step: 4 } : CANNOT, trust: 'usual' }
  if (CROSSES.includes(key)) return judgeCross(key, company)
  if (/^[a-z]$/.test(key)) return judgeLetter(key, company)
  if (RINGS.includes(key)) {
    // Beside a tick or a full circle, a ring is an empty box. Beside △ or × it is Japanese for "yes".
    const isEmptyBox =
      !has(['△', '◎']) &&
      keys.some(
        (one) => !RINGS.includes(one) && !CROSSES.includes(one) && senseOf(one)?.kind === 'can'
      )
    return isEmptyBox ? { sense: CANNOT, trust: 'either' } : { sense: CAN, trust: 'usual' }
  }
  if (key === '●' && has(['◎'])) return { sense: { kind: 'level', step: 5 }, trust: 'guess' }
  const known = senseOf(key)
  if (known) return { sense: known, trust: 'usual' }
  const isOnlyMark =
    company.hasBlanks && keys.every((one) => one === key || senseOf(one)?.kind === 'cannot')
  return { sense: senseOfPhrase(key) ?? (isOnlyMark ? CAN : null), trust: 'guess' }
}

function judgeCross(key: string, company: Company): Judged {
  const { chosen, hasBlanks, isEastAsian } = company
  const others = company.keys.filter(
    (one) => !CROSSES.includes(one) && chosen.get(one) !== 'cannot'
  )
  if (others.some((one) => chosen.has(one) && !meansCan(one)))
    return { sense: CANNOT, trust: 'either' }
  const senses = others.flatMap((one) => judgeSense(one, company).sense ?? [])
  if (others.some((one) => RINGS.includes(one) || one === '◎' || one === '△')) {
    // In the West, an x among blanks is a tick whatever else there is.
    const mayBeTick = key === 'x' && hasBlanks && !isEastAsian
    return mayBeTick ? { sense: CAN, trust: 'either' } : { sense: CANNOT, trust: 'usual' }
  }
  const isAble = (sense: Sense): boolean =>
    sense.kind !== 'cannot' && sense.kind !== 'maybe' && !(sense.kind === 'level' && sense.step < 3)
  if (!senses.some(isAble)) {
    const isClear =
      senses.length === others.length &&
      senses.every(({ kind }) => kind !== 'level') &&
      !others.includes('o')
    return { sense: CAN, trust: isClear ? 'usual' : 'either' }
  }
  // Where nothing else says "cannot", the cross must.
  const hasOtherCannot =
    hasBlanks ||
    others.length + 1 < company.keys.length ||
    senses.some(({ kind }) => kind === 'cannot')
  const areTicks =
    !others.includes('o') && senses.every(({ kind }) => kind === 'can' || kind === 'cannot')
  const isTick = key === 'x' && hasOtherCannot && areTicks
  return {
    sense: isTick ? CAN : CANNOT,
    trust: hasOtherCannot || others.includes('o') ? 'either' : 'usual'
  }
}

function judgeLetter(key: string, { keys, isEastAsian, hasBlanks }: Company): Judged {
  const letters = keys.filter((one) => /^[a-z]$/.test(one) && one !== 'x')
  if (letters.join() === 'o') {
    const isBesideX = keys.includes('x') && !keys.includes('△')
    return isBesideX
      ? { sense: isEastAsian ? CAN : CANNOT, trust: 'either' }
      : { sense: CAN, trust: 'usual' }
  }
  const scale = LETTER_SCALES.find(({ steps }) => letters.every((one) => steps.includes(one)))
  if (scale && letters.length > 1) {
    const step = scale.steps.indexOf(key)
    return {
      sense: step === 0 ? CANNOT : { kind: 'level', step },
      trust: scale.isUsual ? 'usual' : 'guess'
    }
  }
  // Y and N are yes and no, but N among other letters may be anything.
  const isAnswer = (letter: string): boolean =>
    ['can', 'cannot'].includes(senseOf(letter)?.kind ?? '')
  if (isAnswer(key) && letters.filter(isAnswer).length * 2 > letters.length)
    return { sense: senseOf(key), trust: 'usual' }
  return {
    sense: letters.length === 1 && keys.length === 1 && hasBlanks ? CAN : null,
    trust: 'guess'
  }
}
