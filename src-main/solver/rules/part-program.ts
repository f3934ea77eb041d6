// The program of a few workers, with all others staying as they are in a plan.
import type { Bundle, Constraint, Program, Sum } from '@shared/proof/cases/program'
import { valueOf } from './relaxation'

export interface Part {
  program: Program
  /** With those of the aims. The last is the aim at hand. */
  constraints: Constraint[]
  /** The position of each of its variables in the whole. */
  kept: number[]
  /** The values of the others, with 0 for its own. */
  fixed: Float64Array
}

/** The plan must meet the constraints, but for the last. */
export function partOf(
  whole: Program,
  all: Constraint[],
  plan: Float64Array,
  workers: Set<number>
): Part {
  const { pairs, indicators, even } = whole
  const isFree = (one: number): boolean =>
    one < pairs.length
      ? workers.has(pairs[one].worker)
      : (indicators.get(one)?.some(isFree) ?? true)
  const free = [...whole.lower.keys()].filter(isFree)
  const fixed = plan.slice()
  for (const [helper, own] of indicators) fixed[helper] = Number(own.some((one) => plan[one] > 0))
  for (const one of free) fixed[one] = 0

  const rooms = all.map((constraint) => constraint.most - valueOf(constraint, fixed))
  const isFull = new Uint8Array(fixed.length)
  all.forEach(({ about, variables }, at) => {
    if (about.kind === 'places' && rooms[at] === 0) for (const one of variables) isFull[one] = 1
  })
  const kept = free.filter((one) => !isFull[one])
  const positions = new Int32Array(fixed.length).fill(-1)
  kept.forEach((one, at) => (positions[one] = at))
  const narrowed = <T extends Sum>(sum: T): T => {
    const own = { ...sum, variables: [] as number[], factors: [] as number[] }
    sum.variables.forEach((one, term) => {
      if (positions[one] < 0) return
      own.variables.push(positions[one])
      own.factors.push(sum.factors[term])
    })
    return own
  }

  // The loads of the others are within the aims already.
  const isOthers = (constraint: Constraint): boolean => {
    const { kind, worker } = constraint.about
    return (
      kind === 'rule' &&
      worker !== undefined &&
      !workers.has(worker) &&
      [even?.heaviest, even?.lightest].includes(constraint.variables.at(-1))
    )
  }
  const rows = [...all.keys()]
    .slice(0, -1)
    .filter((at) => all[at].variables.some((one) => positions[one] >= 0) && !isOthers(all[at]))
  const rowOf = new Map(rows.map((own, at) => [own, at]))
  const constraints = rows.map((at) => ({ ...narrowed(all[at]), most: rooms[at] }))
  const loadsOf = <T extends { heaviest: number; lightest: number }>(one: T): T => ({
    ...one,
    heaviest: positions[one.heaviest],
    lightest: positions[one.lightest]
  })
  const bundleOf = ({ variables, loads, even, areas, spans, meets }: Bundle): Bundle => {
    const left = <T>(list: T[]): T[] => list.filter((_, at) => positions[variables[at]] >= 0)
    return {
      variables: left(variables).map((one) => positions[one]),
      loads: loads && { ...loads, values: left(loads.values) },
      even: even && loadsOf(even),
      areas: areas && {
        ofPair: left(areas.ofPair),
        helpers: areas.helpers.map((one) => positions[one])
      },
      spans: spans && left(spans),
      meets: meets.flatMap((at) => rowOf.get(at) ?? [])
    }
  }
  const program: Program = {
    lower: kept.map((one) => whole.lower[one]),
    upper: kept.map((one) => whole.upper[one]),
    pairs: kept.flatMap((one) => pairs[one] ?? []),
    constraints,
    aims: whole.aims.map(narrowed),
    bundles: whole.bundles.filter(({ variables }) => isFree(variables[0])).map(bundleOf),
    indicators: new Map(),
    even: even && loadsOf(even)
  }
  return { program, constraints: [...constraints, narrowed(all.at(-1)!)], kept, fixed }
}
