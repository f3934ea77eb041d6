// Finding names from what is typed, and fitting them on a line.
import { nameKey } from '@shared/base/names'

/** Letters whose accent Unicode does not take off, and the apostrophes that Word puts in. */
const PLAIN: Record<string, string> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  '’': "'",
  '‘': "'"
}

/** Without case or accents. */
export function foldedName(name: string): string {
  return nameKey(name)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter)
}

export function matches(name: string, query: string): boolean {
  return query === '' || foldedName(name).includes(foldedName(query))
}

/** The name that is typed, or else all that start so. */
export function findByStart(names: string[], typed: string): number[] {
  const key = nameKey(typed)
  const starting = names.flatMap((name, at) => (nameKey(name).startsWith(key) ? at : []))
  const exact = starting.filter((at) => nameKey(names[at]) === key)
  return exact.length > 0 ? exact : starting
}

/** A long name and its last short word or two, with the space before them. */
export function splitEnding(name: string): [start: string, ending: string] {
  const ending = name.length > 20 ? (/ .{1,7}$/u.exec(name)?.[0] ?? '') : ''
  return [name.slice(0, name.length - ending.length), ending]
}
