// What the heading of a row or column, or a title, says.
import type { Side } from '../base/names'
import { en } from './en'
import type { ClueWords, ColumnWords, HeadingWords } from './language'
import { hasPhrase, LANGUAGES, once, phrases, plain, remembering, UNSPACED } from './languages'

export type Heading = keyof HeadingWords

/** Fixed text, any text (*), or a phrase of another list, such as {worker}. */
const PARTS = /\*|\{\w+\}|[^*{]+/g

interface Pattern {
  parts: string[]
  /** Its longest fixed text, which most headings lack. */
  hint: string
}

const isFixed = (part: string): boolean => part !== '*' && part[0] !== '{'

function patternOf(phrase: string): Pattern {
  const parts = phrase.match(PARTS)!
  return { parts, hint: parts.filter(isFixed).sort((a, b) => b.length - a.length)[0] ?? '' }
}

/** By the name in braces that stands for each. */
type Lists = Map<string, { name: string; fixed: Set<string>; patterns: Pattern[] }>

function listsOf(part: 'headings' | 'columns'): Lists {
  return new Map(
    Object.keys(en[part]!).map((name) => {
      const all = phrases(
        (language) => (language[part] as Record<string, string>)?.[name] ?? ''
      ).filter(Boolean)
      const patterns = all.filter((phrase) => /[*{]/.test(phrase)).map(patternOf)
      return [`{${name.toLowerCase()}}`, { name, fixed: new Set(all), patterns }]
    })
  )
}

const [lists, columns] = [once(() => listsOf('headings')), once(() => listsOf('columns'))]

function isIn(all: Lists, list: string, words: string): boolean {
  const { fixed, patterns } = all.get(list)!
  const singulars = words.endsWith('s')
    ? [words, words.slice(0, -1), words.replace(/es$/, '')]
    : [words]
  return singulars.some(
    (one) =>
      fixed.has(one) ||
      patterns.some(({ parts, hint }) => one.includes(hint) && fits(all, one, parts))
  )
}

function fits(all: Lists, words: string, parts: string[]): boolean {
  if (parts.length === 0) return words === ''
  const [part, ...rest] = parts
  if (isFixed(part)) return words.startsWith(part) && fits(all, words.slice(part.length), rest)
  for (let end = rest.length > 0 ? 0 : words.length; end <= words.length; end++)
    if (fits(all, words.slice(end), rest) && (part === '*' || isIn(all, part, words.slice(0, end))))
      return true
  return false
}

const wordsOf = remembering((text) => plain(text.replace(/[(（].*[)）]|[*{}]/g, '')))
const headingsOfWords = remembering((words) =>
  [...lists()].flatMap(([list, { name }]) => (isIn(lists(), list, words) ? (name as Heading) : []))
)
/** Numbers do not matter to any list, so thousands of numbered names are looked up once. */
const headingsOf = (text: string): Heading[] => headingsOfWords(wordsOf(text).replace(/\d+/g, '0'))

/** A remark in brackets does not count: "Max. tasks (per day):" says `capacity`. */
export function says(text: string, ...headings: Heading[]): boolean {
  return headingsOf(text).some((heading) => headings.includes(heading))
}

/** Of the heading over a list's column, or of one word of it. */
export function namesColumn(text: string, ...meanings: (keyof ColumnWords)[]): boolean {
  const words = plain(text.replace(/[*{}]/g, ''))
  return meanings.some((meaning) => isIn(columns(), `{${meaning}}`, words))
}

export function isHeading(text: string): boolean {
  return headingsOf(text).length > 0
}

/** Whose names or ids a heading stands over. In a corner such as "Task \ Worker", the rows come first. */
export const sideOf = remembering((text): Side | null => {
  const first = wordsOf(text.split(/[\\/|↓＼／]| (?:by|vs|x) /)[0])
  const words = first.split(' ')
  const shorter = words.length > 1 ? [words.slice(0, -1), words.slice(1)] : []
  const extras = [words[words.length - 1], words[0]]
  const stems = [
    first,
    first.replace(/(id|name)$/, ''),
    ...shorter.flatMap((rest, at) => (says(extras[at], 'id', 'name') ? rest.join(' ') : []))
  ]
  if (stems.some((stem) => says(stem, 'worker'))) return 'workers'
  return stems.some((stem) => says(stem, 'task')) ? 'tasks' : null
})

/** "Name", "Employee" or "Employee name", but not "Employee no". */
export function isOverNames(text: string, side: Side): boolean {
  const own = sideOf(text)
  return (
    !says(text, 'id') &&
    (own === side || (own === null && side === 'workers' && says(text, 'name')))
  )
}

/** For a question such as "Which jobs can you cover?". */
export function mentions(text: string, heading: Heading): boolean {
  return [text, ...plain(text).split(' ')].some((word) => says(word, heading))
}

/** For names such as "Task 3" or "Worker B". */
export function sideOfName(name: string): Side | null {
  const stem = /^(.+?)(?: ?\d+| \p{L})$/u.exec(wordsOf(name))?.[1]
  return stem === undefined ? null : sideOf(stem)
}

const clues = new Map<keyof ClueWords, RegExp>()

export function hasClue(text: string, clue: keyof ClueWords): boolean {
  if (!clues.has(clue)) {
    const stems = phrases((language) => language.clues[clue])
    const end = clue === 'fact' ? '(?: |$)' : ''
    const [unspaced, spaced] = [true, false].map((is) =>
      stems.filter((stem) => UNSPACED.test(stem) === is).join('|')
    )
    clues.set(clue, new RegExp(`${unspaced}|(?:^| )(?:${spaced})${end}`))
  }
  return clues.get(clue)!.test(plain(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')))
}

/** The rank in a heading such as "Your second choice" or "Wunsch 2". */
export function rankOfHeading(text: string): number | null {
  const words = plain(text)
  const parts = UNSPACED.test(words) ? [words] : words.replace(/(?<=\p{L})(?=\d)/gu, ' ').split(' ')
  if (!parts.some((part) => says(part, 'choice'))) return null
  for (const { marks } of LANGUAGES) {
    const rank = marks.ordinals.split('|').findIndex((word) => hasPhrase(words, plain(word))) + 1
    if (rank > 0) return rank
  }
  return Number(/(?<!\d)\d\d?(?!\d)/.exec(words)?.[0]) || null
}

/** A legend or footnote, where a name was expected. */
export function isProse(text: string): boolean {
  return (
    /=|:|^[*#]\s?\p{L}|^[-=_`~*]{3,}/u.test(text.replace(/^=/, '').replace(/\d:\d/g, '')) ||
    text.split(' ').length > 6
  )
}
