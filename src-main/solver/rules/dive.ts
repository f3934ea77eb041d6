// From values in fractions to a plan: settle the fractions that are nearest to their next whole
// number, solve again, and repeat. A step that rules out a better plan is taken back and halved.
import type { Box, Program } from '@shared/proof/cases/program'
import { fractional, type Quest } from './case-tree'
import type { Relaxation } from './relaxation'

const MOST_SETBACKS = 8

export function dive(
  program: Program,
  relaxation: Relaxation,
  quest: Quest,
  start: Float64Array,
  mayGoOn: () => boolean
): void {
  let box: Box = { lower: [...program.lower], upper: [...program.upper] }
  let values = start
  let part = 1 / 4
  for (let setbacks = 0; setbacks < MOST_SETBACKS && mayGoOn();) {
    const open = fractional(values)
    if (open.length === 0) return quest.offer(values)
    const chosen = unrelated(program, nearestFirst(open, values), Math.ceil(open.length * part))
    const lower = [...box.lower]
    for (const variable of chosen) lower[variable] = Math.ceil(values[variable])
    let next = { ...box, lower }
    let relaxed = relaxation.solve(next, quest.best())
    if (!relaxed.values || relaxed.bound >= quest.best()) {
      setbacks++
      part = chosen.length / open.length / 4
      if (chosen.length > 1) continue
      next = { ...box, upper: box.upper.with(chosen[0], Math.floor(values[chosen[0]])) }
      relaxed = relaxation.solve(next, quest.best())
      if (!relaxed.values || relaxed.bound >= quest.best()) return
    }
    box = next
    values = relaxed.values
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
