// Who the names of a rota are. A rota is kept by somebody else, who writes them their own way.
import { nameKey } from '../base/names'

/** The workers that a name may be, by position. It is settled if there is exactly one and `isSure`. */
export interface NameMatch {
  candidates: number[]
  isSure: boolean
}

function wordsOf(name: string): string[] {
  return nameKey(name)
    .normalize('NFD')
    .replace(/[\u0300-\u036f’']/g, '')
    .split(/[\s,.-]+/)
    .filter(Boolean)
}

/** Whether each written word is a word of the name or its initial, and one of them is whole. */
function isShortFor(written: string[], full: string[]): boolean {
  const left = [...full]
  const take = (word: string): boolean => {
    const at = left.findIndex((one) => (word.length === 1 ? one.startsWith(word) : one === word))
    return at >= 0 && left.splice(at, 1).length > 0
  }
  return (
    written.some(({ length }) => length > 1) &&
    written.toSorted((a, b) => b.length - a.length).every(take)
  )
}

/** "Li, Ana" is Ana Li. So are "Ana" and "A. Li", if nobody else could be meant and she has no other row. */
export function matchNames(written: string[], workers: { name: string }[]): NameMatch[] {
  const keys = workers.map(({ name }) => nameKey(name))
  const words = workers.map(({ name }) => wordsOf(name))
  const sorted = words.map((some) => some.toSorted().join(' '))
  const unspaced = words.map((some) => some.join(''))
  const all = [...workers.keys()]
  const whole = written.map((name) => {
    const [key, own] = [nameKey(name), wordsOf(name)]
    if (keys.includes(key)) return [keys.indexOf(key)]
    const [inOrder, together] = [own.toSorted().join(' '), own.join('')]
    return all.filter((at) => sorted[at] === inOrder || unspaced[at] === together)
  })
  const taken = new Set(whole.flatMap((found) => (found.length === 1 ? found : [])))
  const short = written.map((name, position) => {
    const own = wordsOf(name)
    return whole[position].length > 0
      ? []
      : all.filter(
          (at) => !taken.has(at) && (isShortFor(own, words[at]) || isShortFor(words[at], own))
        )
  })
  const claims = short.flat()
  return written.map((_, position) => {
    const candidates = whole[position].length > 0 ? whole[position] : short[position]
    const isShared = claims.indexOf(candidates[0]) !== claims.lastIndexOf(candidates[0])
    return { candidates, isSure: candidates.length === 1 && !isShared }
  })
}
