// What giving a task to someone else comes to, beyond the move itself.
import { withMove, type HandMove } from '@shared/model/hand-move'
import { changesBetween } from '@shared/model/moves'
import type { Table } from '@shared/model/table'
import type { Assignment } from '@shared/proof/proof'
import { loadsOf } from '@shared/rules/load'
import { ruleFault } from '@shared/rules/rule'
import { counted, listed } from '@shared/words/lists'
import { loadNumber, loadWithUnit, type Measure } from '@shared/words/loads'

export interface Consequences {
  /** The capacity or rule that the move would break if nothing else changed. */
  cause: string | null
  others: string[]
  loads: string[]
}

function capacityFault({ workers }: Table, plan: Assignment[], at: number): string | null {
  const { name, capacity } = workers[at]
  const taken = plan.reduce((sum, { worker, count }) => sum + (worker === at ? count : 0), 0)
  return taken > capacity ? `${name} has a capacity of ${counted(capacity, 'task')}.` : null
}

export function consequencesOf(
  table: Table,
  measure: Measure,
  move: HandMove,
  before: Assignment[],
  after: Assignment[]
): Consequences {
  const bare = withMove(before, move)
  const changes = changesBetween(bare, after)
  const others = [...new Set(changes.map(({ task }) => task))].map((task) => {
    const [from, to] = [-1, 1].map((sign) =>
      listed(
        changes.flatMap((one) =>
          one.task === task && one.count * sign > 0 ? table.workers[one.worker].name : []
        )
      )
    )
    const { name } = table.tasks[task]
    if (!to) return `${name} comes off ${from}, and is left over.`
    return from
      ? `${name} goes from ${from} to ${to}.`
      : `${name} was left over, and goes to ${to}.`
  })
  const [was, is] = [before, after].map((plan) => loadsOf(measure.load, table, plan))
  const workers = new Set([move.to, move.from ?? move.to, ...table.workers.keys()])
  return {
    cause:
      others.length > 0 ? (capacityFault(table, bare, move.to) ?? ruleFault(table, bare)) : null,
    others,
    loads: [...workers]
      .filter((at) => was[at] !== is[at])
      .map(
        (at) =>
          `${table.workers[at].name}: from ${loadNumber(was[at])} to ${loadWithUnit(is[at], measure)}`
      )
  }
}
