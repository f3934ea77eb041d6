// What to do about an empty place.
import { anyOf, byCount, listed } from '../base/names'
import { detailOf } from '../problem/details'
import type { Problem } from '../problem/problem'
import { cellOf } from '../problem/row'
import type { Advice } from '../shift/advice'
import type { Cause } from '../shift/shortfall'
import { isListed, KIND_DETAIL } from '../shift/task-list'
import { skillOf } from '../table/expiry'
import type { Table, Task } from '../table/table'
import { levelOfPair } from './amounts'
import { remarked, standInsText, whyNotText } from './rota'

/** Nobody is trained on room 124, but on its kind. */
function skillName(task: Task): string {
  return String((isListed(task.id) && detailOf(task, KIND_DETAIL)) || task.name)
}

export function adviceSentence(table: Table, advice: Advice): string {
  const names = (workers: number[]): string => anyOf(workers.map((at) => table.workers[at].name))
  const levelOf = (worker: number, task: number | null): string =>
    (task !== null &&
      cellOf(table.rows[worker], task) !== null &&
      levelOfPair(table, { worker, task })) ||
    ''
  const withLevels = ({ workers, task }: { workers: number[]; task: number }): string =>
    anyOf(workers.map((at) => remarked(table.workers[at].name, levelOf(at, task))))
  switch (advice.kind) {
    case 'call':
      return `Call in ${standInsText(table, advice.people, (worker) => levelOf(worker, advice.task))}.`
    case 'tired':
      return `Not to be called in: ${listed(
        advice.people.map(({ worker, standIn }) =>
          remarked(table.workers[worker].name, whyNotText(standIn))
        ),
        3
      )}.`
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
