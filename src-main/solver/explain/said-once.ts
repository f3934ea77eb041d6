// A reason that holds in several periods is given once.
import type { Shortfall } from '@shared/shift/plan'

const MAY_DIFFER = ['periods', 'period', 'others', 'returns', 'learners']

/** Periods agree if their reasons do. Who else happens to be free, or could help, may differ. */
export function saidOnce(shortfalls: Shortfall[]): Shortfall[] {
  return merged(shortfalls, MAY_DIFFER, (first, later) => {
    const { obstacle } = first
    return {
      ...joined(first, later),
      ...(obstacle && {
        obstacle: { ...obstacle, others: inBoth(obstacle.others, later.obstacle!.others) }
      })
    }
  })
}

/** Where the same rules stop different people in different periods, the first stand for all. */
export function oncePerRule(shortfalls: Shortfall[]): Shortfall[] {
  return merged(shortfalls, [...MAY_DIFFER, 'chain', 'breach'], (first, later) => {
    const { obstacle } = first
    if (!obstacle?.broken.length) return null
    return {
      ...joined(first, later),
      obstacle: { ...obstacle, onlyIn: obstacle.onlyIn ?? first.periods }
    }
  })
}

/** Joins those that agree in all but the `ignored` fields, at any depth, unless `join` declines. */
function merged(
  shortfalls: Shortfall[],
  ignored: string[],
  join: (first: Shortfall, later: Shortfall) => Shortfall | null
): Shortfall[] {
  const all: Shortfall[] = []
  const positions = new Map<string, number>()
  for (const shortfall of shortfalls) {
    const key = JSON.stringify(shortfall, (field, value) =>
      ignored.includes(field) ? undefined : value
    )
    const at = positions.get(key)
    const both = at !== undefined && join(all[at], shortfall)
    if (both) all[at] = both
    else positions.set(key, all.push(shortfall) - 1)
  }
  return all
}

function joined(first: Shortfall, later: Shortfall): Shortfall {
  // Those who help in both periods, or failing that in either.
  const helpers = (way: 'returns' | 'learners'): number[] => {
    const [a, b] = [first.remedies[way], later.remedies[way]]
    return inBoth(a, b).length > 0 ? inBoth(a, b) : [...a, ...b]
  }
  return {
    ...first,
    periods: [...first.periods!, ...later.periods!].sort((a, b) => a - b),
    remedies: { ...first.remedies, returns: helpers('returns'), learners: helpers('learners') }
  }
}

function inBoth(a: number[], b: number[]): number[] {
  return a.filter((one) => b.includes(one))
}
