// What to do about an empty place, the best way first.
import { anyOf } from '@shared/base/names'
import type { ShiftView } from '@shared/ipc/ipc'
import { detailOf } from '@shared/problem/details'
import { ofPeriod, placeCount } from '@shared/problem/periods'
import { costSign, PLAIN_DAY, samePair, type Pair } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import { ruleFault } from '@shared/problem/rules/rule'
import type { Shortfall } from '@shared/shift/plan'
import { leaveOn, missingIds, type Due } from '@shared/shift/shift'
import { isListed, KIND_DETAIL } from '@shared/shift/task-list'
import type { Task } from '@shared/table/table'
import { levelOfPair } from '@shared/words/amounts'
import { absentDuring } from '@shared/words/plan'
import { emptyTasks } from '@shared/words/shortfall'
import type { Solved } from '../../app/table-state.svelte'

export type Advice =
  /** With a `task` where a rule is the cause, and so their level on it may be why they help. */
  | { kind: 'call'; workers: number[]; task?: number }
  /** A rule leaves the place empty for want of one of these, who are sick or on leave. */
  | { kind: 'replace'; workers: number[]; task: number }
  | { kind: 'capacity'; worker: number }
  | { kind: 'train'; workers: number[]; task: number }
  /** Nobody in the table can help today. */
  | { kind: 'borrow' }

/** By id. */
export interface Availability {
  /** Sick or on leave, whichever crew they are of. */
  unavailable: Set<number>
  /** On another shift that day. */
  working: Set<number>
}

/** With this many places for each that can be taken, people are evidently meant to take several. */
const SEVERAL_EACH = 1.5

export function availabilityOn(view: ShiftView): Availability {
  const { shift, leave } = view
  const onLeave = leave.filter(({ worker }) => leaveOn(view, worker)).map(({ worker }) => worker)
  const dueAs = (as: Due['as']): number[] =>
    shift.due.workers.flatMap((due) => (due.as === as ? due.worker : []))
  return {
    unavailable: new Set([...missingIds(view), ...shift.out, ...onLeave, ...dueAs('leave')]),
    working: new Set([...view.elsewhere.map(([worker]) => worker), ...dueAs('elsewhere')])
  }
}

export function adviceFor(solved: Solved, shortfall: Shortfall, who: Availability): Advice[] {
  const { table, plan } = solved
  const { returns, learners, skill } = shortfall.remedies
  const empty = emptyTasks(table, plan, shortfall)
  const isUnavailable = (worker: number): boolean => who.unavailable.has(table.workers[worker].id)
  const toCall = bestToCall(
    solved,
    returns.filter((one) => !isUnavailable(one)),
    empty,
    who
  )
  const ways: Advice[] = []
  if (toCall.length > 0)
    ways.push({ kind: 'call', workers: toCall, ...(shortfall.obstacle && { task: skill }) })
  // Removing a pin, a bar or an expiry is quicker than training or borrowing.
  else if (shortfall.causes.length === 0) {
    if (shortfall.obstacle && returns.length > 0)
      ways.push({ kind: 'replace', workers: returns, task: skill })
    if (learners.length > 0) ways.push({ kind: 'train', workers: learners, task: skill })
    else if (lacksPeople(shortfall)) ways.push({ kind: 'borrow' })
  }

  const worker = workerToTakeMore(solved, shortfall, empty)
  if (worker === undefined) return ways
  return placeCount(table) >= SEVERAL_EACH * plan.proven.filled
    ? [{ kind: 'capacity', worker }, ...ways.filter(({ kind }) => kind !== 'borrow')]
    : [...ways, { kind: 'capacity', worker }]
}

function lacksPeople({ obstacle, shortage }: Shortfall): boolean {
  return shortage ? shortage.kind === 'overlap' || shortage.kind === 'total' : !obstacle
}

/** First those who are off that day, and of them those who can step straight into the empty place. */
function bestToCall(
  { table }: Solved,
  workers: number[],
  empty: number[],
  { working }: Availability
): number[] {
  const sign = costSign(table.settings.goal)
  const ranked = workers.map((worker) => ({
    worker,
    isWorking: Number(working.has(table.workers[worker].id)),
    cost: empty.reduce((least, task) => {
      const cell = cellOf(table.rows[worker], task)
      return cell === null ? least : Math.min(least, sign * cell)
    }, Number.MAX_VALUE)
  }))
  ranked.sort((a, b) => a.isWorking - b.isWorking || a.cost - b.cost)
  return ranked.map(({ worker }) => worker)
}

/** Only while everyone who is in is at their capacity: a second task is no advice beside idle hands. */
function workerToTakeMore(
  { table, plan }: Solved,
  shortfall: Shortfall,
  empty: number[]
): number | undefined {
  const { bars } = table.day ?? PLAIN_DAY
  const out = new Set(absentDuring(table, shortfall))
  const room = table.workers.reduce((sum, one, at) => sum + (out.has(at) ? 0 : one.capacity), 0)
  const period = shortfall.periods?.[0]
  const own = ofPeriod(plan.assignments, period ?? 0)
  if (own.reduce((sum, { count }) => sum + count, 0) < room) return undefined
  const taken = table.settings.repeats ? bars : [...bars, ...own]
  const meetsRules = (pair: Pair): boolean =>
    own.some((one) => samePair(one, pair)) ||
    !ruleFault(table, [...plan.assignments, { ...pair, count: 1, period }])
  return [...shortfall.workers, ...shortfall.neededElsewhere].find((worker) =>
    empty.some(
      (task) =>
        cellOf(table.rows[worker], task) !== null &&
        !taken.some((pair) => samePair(pair, { worker, task })) &&
        meetsRules({ worker, task })
    )
  )
}

/** Nobody is trained on room 124, but on its kind. */
function skillName(task: Task): string {
  return String((isListed(task.id) && detailOf(task, KIND_DETAIL)) || task.name)
}

export function adviceSentence({ table }: Solved, advice: Advice): string {
  const names = (workers: number[]): string => anyOf(workers.map((at) => table.workers[at].name))
  const withLevels = ({ workers, task }: { workers: number[]; task?: number }): string =>
    anyOf(
      workers.map((worker) => {
        const level = task !== undefined && levelOfPair(table, { worker, task })
        const isAble = level && cellOf(table.rows[worker], task) !== null
        return `${table.workers[worker].name}${isAble ? ` (${level})` : ''}`
      })
    )
  switch (advice.kind) {
    case 'call':
      return `Call in ${withLevels(advice)}.`
    case 'replace':
      return `Borrow someone to stand in for ${withLevels(advice)}, who ${advice.workers.length > 1 ? 'are' : 'is'} out.`
    case 'capacity':
      return 'If one person can take several tasks, raise their Capacity.'
    case 'train':
      return `Train ${names(advice.workers)} on ${skillName(table.tasks[advice.task])}.`
    case 'borrow':
      return 'Borrow someone from another team, or make do with fewer.'
  }
}
