// Which worker each name of a rota is, by what the user has said and by the names themselves.
import { nameKey } from '../base/names'
import type { Table } from '../table/table'
import { matchNames } from './match-names'

export interface RotaPerson {
  written: string
  /** An id. Null is somebody who is not in the table, and 'open' waits for an answer. */
  worker: number | null | 'open'
  /** The ids that the name may be. */
  candidates: number[]
  /** Whether the table has this very name, so that there is nothing to check. */
  isSame: boolean
}

/** `said` is by `nameKey`, and a later entry wins. */
export function rotaPeople(
  written: string[],
  workers: Table['workers'],
  said: [name: string, worker: number | null][]
): RotaPerson[] {
  const names = [...new Map(written.map((name) => [nameKey(name), name])).values()]
  const answers = new Map(said.filter(([, id]) => id === null || workers.some((w) => w.id === id)))
  return matchNames(names, workers).map(({ candidates, isSure }, at) => {
    const key = nameKey(names[at])
    const ids = candidates.map((position) => workers[position].id)
    const isSame = isSure && nameKey(workers[candidates[0]].name) === key
    const guess = isSure ? ids[0] : ids.length > 0 ? 'open' : null
    const worker = answers.has(key) && !isSame ? answers.get(key)! : guess
    return { written: names[at], worker, candidates: ids, isSame }
  })
}
