// What to do about an empty place, the best way first.
import type { ShiftView } from '@shared/ipc'
import { PLAIN_DAY, samePair } from '@shared/model/day'
import type { Shortfall } from '@shared/model/plan'
import { leaveOn, missingIds, type Due } from '@shared/model/shift'
import { placeCount } from '@shared/model/periods'
import { cellOf } from '@shared/model/table'
import { anyOf } from '@shared/words/lists'
import { emptyTasks } from '@shared/words/shortfall'
import type { Solved } from '../app/table-state.svelte'

export type Advice =
  | { kind: 'call'; workers: number[] }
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
  if (toCall.length > 0) ways.push({ kind: 'call', workers: toCall })
  // Removing a pin, a bar or an expiry is quicker than training or borrowing.
  else if (shortfall.causes.length === 0)
    ways.push(
      learners.length > 0 ? { kind: 'train', workers: learners, task: skill } : { kind: 'borrow' }
    )

  const worker = workerToTakeMore(solved, shortfall, empty)
  if (worker === undefined) return ways
  return placeCount(table) >= SEVERAL_EACH * plan.proven.filled
    ? [{ kind: 'capacity', worker }, ...ways.filter(({ kind }) => kind !== 'borrow')]
    : [...ways, { kind: 'capacity', worker }]
}

/** First those who are off that day, and of them those who can step straight into the empty place. */
function bestToCall(
  { table }: Solved,
  workers: number[],
  empty: number[],
  { working }: Availability
): number[] {
  const sign = table.settings.goal === 'cost' ? 1 : -1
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
  const { absent, bars } = table.day ?? PLAIN_DAY
  const out = new Set(absent)
  const room = table.workers.reduce((sum, one, at) => sum + (out.has(at) ? 0 : one.capacity), 0)
  if (plan.proven.filled < room) return undefined
  const taken = table.settings.repeats ? bars : [...bars, ...plan.assignments]
  return [...shortfall.workers, ...shortfall.neededElsewhere].find((worker) =>
    empty.some(
      (task) =>
        cellOf(table.rows[worker], task) !== null &&
        !taken.some((pair) => samePair(pair, { worker, task }))
    )
  )
}

export function adviceSentence({ table }: Solved, advice: Advice): string {
  const names = (workers: number[]): string => anyOf(workers.map((at) => table.workers[at].name))
  switch (advice.kind) {
    case 'call':
      return `Call in ${names(advice.workers)}.`
    case 'capacity':
      return 'If one person can take several tasks, raise their Capacity.'
    case 'train':
      return `Train ${names(advice.workers)} on ${table.tasks[advice.task].name}.`
    case 'borrow':
      return 'Borrow someone from another team, or make do with fewer.'
  }
}
