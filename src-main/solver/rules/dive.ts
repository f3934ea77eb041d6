// From values in fractions to a plan: settle some fractions, solve again, and repeat. Areas are settled
// first, then whole bundles if the relaxation has them, or else the pairs nearest to their next whole
// number. A step that rules out a better plan is taken back for a smaller one.
import type { Box, Program } from '@shared/proof/cases/program'
import { fractional, type Incumbent } from '../search/case-tree'
import type { Relaxation } from '../search/relaxed'
import { areaHelpers } from './relaxation'

const MOST_SETBACKS = 8

export interface Diver {
  program: Program
  relaxation: Relaxation
  incumbent: Incumbent
  mayGoOn(): boolean
  /** Is given the values once everyone has one area, and says whether it made a good enough plan of them. */
  roundOff?(values: Float64Array): boolean
}

export function dive(
  { program, relaxation, incumbent, mayGoOn, roundOff }: Diver,
  start: Float64Array
): void {
  const areas = areaHelpers(program)
  let box: Box = { lower: [...program.lower], upper: [...program.upper] }
  let values = start
  let part = 1 / 4
  const moveTo = (next: Box): boolean => {
    const relaxed = relaxation.solve(next, incumbent.best())
    if (!relaxed.values || relaxed.bound >= incumbent.best()) return false
    box = next
    values = relaxed.values
    return true
  }
  for (let setbacks = 0, isRounded = false; setbacks < MOST_SETBACKS && mayGoOn();) {
    const open = nearestFirst(fractional(values), values)
    if (open.length === 0) return incumbent.offer(values)
    const area = open.find((one) => areas.has(one))
    if (area === undefined && !isRounded && roundOff?.(values)) return
    isRounded ||= area === undefined

    const bundled = area === undefined && relaxation.withBundles?.(values, box)
    if (bundled && moveTo(bundled)) continue
    if (bundled) setbacks++
    const chosen =
      area === undefined ? unrelated(program, open, Math.ceil(open.length * part)) : [area]
    const lower = [...box.lower]
    for (const variable of chosen) lower[variable] = Math.ceil(values[variable])
    // The areas that are whole already stay so.
    if (area !== undefined) for (const one of areas) if (values[one] > 1 - 1e-6) lower[one] = 1
    if (moveTo({ ...box, lower })) continue
    setbacks++
    if (area === undefined) part = chosen.length / open.length / 4
    if (chosen.length > 1) continue
    if (!moveTo({ ...box, upper: box.upper.with(chosen[0], Math.floor(values[chosen[0]])) })) return
  }
}

function nearestFirst(variables: number[], values: Float64Array): number[] {
  return variables.toSorted((a, b) => (values[b] % 1) - (values[a] % 1))
}

/** Pairs that share a worker or a task seldom go together. */
function unrelated({ pairs }: Program, variables: number[], most: number): number[] {
  const [workers, tasks] = [new Set<number>(), new Set<number>()]
  const chosen: number[] = []
  for (const variable of variables) {
    if (chosen.length === most) break
    const pair = pairs.at(variable)
    if (!pair || workers.has(pair.worker) || tasks.has(pair.task)) continue
    workers.add(pair.worker)
    tasks.add(pair.task)
    chosen.push(variable)
  }
  return chosen.length > 0 ? chosen : variables.slice(0, 1)
}
