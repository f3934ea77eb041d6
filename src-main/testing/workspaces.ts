import { makePlan, recheck } from '../solver/make-plan'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { Workspace } from '../workspace/workspace'

/** Stores, by default in memory, and workspaces on them that solve at once. `now` has the latest revision, problem and plan. */
export function solvingWorkspaces(database = openDatabase(':memory:')) {
  const stores = storesOf(database)
  const now = { revision: 0 }
  const solve = (revision, { problem, stored }) =>
    Object.assign(now, {
      revision,
      problem,
      plan: stored ? recheck(problem, stored) : makePlan(problem).plan
    })
  const start = () => new Workspace(stores, { solve, planAt: () => now.plan, cancel() {} })
  return { stores, now, start }
}
