// The one way to a rota. Two searches take slices of work side by side, and hear of each other only in
// between. So equal inputs give equal rotas whether they run on two threads or one, unless a clock is set.
import { Refusal } from '@shared/base/refusal'
import { rotaProblemFault } from '@shared/problem/rota/faults'
import { Frame } from '@shared/problem/rota/frame'
import type { RotaProblem } from '@shared/problem/rota/schema'
import { ceilingOf } from '@shared/proof/rota/bound'
import { Thread } from '../../threads/thread'
import { Work, type Limits } from '../search/work'
import { rotaJobs, type MadeRota, type RotaJobs } from './jobs'
import type { Sliced } from './search'
import type { Rostering } from './standing'

export type Searcher = Pick<Thread<RotaJobs>, 'run'>

export interface RotaProgress {
  /** Null until a rota keeps all the rules that must hold. */
  best: Rostering | null
  bound: number
  share: number
}

export interface RotaLimits extends Limits {
  /** After each slice. If it gives false, the search ends with the best so far. */
  onProgress?(progress: RotaProgress): boolean | void
}

/** For each of the two searches. */
export const USUAL_ROTA_WORK = 30_000_000
const [FIRST_SLICE, LONGEST_SLICE] = [100_000, 500_000]

/** A search in this thread. */
export function searcherHere(): Searcher {
  const jobs = rotaJobs()
  return { run: async (job, input) => jobs[job](input as never) as never }
}

export async function makeRota(
  problem: RotaProblem,
  { work = USUAL_ROTA_WORK, seconds, onProgress }: RotaLimits = {},
  [prover, improver]: Searcher[] = [searcherHere(), searcherHere()]
): Promise<MadeRota> {
  const fault = rotaProblemFault(problem)
  if (fault) throw new Refusal(`${fault[0].toUpperCase()}${fault.slice(1)}.`)
  const spent = new Work({ work, seconds })
  const ceiling = ceilingOf(new Frame(problem))
  // The improver comes first, so that its thread is at work before a prover in this one blocks.
  await Promise.all([
    improver.run('start', { problem, role: 'improver', seconds }),
    prover.run('start', { problem, role: 'prover', seconds })
  ])
  let best: Rostering | null = null
  for (let units = FIRST_SLICE; ; units = Math.min(2 * units, LONGEST_SLICE)) {
    const job: Parameters<RotaJobs['slice']>[0] = {
      units,
      other: best,
      byClock: seconds !== undefined
    }
    const [improved, proven]: Sliced[] = await Promise.all([
      improver.run('slice', job),
      prover.run('slice', job)
    ])
    spent.spend(Math.max(Math.max(improved.units, proven.units) - spent.units, units))
    best =
      improved.best && improved.best.cost <= (proven.best?.cost ?? Infinity)
        ? improved.best
        : proven.best
    const progress = {
      best: best && best.cost <= ceiling ? best : null,
      bound: proven.bound,
      share: Math.min(spent.share, 1)
    }
    if (onProgress?.(progress) === false || proven.isDone || spent.share >= 1)
      return prover.run('finish', best)
  }
}
