// Picking a few names from many, by typing or pasting.
import { nameKey } from '@shared/base/names'
import { foldedName } from '../app/names'

/** Those that have every typed word: the very name first, then those that start so, then by a word's start. */
export function suggestions(names: string[], typed: string): string[] {
  const query = foldedName(typed)
  const words = query.split(' ')
  return names
    .map((name) => ({ name, folded: foldedName(name) }))
    .filter(({ folded }) => words.every((word) => folded.includes(word)))
    .map(({ name, folded }) => {
      const ranks = [folded === query, folded.startsWith(query), folded.includes(` ${words[0]}`)]
      return { name, rank: [...ranks, true].indexOf(true) }
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ name }) => name)
}

export function toggled(chosen: string[], name: string): string[] {
  const others = chosen.filter((one) => nameKey(one) !== nameKey(name))
  return others.length < chosen.length ? others : [...chosen, name]
}

/** A column or row of cells from a spreadsheet. Only whole names count. */
export function withPasted(
  names: string[],
  chosen: string[],
  text: string
): { chosen: string[]; unknown: string[] } {
  const known = new Map(names.map((name) => [nameKey(name), name]))
  const cells = text.split(/[\r\n\t]+/).filter((cell) => cell.trim() !== '')
  const all = [...chosen, ...cells.flatMap((cell) => known.get(nameKey(cell)) ?? [])]
  return {
    chosen: [...new Map(all.map((name) => [nameKey(name), name])).values()],
    unknown: cells.filter((cell) => !known.has(nameKey(cell)))
  }
}
