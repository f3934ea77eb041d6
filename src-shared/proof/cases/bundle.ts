// A worker's best bundle: of all sets of their pairs that keep to their own rules on load, area and
// times, the one of least weight. No plan can do better for that worker, so the least weights add up
// to a bound that is far stronger than letting each pair choose alone.
//
// It is one dynamic program. The pairs are taken in the order in which they end, and the table holds,
// for each number of pairs seen and each exact load, the least weight. Areas are tried one by one.
import type { Box, Bundle } from './program'

/** Of the table for one worker. Past it, the load is left out, which can only lower the weight. */
export const MOST_CELLS = 2_000_000

export interface Choice {
  /** Infinite if no bundle fits the box. */
  weight: number
  variables: number[]
  /** How many cells of the table it took. */
  cells: number
}

/** All that a bundle decides. */
export function variablesOf({ variables, areas }: Bundle): number[] {
  return areas ? variables.concat(areas.helpers) : variables
}

/** The least and the most load, or null if there is none or its table would be too large. */
export function loadRange({ variables, loads, even }: Bundle, box: Box): [number, number] | null {
  if (!loads) return null
  let [least, most] = [
    0,
    Math.min(
      loads.most,
      loads.values.reduce((sum, load) => sum + load, 0)
    )
  ]
  if (even) {
    const [times, per] = [BigInt(even.times), BigInt(even.per)]
    most = Math.min(most, Number((per * BigInt(box.upper[even.heaviest])) / times))
    least = Number((per * BigInt(box.lower[even.lightest]) + times - 1n) / times)
  }
  return variables.length * (most + 1) <= MOST_CELLS ? [least, most] : null
}

/** The weights of the bundle's variables must add up exactly in doubles. */
export function bestBundle(bundle: Bundle, weights: Float64Array, box: Box): Choice {
  const { variables, spans } = bundle
  const { ofPair: areas, helpers = [] } = bundle.areas ?? {}
  const range = loadRange(bundle, box)
  const loadAt = (at: number): number => (range ? bundle.loads!.values[at] : 0)
  const forced = [...variables.keys()].filter((at) => box.lower[variables[at]] > 0)
  const base = forced.reduce((sum, at) => sum + loadAt(at), 0)
  const [least, most] = range ? [range[0] - base, range[1] - base] : [0, 0]
  const clash = (a: number, b: number): boolean =>
    spans !== undefined && spans[a].from < spans[b].to && spans[b].from < spans[a].to
  const fixedAreas = new Set(forced.map((at) => areas?.[at] ?? -1).filter((area) => area >= 0))
  helpers.forEach((helper, area) => box.lower[helper] > 0 && fixedAreas.add(area))
  let best: Choice = { weight: Infinity, variables: [], cells: variables.length }
  if (most < Math.max(least, 0) || fixedAreas.size > 1) return best
  if (forced.some((a, at) => forced.slice(0, at).some((b) => clash(a, b)))) return best

  // Without a least load, a pair that gains nothing is of no use.
  const free: number[] = []
  variables.forEach((variable, at) => {
    if (box.lower[variable] > 0 || box.upper[variable] === 0 || loadAt(at) > most) return
    if ((least > 0 || weights[variable] < 0) && !forced.some((other) => clash(at, other)))
      free.push(at)
  })
  if (spans) free.sort((a, b) => spans[a].to - spans[b].to)
  const choices = fixedAreas.size > 0 ? fixedAreas : [-1, ...helpers.keys()]
  for (const area of choices) {
    if (area >= 0 && box.upper[helpers[area]] === 0) continue
    const own = areas ? free.filter((at) => areas[at] < 0 || areas[at] === area) : free
    const items = own.map((at, position): Item => {
      let before = position
      while (before > 0 && spans && spans[own[before - 1]].to > spans[at].from) before--
      return { variable: variables[at], weight: weights[variables[at]], load: loadAt(at), before }
    })
    const choice = bestSubset(items, Math.max(least, 0), most)
    if (area >= 0) {
      choice.weight += weights[helpers[area]]
      choice.variables.push(helpers[area])
    }
    const cells = best.cells + choice.cells
    best = { ...(choice.weight < best.weight ? choice : best), cells }
  }
  for (const at of forced) {
    best.weight += weights[variables[at]]
    best.variables.push(variables[at])
  }
  return best
}

interface Item {
  variable: number
  weight: number
  load: number
  /** So many of the first items can be taken with it. */
  before: number
}

let table = new Float64Array(0)

function bestSubset(items: Item[], least: number, limit: number): Choice {
  const all = items.reduce((sum, { load }) => sum + load, 0)
  // Where all fit, loads need not be told apart.
  const scale = least === 0 && all <= limit ? 0 : 1
  const width = scale * Math.min(limit, all) + 1
  const cells = (items.length + 1) * width
  if (table.length < cells) table = new Float64Array(2 * cells)
  const own = table
  own.fill(Infinity, 0, width)
  own[0] = 0
  items.forEach(({ weight, load, before }, at) => {
    const row = (at + 1) * width
    own.copyWithin(row, row - width, row)
    const from = before * width - scale * load
    for (let total = scale * load; total < width; total++) {
      const taken = own[from + total] + weight
      if (taken < own[row + total]) own[row + total] = taken
    }
  })
  const last = items.length * width
  let [weight, total] = [Infinity, 0]
  for (let load = least; load < width; load++)
    if (own[last + load] < weight) [weight, total] = [own[last + load], load]
  const variables: number[] = []
  for (let seen = items.length; seen > 0 && weight < Infinity;) {
    if (own[seen * width + total] === own[(seen - 1) * width + total]) seen--
    else {
      const item = items[seen - 1]
      variables.push(item.variable)
      total -= scale * item.load
      seen = item.before
    }
  }
  return { weight, variables, cells }
}
