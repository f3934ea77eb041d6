// Replays a day under each policy, so that a team can choose on its own data.
import { isArrival, type DispatchEvent } from '@shared/dispatch/events'
import { POLICIES } from '@shared/dispatch/policies'
import type { Comparison } from '@shared/dispatch/view'
import { cellOf } from '@shared/problem/row'
import { Dispatcher } from './dispatcher'
import { ONLINE_POLICIES } from './policies'
import type { PolicySettings } from './run-state'
import type { RunTable } from './run-table'
import { servedBy, weightOf } from './value'

const TRIALS = { least: 10, most: 200 }
/** About how many workers are looked at over all the trials of one policy. */
const WORK = 50_000_000

/** `budget` takes part only where every arrival has a bid and somebody a budget. */
export function comparePolicies(
  runTable: RunTable,
  rule: PolicySettings,
  events: DispatchEvent[]
): Comparison[] {
  const demands = events.filter(isArrival).map((arrival) => runTable.demandOf(arrival))
  const policies = POLICIES.filter((policy) =>
    ONLINE_POLICIES[policy].room.suits(runTable, demands)
  )
  const affordable = Math.floor(WORK / (events.length * runTable.table.workers.length + 1))
  return policies.map((policy) => {
    const { drawsLots } = ONLINE_POLICIES[policy]
    const trials = drawsLots ? Math.min(Math.max(affordable, TRIALS.least), TRIALS.most) : 1
    const results = Array.from({ length: trials }, (_, trial) => {
      const run = replay(
        new Dispatcher(runTable, { ...rule, policy, seed: rule.seed + trial }),
        events
      )
      const total = run.jobs.reduce(
        (sum, { demand, worker }) => sum + (worker === null ? 0 : cellOf(demand.able, worker)!),
        0
      )
      return { served: servedBy(run), total, weight: Number(weightOf(run)), ...sharesOf(run) }
    })
    const mean = (field: keyof (typeof results)[number]): number =>
      results.reduce((sum, result) => sum + result[field], 0) / trials
    const served = results.map((result) => result.served)
    return {
      policy,
      trials,
      served: { least: Math.min(...served), mean: mean('served'), most: Math.max(...served) },
      each: { least: mean('least'), most: mean('most'), none: mean('none') },
      total: mean('total'),
      weight: mean('weight')
    }
  })
}

function sharesOf({ given, wasIn }: Dispatcher): Comparison['each'] {
  const counts = given.filter((_, worker) => wasIn[worker]).map(({ size }) => size)
  const most = Math.max(0, ...counts)
  return { least: Math.min(most, ...counts), most, none: counts.filter((count) => !count).length }
}

/** Overrides belong to the real day, and are left out. Waiting tasks are given as soon as they can be. */
function replay(run: Dispatcher, events: DispatchEvent[]): Dispatcher {
  // Done in the real shift while they wait here. No later event would free whoever gets them.
  const overdue = new Set<number>()
  for (const event of events) {
    if (event.kind === 'override' || event.kind === 'offer') continue
    if (event.kind === 'finish' && run.jobs[event.arrival].state !== 'given') {
      overdue.add(event.arrival)
      continue
    }
    run.apply(event)
    if (isArrival(event)) continue
    for (const arrival of run.queue()) {
      if (run.choiceFor(arrival).worker === null) continue
      run.apply({ kind: 'offer', arrival })
      if (overdue.delete(arrival)) run.apply({ kind: 'finish', arrival })
    }
  }
  return run
}
