// What a word or sign in a cell usually means. The other marks of its table may yet change that.
import { meansCan, meansCannot } from '@shared/cells/marks'
import {
  hasPhrase,
  LANGUAGES,
  once,
  phrases,
  plain,
  remembering
} from '@shared/languages/languages'

export type Sense =
  | { kind: 'can' | 'cannot' }
  /** Can, but only if need be. */
  | { kind: 'maybe' }
  /** From 1 to 5, with fractions for what lies within a step. */
  | { kind: 'level'; step: number }
  /** The mark has its number in it: "Level 3", "2 - with help", ★★★. */
  | { kind: 'number'; value: number }
  | { kind: 'rank'; value: number }

export const CROSSES = ['x', '×']
export const RINGS = ['○', '◯', '〇', '⭕', '⚪']
/** With one of these in a table, a ring is the empty one of five circles, and ● the full one. */
export const PART_CIRCLES = ['◔', '◑', '◐', '◒', '◓', '◕']
/** Letters that grade, from "cannot" up. Only the first is a usual mark, the rest are guesses. */
export const LETTER_SCALES = [
  { steps: ['', 'i', 'l', 'u', 'o'], isUsual: true },
  { steps: ['n', 'l', 'm', 'h'] },
  { steps: ['', 'e', 'd', 'c', 'b', 'a'] },
  { steps: ['n', 'b', 'i', 'a', 'e'] },
  { steps: ['u', 'w', 'p'] }
]

const SIGNS: [Sense, string[]][] = [
  [{ kind: 'can' }, [...RINGS, '■', '◉', '▪', '⬤', '⚫', '+', '👍', '🟢', '🗸', '🗹', '☺', 'o']],
  [
    { kind: 'cannot' },
    ['□', '⊗', '⊘', '🗙', '🗴', '🗷', '❎', '🚫', '⛔', '👎', '🔴', '☹', 'ー', '―', '‐']
  ],
  [{ kind: 'maybe' }, ['△', '▲', '❔', '❓', '?', '~', '±', '+/-', '🟡', '😐']],
  [{ kind: 'level', step: 1 }, ['i', '◔']],
  [{ kind: 'level', step: 2 }, ['l', '◑', '◐', '◒', '◓']],
  [{ kind: 'level', step: 3 }, ['u', '◕']],
  [{ kind: 'level', step: 4 }, ['◎', '++']],
  [{ kind: 'level', step: 5 }, ['+++']]
]
const WITHIN_STEP = 0.1

const words = once(() => {
  const senses = new Map<string, Sense>()
  for (const { marks } of LANGUAGES) {
    const add = (list: string, sense: Sense): void => {
      for (const phrase of list.split('|').map(plain))
        if (!senses.has(phrase)) senses.set(phrase, sense)
    }
    for (const kind of ['can', 'cannot', 'maybe'] as const) add(marks[kind], { kind })
    marks.levels.forEach((parts, level) =>
      parts
        .split('<')
        .forEach((list, part) => add(list, { kind: 'level', step: level + 1 + part * WITHIN_STEP }))
    )
    marks.ordinals.split('|').forEach((word, at) => add(word, { kind: 'rank', value: at + 1 }))
  }
  return senses
})
const negations = once(() => phrases((language) => language.marks.negations))
const numbered = once(
  () => new RegExp(`^(?:${phrases((language) => language.marks.level).join('|')}) ?(\\d)$`)
)

/** Of a `markKey` that is itself a known word or sign. */
export const senseOf = remembering((key): Sense | null => {
  if (meansCan(key)) return { kind: 'can' }
  if (meansCannot(key)) return { kind: 'cannot' }
  const sign = SIGNS.find(([, signs]) => signs.includes(key))
  if (sign) return sign[0]
  if (/^[★⭐☆]+$/u.test(key)) return { kind: 'number', value: key.replaceAll('☆', '').length }
  const inBrackets = /^\((.+)\)$/.exec(key)?.[1]
  if (inBrackets) return senseOf(inBrackets)?.kind === 'can' ? { kind: 'maybe' } : null
  if (/[#°*{}]/.test(key) || key.length > 40) return null
  const text = plain(key)
  const level = numbered().exec(text)?.[1]
  if (level) return { kind: 'number', value: Number(level) }
  const ordinal = text.replace(/ (choice|preference)$/, '')
  const rank = /^(\d\d?)(?:st|nd|rd|th)$/.exec(ordinal)?.[1]
  if (rank) return { kind: 'rank', value: Number(rank) }
  return words().get(ordinal) ?? null
})

/** Of a longer answer or a key's label, by the words in it. This is a guess. */
export function senseOfPhrase(key: string): Sense | null {
  const exact = senseOf(key)
  if (exact) return exact
  const leading = /^(\d\d?) ?[-–:=.()] ?\p{L}/u.exec(key)?.[1]
  if (leading) return { kind: 'number', value: Number(leading) }
  const text = plain(key)
  const found = [...words()]
    .filter(
      ([phrase, sense]) =>
        sense.kind !== 'rank' && !/^\w\w?$/.test(phrase) && hasPhrase(text, phrase)
    )
    .sort(([a], [b]) => b.length - a.length)[0]
  // In "without supervision" or "rather not", the negation is part of what is known.
  const rest = found && found[1].kind !== 'can' ? text.replace(found[0], ' ') : text
  return hasNegation(rest) ? { kind: 'cannot' } : (found?.[1] ?? null)
}

const everything = once(() => phrases((language) => language.marks.all))

export function meansAll(text: string): boolean {
  return everything().includes(plain(text))
}

export function hasNegation(text: string): boolean {
  return negations().some((word) => hasPhrase(plain(text), word))
}
