// What to do about an empty place, the best way first.
import { ofPeriod, placeCount } from '../problem/periods'
import { placesIn, PLAIN_DAY, samePair, type Pair } from '../problem/problem'
import { cellOf } from '../problem/row'
import { ruleFault } from '../problem/rules/rule'
import type { StandIn } from '../rota/stretch'
import type { Table } from '../table/table'
import type { Plan } from './plan'
import { absentDuring, isCause, type Shortfall } from './shortfall'
import { bestStandIns, type Candidate } from './staffing'

export type Advice =
  /** With a `task` where a rule is the cause, and so their level on it may be why they help. */
  | { kind: 'call'; people: Candidate[]; task: number | null }
  /** They are free and could fill it, but need their rest or are at their hours. */
  | { kind: 'tired'; people: Candidate[] }
  /** A rule leaves the place empty for want of one of these, who are away or on another shift. */
  | { kind: 'replace'; workers: number[]; task: number }
  | { kind: 'take-more'; worker: number }
  | { kind: 'train'; workers: number[]; task: number }
  /** Nobody in the table can help today. */
  | { kind: 'borrow' }

/** With this many places for each that can be taken, people are evidently meant to take several. */
const SEVERAL_EACH = 1.5

const UNKNOWN_WEEK: StandIn = { breaks: null, shifts: 1, minutes: null }

/** `standIns` is by id, and has those who are free. The command line has none, and takes all for free. */
export function adviceFor(
  table: Table,
  plan: Plan,
  shortfall: Shortfall,
  standIns?: Map<number, StandIn>
): Advice[] {
  const { remedies, reason, empty } = shortfall
  const [returns, learners] = ['call', 'train'].map((kind) =>
    remedies.flatMap((one) => (one.kind === kind ? one.worker : []))
  )
  const [task, isByRule] = [empty[0], 'chain' in reason]
  const candidates = returns.flatMap((worker) => {
    const standIn = standIns ? standIns.get(table.workers[worker].id) : UNKNOWN_WEEK
    return standIn ? { worker, standIn } : []
  })
  const toCall = bestStandIns(table, candidates, empty)
  const ways: Advice[] = []
  if (toCall.length > 0) ways.push({ kind: 'call', people: toCall, task: isByRule ? task : null })
  // Removing a pin, a bar or an expiry is quicker than training or borrowing.
  else if (!remedies.some(isCause)) {
    if (candidates.length > 0) ways.push({ kind: 'tired', people: candidates })
    else if (isByRule && returns.length > 0) ways.push({ kind: 'replace', workers: returns, task })
    if (learners.length > 0) ways.push({ kind: 'train', workers: learners, task })
    else if (['too-few', 'overlap', 'total'].includes(reason.kind)) ways.push({ kind: 'borrow' })
  }
  const worker = workerToTakeMore(table, plan, shortfall)
  if (worker === undefined) return ways
  return placeCount(table) >= SEVERAL_EACH * plan.proven.filled
    ? [{ kind: 'take-more', worker }, ...ways.filter(({ kind }) => kind !== 'borrow')]
    : [...ways, { kind: 'take-more', worker }]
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
