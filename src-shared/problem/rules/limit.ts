// Each worker's load over the shift is at most `most`.
import { formatNumber } from '../../base/locale'
import { counted } from '../../base/names'
import { isOver } from '../periods'
import type { Problem } from '../problem'
import { groupedBy, type Kind } from './kind'
import {
  allowanceDoubts,
  allowanceOf,
  loadDetails,
  loadDoubts,
  loadOfPair,
  loadsOf,
  loadUnits,
  sizeOf
} from './load'
import type { Limit } from './schema'

/** For each worker, in units of load. Infinite for one who has no Budget, or no hours. */
export function limitsOf({ most }: Limit, { workers }: Problem): number[] {
  return workers.map((worker) => {
    const amount = typeof most === 'number' ? most : allowanceOf(worker, most)
    return amount === undefined ? Infinity : loadUnits(amount)
  })
}

export const limit: Kind<Limit> = {
  sentence({ load, most }) {
    const measure = load === 'cell' ? ', adding up their cells' : ''
    if (most === 'hours') return `Nobody gets more than their hours${measure}.`
    if (most === 'budget')
      return `Nobody gets more ${load === 'count' ? 'tasks ' : ''}than their Budget${measure}.`
    return load === 'count'
      ? `Nobody gets more than ${counted(most, 'task')}.`
      : `Nobody gets a load of more than ${formatNumber(most)}${measure}.`
  },

  breaches(rule, problem, plan) {
    const limits = limitsOf(rule, problem)
    // Apart, since a small load would vanish in a sum with a huge one.
    const [done, ahead] = [true, false].map((isPast) =>
      loadsOf(
        rule.load,
        problem,
        plan.filter(({ period }) => isOver(problem, period) === isPast)
      )
    )
    return groupedBy(
      plan.filter(({ worker }) => ahead[worker] > Math.max(limits[worker] - done[worker], 0)),
      ({ worker }) => worker
    )
  },

  barriers(rule, problem, plan) {
    const { load } = rule
    const [limits, loadOf] = [limitsOf(rule, problem), loadOfPair(load, problem)]
    const room = loadsOf(load, problem, plan).map((own, at) => Math.max(0, limits[at] - own))
    return [{ kind: 'room', stops: (pair) => loadOf(pair) > room[pair.worker], load, limits, room }]
  },

  details: ({ load, most }) => loadDetails(load, typeof most === 'number' ? undefined : most),

  doubts(rule, problem) {
    const { load, most } = rule
    const doubts = loadDoubts(load, problem)
    if (typeof most !== 'number') doubts.push(...allowanceDoubts(most, problem, 'without-limit'))
    const sizes = problem.tasks.flatMap((task) => sizeOf(task) || [])
    const largest = Math.max(...limitsOf(rule, problem).filter(Number.isFinite))
    if (
      load === 'size' &&
      sizes.length > 0 &&
      largest > 0 &&
      sizes.every((size) => loadUnits(size) > largest)
    )
      doubts.push({ kind: 'all-too-large' })
    return doubts
  }
}
