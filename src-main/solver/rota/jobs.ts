// One search, as a thread serves it.
import type { Clash } from '@shared/problem/rota/rule'
import type { RotaProblem } from '@shared/problem/rota/schema'
import { checkRota, type RotaSolution, type RotaVerdict } from '@shared/proof/rota/check-rota'
import { loadHighs, withHighs } from '../search/highs'
import { clashOf } from './clash'
import { RotaSearch, type SearchRole, type Sliced } from './search'
import type { Rostering } from './standing'

/** Nothing else is shown, stored or exported as a rota that was made. */
export type MadeRota =
  | (RotaSolution & { verdict: Extract<RotaVerdict, { holds: true }>; clash?: Clash })
  /** The search ended with neither a rota nor a proof that there is none. */
  | { verdict: null }

export type RotaJobs = ReturnType<typeof rotaJobs>

export function rotaJobs(): {
  start(job: { problem: RotaProblem; role: SearchRole; seconds?: number }): Promise<void>
  slice(job: { units: number; other: Rostering | null; byClock: boolean }): Sliced
  finish(best: Rostering | null): MadeRota
} {
  let running: { problem: RotaProblem; search: RotaSearch }
  return {
    async start({ problem, role, seconds }) {
      await loadHighs()
      running = { problem, search: new RotaSearch(problem, role, seconds) }
    },

    slice: ({ units, other, byClock }) =>
      withHighs(() => running.search.slice(units, other, byClock)),

    finish(other) {
      const { problem, search } = running
      const { best } = search.slice(0, other, false)
      const proof = search.proof()
      search.dispose()
      const { ceiling } = search.model
      const roster = best && best.cost <= ceiling ? best.roster : null
      if (!roster && proof.bound <= ceiling) return { verdict: null }
      const verdict = checkRota(problem, { roster, proof })
      if (!verdict.holds) throw new Error(`The checker refused the rota. ${verdict.reason}`)
      return { roster, proof, verdict, ...(!roster && { clash: clashOf(search.model, proof) }) }
    }
  }
}
