// A run in plain words: why a worker was chosen, and what the policy promises.
import { listed } from '@shared/base/names'
import { isArrival, type DispatchEvent } from '@shared/dispatch/events'
import { POLICY_WORDS } from '@shared/dispatch/policies'
import type { LogLine } from '@shared/dispatch/view'
import { expiredPairs, ranOutSentences } from '@shared/table/expiry'
import type { Dispatcher } from './dispatcher'
import type { Choice } from './policy'
import type { Cause, Departure, Start } from './run-state'

const WHAT: Record<DispatchEvent['kind'], string> = {
  arrive: 'Given',
  'one-off': 'Given',
  offer: 'Given after waiting',
  override: 'Overridden',
  finish: 'Finished',
  void: 'Voided',
  leave: 'Left',
  join: 'Joined',
  pause: 'On a break',
  resume: 'Back',
  reopen: 'Open again',
  requeue: 'Waiting again',
  'hand-over': 'Handed over'
}

const DEPARTURES: Record<Departure, string> = {
  leave: 'someone left',
  join: 'someone joined',
  pause: 'someone took a break',
  resume: 'someone came back from a break',
  reopen: 'a Done or Void was taken back',
  requeue: 'a task was put back to wait',
  'hand-over': 'a task was handed over',
  change: 'the method, the table or a bar changed during the shift',
  finish: 'someone finished a task and came free',
  void: 'a task was voided',
  offer: 'a waiting task was given later',
  override: 'a decision was overridden',
  'large bid': 'a task was larger than any that the table knows'
}

/** For an event that has just been applied. */
export function logLine(
  run: Dispatcher,
  event: DispatchEvent,
  choice: Choice,
  at: number
): LogLine {
  const isNew = isArrival(event)
  const arrival = isNew ? run.jobs.length - 1 : 'arrival' in event ? event.arrival : null
  return {
    at,
    what: isNew && choice.worker === null ? 'Waiting' : WHAT[event.kind],
    arrival,
    ...(arrival !== null && run.jobs[arrival].ticket),
    task: arrival === null ? '' : run.jobs[arrival].demand.name,
    worker: choice.worker === null ? '' : run.runTable.table.workers[choice.worker].name,
    reason:
      isNew || event.kind === 'offer'
        ? reasonFor(run, arrival!, choice) +
          sizeOf(run, arrival!, choice) +
          ranOut(run, arrival!, choice) +
          barred(run, arrival!, choice) +
          (isNew && event.from ? ` Handed over from ${event.from.shift}.` : '')
        : remarkOn(event)
  }
}

function remarkOn(event: DispatchEvent): string {
  if (event.kind === 'override') return 'Your choice.'
  if (event.kind === 'reopen') return 'It was closed by mistake.'
  if (event.kind === 'requeue') return 'Its worker was not free after all.'
  return event.kind === 'hand-over' ? `To ${event.to}.` : ''
}

/** A line about the run as a whole. */
export function noteLine(at: number, what: string, reason: string): LogLine {
  return { at, what, arrival: null, task: '', worker: '', reason }
}

export function changeLine(at: number, earlier: Start, { rule }: Start, cause: Cause): LogLine {
  const { policy, overrun, usePlan } = earlier.rule
  if (policy !== rule.policy || overrun !== rule.overrun || usePlan !== rule.usePlan) {
    const options = [
      POLICY_WORDS[rule.policy].name,
      ...(rule.overrun ? ['with overruns'] : []),
      ...(rule.usePlan ? ['beside the published plan'] : [])
    ]
    return noteLine(at, 'Method changed', `Now: ${options.join(', ')}.`)
  }
  return noteLine(at, cause === 'bars' ? 'Bars changed' : 'Table changed', 'Open tasks are kept.')
}

function sizeOf(run: Dispatcher, arrival: number, { worker }: Choice): string {
  return worker === null ? '' : run.policy.room.words.uses(run.jobs[arrival].demand, worker)
}

/** Why a task waits although someone who is in used to do it. */
function ranOut({ runTable, jobs, isIn }: Dispatcher, arrival: number, { worker }: Choice): string {
  const { task } = jobs[arrival].demand
  if (worker !== null || task === undefined) return ''
  const expired = expiredPairs(runTable.table, [task]).filter((pair) => isIn[pair.worker])
  return ['', ...ranOutSentences(runTable.table, expired, 3)].join(' ')
}

function barred({ runTable, jobs, isIn }: Dispatcher, arrival: number, { worker }: Choice): string {
  if (worker !== null) return ''
  const names = (runTable.terms.bars ?? [])
    .filter((bar) => bar.task === jobs[arrival].demand.task && isIn[bar.worker])
    .map((bar) => runTable.table.workers[bar.worker].name)
  return names.length > 0 ? ` Barred from it on this shift: ${listed(names, 3)}.` : ''
}

function reasonFor(
  { policy, jobs, isIn, onBreak }: Dispatcher,
  arrival: number,
  { candidates }: Choice
): string {
  const { free, full } = policy.room.words
  if (candidates > 1) return `${policy.reason}, of ${candidates} who are able and ${free}.`
  if (candidates === 1) return `The only one who is able and ${free}.`
  const able = jobs[arrival].demand.able.tasks
  if (able.length === 0) return 'Nobody can do it.'
  if (!able.some((worker) => isIn[worker]))
    return `Everyone who can do it is out${able.some((worker) => onBreak.has(worker)) ? ' or on a break' : ''}.`
  return full
}

/** The command line has the words of the literature, and the window those of a shift lead. */
const VOCABULARY = {
  reference: {
    policy: 'policy',
    average: 'On average over draws,',
    ofBest: 'that hindsight could',
    best: 'hindsight'
  },
  plain: {
    policy: 'method',
    average: 'On average, this method',
    ofBest: 'that would be possible if all tasks were known beforehand',
    best: 'the dashed line'
  }
}

export function promiseOf(
  run: Dispatcher,
  vocabulary: keyof typeof VOCABULARY = 'reference'
): string {
  const words = VOCABULARY[vocabulary]
  const promise = run.policy.promise(run)
  if (promise.kind === 'none')
    return `This ${words.policy} comes with no guarantee of how many tasks it serves.`
  if (promise.kind === 'needs overruns')
    return `No guarantee, because tasks must fit the budgets. Compare with ${words.best} to see how it went.`
  if (run.departure)
    return `No guarantee is claimed any more, because ${DEPARTURES[run.departure]}.`
  const percent = Math.floor(100 * promise.share)
  if (promise.kind === 'on average')
    return `${words.average} serves at least ${percent}% of the ${promise.of} ${words.ofBest}. A single shift may do worse.`
  return percent > 0
    ? `Guaranteed to use at least ${percent}% of the budget ${words.ofBest}.`
    : 'No guarantee: one task can take a whole budget.'
}
