// What giving a task to someone else comes to, beyond the move itself.
import { counted, listed } from '@shared/base/names'
import { changesBetween } from '@shared/problem/moves'
import type { Assignment } from '@shared/problem/problem'
import { loadsOf } from '@shared/problem/rules/load'
import { ruleFault } from '@shared/problem/rules/rule'
import { withMove, type HandMove } from '@shared/shift/hand-move'
import type { Table } from '@shared/table/table'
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

/** One for all the tasks that go the same way. */
function changeSentences({ workers, tasks }: Table, changes: Assignment[]): string[] {
  const ways = new Map<string, { from: string; to: string; names: string[] }>()
  for (const task of new Set(changes.map(({ task }) => task))) {
    const [from, to] = [-1, 1].map((sign) =>
      listed(
        changes.flatMap((one) =>
          one.task === task && one.count * sign > 0 ? workers[one.worker].name : []
        )
      )
    )
    const key = `${from}\n${to}`
    ways.set(key, { from, to, names: [...(ways.get(key)?.names ?? []), tasks[task].name] })
  }
  return [...ways.values()].map(({ from, to, names }) => {
    const all = listed(names, Infinity)
    const [comes, is, goes, was] =
      names.length > 1 ? ['come', 'are', 'go', 'were'] : ['comes', 'is', 'goes', 'was']
    if (!to) return `${all} ${comes} off ${from}, and ${is} left over.`
    return from
      ? `${all} ${goes} from ${from} to ${to}.`
      : `${all} ${was} left over, and ${goes} to ${to}.`
  })
}

export function consequencesOf(
  table: Table,
  measure: Measure,
  move: HandMove,
  before: Assignment[],
  after: Assignment[]
): Consequences {
  const bare = withMove(before, move)
  const others = changeSentences(table, changesBetween(bare, after))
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
