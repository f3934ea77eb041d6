// The patterns that are offered. Each gives days off, and two of them before a turn from nights to days.
import { nameKey } from '../base/names'
import type { Turn } from './crews'

export const PATTERNS = [
  ['weekly', 'Crews turn weekly, weekends off'],
  ['fixed', 'Each crew keeps its shift, weekends off'],
  ['four', 'Four on, four off'],
  ['none', 'No pattern']
] as const

export type Pattern = (typeof PATTERNS)[number][0]

/** Crews take the shifts in order, but one that is called like a shift starts on it. One for which none is left is off. */
export function turnsOf(pattern: Pattern, names: string[], shifts: string[]): Turn[] {
  const namesakes = shifts.map((shift) =>
    names.find((crew) => nameKey(crew).replace(/s$/, '') === nameKey(shift))
  )
  const others = names.filter((crew) => !namesakes.includes(crew))
  const crews = [...namesakes.map((crew) => crew ?? others.shift() ?? ''), ...others]
  while (crews.at(-1) === '') crews.pop()
  const turn = (days: number, working: string[]): Turn => ({
    days,
    works: working
      .slice(0, shifts.length)
      .flatMap((crew, at) => (crew ? { crew, shift: shifts[at] } : []))
  })
  const week = (working: string[]): Turn[] => [turn(5, working), turn(2, [])]
  const half = Math.ceil(crews.length / 2)
  switch (pattern) {
    case 'weekly':
      return crews.flatMap((_, at) => week([...crews.slice(-at), ...crews].slice(0, crews.length)))
    case 'four':
      return [turn(4, crews.slice(0, half)), turn(4, crews.slice(half))]
    case 'fixed':
      return week(crews)
    case 'none':
      return []
  }
}
