// Users' names, alone and in lists.
import { formatNumber } from './locale'

const IRREGULAR = new Map([
  ['breach', 'breaches'],
  ['person', 'people'],
  ['more person', 'more people']
])

/** "1 place", "2,000 places", "3 people". */
export function counted(count: number, noun: string): string {
  const plural = IRREGULAR.get(noun) ?? `${noun}s`
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`
}

/** "A, B and C", or past `most` names "A, B and 5 more". */
export function listed(names: string[], most = 6): string {
  const shown =
    names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('')
}

/** "A, B or C", of the first few. */
export function anyOf(names: string[], most = 3): string {
  const shown = names.slice(0, most)
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}` : shown.join('')
}

/** A user's text in quotes, cut short if it would swamp the sentence. */
export function quoted(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 39)}…` : text}”`
}

/** A name on one line, with ordinary spaces and none at its ends. */
export function tidyName(text: string): string {
  return text.replace(/\s*[\n\r\t]\s*|[\u00A0\u202F]/g, ' ').trim()
}

/** Names that differ only in case, stray spaces or Unicode form are the same name. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase()
}

/** As `nameKey`, and without the characters that take no room. */
export function lookKey(name: string): string {
  return nameKey(name.replace(/[\p{Cf}\p{Default_Ignorable_Code_Point}\u2800]/gu, ''))
}

/** The names at some positions, as a list. */
export function namesAt(heads: { name: string }[], positions: number[], most?: number): string {
  return listed(
    positions.map((at) => heads[at].name),
    most
  )
}

/** Chooses between whole sentences, since languages differ in what changes with a number. */
export function byCount(count: number, one: string, many: string): string {
  return count === 1 ? one : many
}

export type Side = 'workers' | 'tasks'

export function otherSide(side: Side): Side {
  return side === 'workers' ? 'tasks' : 'workers'
}

/** A user's text as the start of a file's name that Windows takes. */
export function fileStem(text: string): string {
  return text
    .replace(/[<>:"/\\|?*\p{Cc}]/gu, ' ')
    .slice(0, 100)
    .trim()
}
