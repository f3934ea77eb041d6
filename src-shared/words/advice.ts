// What to do about an empty place.
import { anyOf, byCount } from '../base/names'
import { detailOf } from '../problem/details'
import type { Problem } from '../problem/problem'
import { cellOf } from '../problem/row'
import type { Advice } from '../shift/advice'
import type { Cause } from '../shift/shortfall'
import { isListed, KIND_DETAIL } from '../shift/task-list'
import { skillOf } from '../table/expiry'
import type { Table, Task } from '../table/table'
import { levelOfPair } from './amounts'

/** Nobody is trained on room 124, but on its kind. */
function skillName(task: Task): string {
  return String((isListed(task.id) && detailOf(task, KIND_DETAIL)) || task.name)
}

export function adviceSentence(table: Table, advice: Advice): string {
  const names = (workers: number[]): string => anyOf(workers.map((at) => table.workers[at].name))
  const withLevels = ({ workers, task }: { workers: number[]; task: number | null }): string =>
    anyOf(
      workers.map((worker) => {
        const level = task !== null && levelOfPair(table, { worker, task })
        const isAble = level && cellOf(table.rows[worker], task) !== null
        return `${table.workers[worker].name}${isAble ? ` (${level})` : ''}`
      })
    )
  switch (advice.kind) {
    case 'call':
      return `Call in ${withLevels(advice)}.`
    case 'replace':
      return byCount(
        advice.workers.length,
        `Borrow someone to stand in for ${withLevels(advice)}, who is out.`,
        `Borrow someone to stand in for ${withLevels(advice)}, who are out.`
      )
    case 'take-more':
      return 'If one person can take several tasks, raise their Capacity.'
    case 'train':
      return `Train ${names(advice.workers)} on ${skillName(table.tasks[advice.task])}.`
    case 'borrow':
      return 'Borrow someone from another team, or make do with fewer.'
  }
}

/** As a button says it. */
export function removeCauseLabel(problem: Problem, cause: Cause): string {
  const { workers, tasks } = problem
  const { name } = workers[cause.worker]
  if (cause.kind === 'capacity') return `Give ${name} a capacity of 1`
  const task = tasks[cause.task].name
  if (cause.kind === 'expiry') return `Renew ${skillOf(problem, cause)}…`
  return cause.kind === 'pin' ? `Unpin ${name} from ${task}` : `Allow ${name} on ${task}`
}
