// Stored runs other than the one in hand: a shift's earlier logs, and what earlier shifts left open.
import { addDays } from '@shared/base/calendar'
import { Refusal } from '@shared/base/refusal'
import { urgentFirst } from '@shared/dispatch/events'
import type { HandoverTask, LogLine } from '@shared/dispatch/view'
import { USUAL_SHIFTS, type ShiftKey } from '@shared/rota/shift-types'
import { occasionOf } from '@shared/shift/shift'
import { Run } from '../dispatch/run'
import { noteLine } from '../dispatch/words'
import type { RunHead, RunStore } from '../store/runs'

/** Far enough back for a weekend, or for a shift that passed the offer by. */
const HANDOVER = { days: 7, shifts: 3 }

/** A log that does not replay counts as far as it does. */
export function pastRun(store: RunStore, id: number): { run: Run; isWhole: boolean } {
  const { start, entries } = store.load(id)
  const run = new Run(start)
  try {
    run.replay(entries)
    return { run, isWhole: true }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    // The entry that came out differently is in the log by now, and is not what happened.
    const sound = new Run(start)
    const last = run.entries.length - 1
    sound.replay(
      entries.slice(0, last + Number(run.entries[last]?.worker === entries[last]?.worker))
    )
    return { run: sound, isWhole: false }
  }
}

/** Version 0.1.0 began a new run for each change, and so does a log that no longer replays. */
export function earlierLines(store: RunStore, tableId: number, head: RunHead): LogLine[] {
  return store
    .list(tableId, { from: head.date, to: head.date })
    .filter(({ id, name }) => name === head.name && id < head.id)
    .flatMap(({ id }) => {
      const { run, isWhole } = pastRun(store, id)
      const lost = isWhole ? '' : 'The rest of this log could not be read. '
      const at = run.log.at(-1)?.at ?? store.load(id).entries[0].at
      return [...run.log, noteLine(at, 'Started again', `${lost}Tasks are numbered from 1 again.`)]
    })
}

export interface LeftOpen {
  id: number
  run: Run
  /** Those that no later shift has taken over or turned down. */
  tasks: HandoverTask[]
}

export function leftOpenBefore(store: RunStore, tableId: number, head: RunHead): LeftOpen[] {
  return store
    .list(tableId, { from: addDays(head.date, -HANDOVER.days), to: head.date })
    .filter((other) => comesBefore(other, head) && store.latest(tableId, other) === other.id)
    .slice(-HANDOVER.shifts)
    .flatMap(({ id, ...shift }) => {
      const { run, isWhole } = pastRun(store, id)
      return isWhole ? { id, run, tasks: openTasks(run, id, shift, store.declined(id)) } : []
    })
}

/** The urgent first, and then the oldest. */
export function inHandoverOrder(tasks: HandoverTask[]): HandoverTask[] {
  return tasks.toSorted((one, other) => urgentFirst(one, other) || one.since - other.since)
}

function openTasks(run: Run, id: number, shift: ShiftKey, declined: Set<number>): HandoverTask[] {
  return run.dispatcher.jobs.flatMap(({ state, worker }, arrival) =>
    (state === 'waiting' || state === 'given') && !declined.has(arrival)
      ? {
          ...run.openArrival(arrival),
          run: id,
          shift: occasionOf(shift),
          worker: worker === null ? '' : run.start.table.workers[worker].name
        }
      : []
  )
}

/** On one date, shifts with names of their own are in the order in which dispatch was started. */
function comesBefore(one: RunHead, other: RunHead): boolean {
  if (one.date !== other.date) return one.date < other.date
  if (one.name === other.name) return false
  const [first, second] = [one, other].map(({ name }) => USUAL_SHIFTS.indexOf(name))
  return first >= 0 && second >= 0 ? first < second : one.id < other.id
}
