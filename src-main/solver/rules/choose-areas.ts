// Who goes to which area, for a first plan. Moving one task at a time never gets a worker out of an area,
// so areas are chosen apart, by a local search on a rough measure: as if work could be cut at will.
import { compareAims } from '@shared/proof/cases/aim-values'
import type { Bundle, Program } from '@shared/proof/cases/program'
import { fixedRandom } from '../search/random'
import { factorsOf } from './relaxation'

/** About so many pairs are looked at, and at most so many choices. */
const EFFORT = { pairs: 4_000_000, choices: 3000 }

interface Option {
  /** The same for all workers who have this area. */
  area: number
  variables: number[]
  loads: number[]
}

/** The pairs that the chosen areas rule out. Empty if no rule is about areas. */
export function outsideChosenAreas(program: Program, areaOfTask: number[]): Set<number> {
  const { pairs, lower, even } = program
  const bundles = program.bundles.filter(({ areas }) => areas)
  if (bundles.length === 0) return new Set()
  const costs = factorsOf(program.aims.at(-1)!, lower.length)
  const options = bundles.map((bundle) => optionsOf(bundle, program, areaOfTask))
  const rooms = bundles.map(({ loads }) => (loads ? loads.unit * loads.most : Infinity))
  const shares = bundles.map(({ variables }) => even?.shares[pairs[variables[0]].worker] ?? 0)
  const stationOf = new Int32Array(pairs.length)
  const stations = program.constraints.filter(({ about }) => about.kind === 'places')
  stations.forEach(({ variables }, at) => variables.forEach((one) => (stationOf[one] = at)))
  const seen = new Int32Array(stations.length)
  const cheapest = new Float64Array(stations.length)

  /** Places filled, the heaviest and the lightest area, how unequal all are, and the cost. Less is better. */
  function measure(chosen: Option[]): number[] {
    const areas = new Map<number, { places: number; load: number; room: number; share: number }>()
    let cost = 0
    seen.fill(0)
    chosen.forEach(({ area, variables, loads }, at) => {
      const own =
        areas.get(area) ?? areas.set(area, { places: 0, load: 0, room: 0, share: 0 }).get(area)!
      own.room += rooms[at]
      own.share += shares[at]
      for (let term = 0; term < variables.length; term++) {
        const [station, price] = [stationOf[variables[term]], costs[variables[term]]]
        if (seen[station]++ === 0) cost += cheapest[station] = price
        else if (price < cheapest[station])
          [cost, cheapest[station]] = [cost + price - cheapest[station], price]
        if (seen[station] > stations[station].most) continue
        own.places++
        own.load += loads[term]
      }
    })
    const all = [...areas.values()]
    const filled = all.reduce(
      (sum, { places, load, room }) => sum + (load > room ? (places * room) / load : places),
      0
    )
    const levels = all.flatMap(({ load, room, share }) =>
      share > 0 ? Math.min(load, room) / share : []
    )
    const unequal = all.reduce(
      (sum, { load, share }) => sum + (share > 0 ? (load * load) / share : 0),
      0
    )
    return [
      -Math.round(filled * 4),
      Math.max(0, ...levels),
      -Math.min(Number.MAX_VALUE, ...levels),
      unequal,
      cost
    ]
  }

  const random = fixedRandom()
  const anyOf = <T>(list: T[]): T => list[Math.floor(random() * list.length)]
  const changed = (chosen: Option[]): Option[] => {
    const [one, other] = [anyOf([...chosen.keys()]), anyOf([...chosen.keys()])]
    const inArea = (at: number, area: number): Option =>
      options[at].find((own) => own.area === area) ?? chosen[at]
    const moved = chosen.with(one, inArea(one, chosen[other].area))
    const roll = random()
    if (roll < 0.3) return chosen.with(one, anyOf(options[one]))
    return moved.with(other, roll < 0.7 ? inArea(other, chosen[one].area) : anyOf(options[other]))
  }
  let best = options.map((own, at) => own[at % own.length])
  let score = measure(best)
  const size = best.reduce((sum, { variables }) => sum + variables.length, 1)
  for (
    let left = Math.min(EFFORT.choices, EFFORT.pairs / size, 20 * bundles.length ** 2);
    left > 0;
    left--
  ) {
    const next = random() < 0.7 ? changed(best) : changed(changed(best))
    const own = measure(next)
    if (compareAims(own, score) <= 0) [best, score] = [next, own]
  }
  return new Set(
    options.flatMap((own, at) =>
      own.flatMap((option) => (option === best[at] ? [] : option.variables))
    )
  )
}

/** A pin leaves only its own area. */
function optionsOf(
  { variables, areas, loads }: Bundle,
  { pairs, lower }: Program,
  areaOfTask: number[]
): Option[] {
  const all = areas!.helpers.map((_, area): Option => {
    const own = [...variables.keys()].filter((at) => areas!.ofPair[at] === area)
    return {
      area: areaOfTask[pairs[variables[own[0]]].task],
      variables: own.map((at) => variables[at]),
      loads: own.map((at) => (loads ? loads.unit * loads.values[at] : 0))
    }
  })
  const pinned = all.filter((option) => option.variables.some((one) => lower[one] > 0))
  return pinned.length > 0 ? pinned : all
}
