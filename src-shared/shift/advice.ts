// What to do about an empty place, the best way first.
import { ofPeriod, placeCount } from '../problem/periods'
import { costSign, placesIn, PLAIN_DAY, samePair, type Pair } from '../problem/problem'
import { cellOf } from '../problem/row'
import { ruleFault } from '../problem/rules/rule'
import type { Table } from '../table/table'
import type { Plan } from './plan'
import { leaveOn, missingIds, type Due, type ShiftSetup } from './shift'
import { absentDuring, isCause, type Shortfall } from './shortfall'

export type Advice =
  /** With a `task` where a rule is the cause, and so their level on it may be why they help. */
  | { kind: 'call'; workers: number[]; task: number | null }
  /** A rule leaves the place empty for want of one of these, who are sick or on leave. */
  | { kind: 'replace'; workers: number[]; task: number }
  | { kind: 'take-more'; worker: number }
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

export function availabilityOn(view: ShiftSetup & { elsewhere: [number, string][] }): Availability {
  const { shift, leave } = view
  const onLeave = leave.filter(({ worker }) => leaveOn(view, worker)).map(({ worker }) => worker)
  const dueAs = (as: Due['as']): number[] =>
    shift.due.workers.flatMap((due) => (due.as === as ? due.worker : []))
  return {
    unavailable: new Set([...missingIds(view), ...shift.out, ...onLeave, ...dueAs('leave')]),
    working: new Set([...view.elsewhere.map(([worker]) => worker), ...dueAs('elsewhere')])
  }
}

const ALL_FREE: Availability = { unavailable: new Set(), working: new Set() }

export function adviceFor(
  table: Table,
  plan: Plan,
  shortfall: Shortfall,
  who = ALL_FREE
): Advice[] {
  const { remedies, reason, empty } = shortfall
  const [returns, learners] = ['call', 'train'].map((kind) =>
    remedies.flatMap((one) => (one.kind === kind ? one.worker : []))
  )
  const [task, isByRule] = [empty[0], 'chain' in reason]
  const toCall = bestToCall(table, returns, empty, who)
  const ways: Advice[] = []
  if (toCall.length > 0) ways.push({ kind: 'call', workers: toCall, task: isByRule ? task : null })
  // Removing a pin, a bar or an expiry is quicker than training or borrowing.
  else if (!remedies.some(isCause)) {
    if (isByRule && returns.length > 0) ways.push({ kind: 'replace', workers: returns, task })
    if (learners.length > 0) ways.push({ kind: 'train', workers: learners, task })
    else if (['too-few', 'overlap', 'total'].includes(reason.kind)) ways.push({ kind: 'borrow' })
  }
  const worker = workerToTakeMore(table, plan, shortfall)
  if (worker === undefined) return ways
  return placeCount(table) >= SEVERAL_EACH * plan.proven.filled
    ? [{ kind: 'take-more', worker }, ...ways.filter(({ kind }) => kind !== 'borrow')]
    : [...ways, { kind: 'take-more', worker }]
}

/** First those who are off that day, and of them those who can step straight into the empty place. */
function bestToCall(
  table: Table,
  workers: number[],
  empty: number[],
  { working, unavailable }: Availability
): number[] {
  const sign = costSign(table.settings.goal)
  const ranked = workers
    .filter((at) => !unavailable.has(table.workers[at].id))
    .map((worker) => ({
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
function workerToTakeMore(table: Table, plan: Plan, shortfall: Shortfall): number | undefined {
  const { empty, workers, reason } = shortfall
  const { bars } = table.day ?? PLAIN_DAY
  const out = new Set(absentDuring(table, shortfall))
  const room = table.workers.reduce((sum, one, at) => sum + (out.has(at) ? 0 : one.capacity), 0)
  const period = shortfall.periods?.[0]
  const own = ofPeriod(plan.assignments, period ?? 0)
  if (placesIn(own) < room) return undefined
  const taken = table.settings.repeats ? bars : [...bars, ...own]
  const meetsRules = (pair: Pair): boolean =>
    own.some((one) => samePair(one, pair)) ||
    !ruleFault(table, [...plan.assignments, { ...pair, count: 1, period }])
  return [...workers, ...(reason.kind === 'too-few' ? reason.neededElsewhere : [])].find((worker) =>
    empty.some(
      (task) =>
        cellOf(table.rows[worker], task) !== null &&
        !taken.some((pair) => samePair(pair, { worker, task })) &&
        meetsRules({ worker, task })
    )
  )
}
