// A worker's next task starts no sooner than `gap` minutes after the last one's To, and all lie
// within the worker's own From and To. A task with no times goes with any.
import { DAY_MINUTES, dayStart, isDuring, onClock, type Span } from '../../base/clock'
import { counted } from '../../base/names'
import { spanOf, timeOf } from '../details'
import { isOver } from '../periods'
import type { Pair, Problem } from '../problem'
import { groupedBy, type Breach, type Kind } from './kind'
import type { NoOverlap } from './schema'
import { TIME_NAMES, timeDoubts } from './times'

/** For each task, the time for which it takes up its worker, with the gap. */
export function busySpans({ gap = 0 }: NoOverlap, { tasks }: Problem): (Span | null)[] {
  return tasks.map(spanOf).map((span) => span && { from: span.from, to: span.to + gap })
}

/** Where a worker has only a From or only a To, the other end is that of the working day. */
export function hoursOf({ workers, tasks }: Problem): ({ from: number; length: number } | null)[] {
  const start = dayStart(tasks.map(spanOf).filter((span) => span !== null)) ?? 0
  return workers.map((worker) => {
    const [from, to] = [timeOf(worker, 'from'), timeOf(worker, 'to')]
    if (from === null && to === null) return null
    return { from: from ?? start, length: onClock((to ?? start) - (from ?? start)) || DAY_MINUTES }
  })
}

export function outsideHours(problem: Problem): (pair: Pair) => boolean {
  const [hours, spans] = [hoursOf(problem), problem.tasks.map(spanOf)]
  return ({ worker, task }) => {
    const [own, span] = [hours[worker], spans[task]]
    return (
      own !== null &&
      span !== null &&
      onClock(span.from - own.from) + span.to - span.from > own.length
    )
  }
}

export const noOverlap: Kind<NoOverlap> = {
  isOfSeveral: true,
  sentence({ gap }, { workers }) {
    const hasHours = workers.some((one) => (timeOf(one, 'from') ?? timeOf(one, 'to')) !== null)
    return gap
      ? `Leave ${counted(gap, 'minute')} between a person’s tasks${hasHours ? ', and keep to their hours' : ''}.`
      : `Nobody has two tasks at once${hasHours ? ', or one outside their hours' : ''}.`
  },

  breaches(rule, problem, plan) {
    const spans = busySpans(rule, problem)
    const isOutside = outsideHours(problem)
    const clash = (a: Span, b: Span): boolean => isDuring(a.from, b) || isDuring(b.from, a)
    return groupedBy(
      plan.filter(({ task }) => spans[task]),
      ({ worker }) => worker
    )
      .flatMap((own) =>
        own.flatMap((one, at): Breach[] => [
          ...(one.count > 1 || isOutside(one) ? [[one]] : []),
          ...own
            .slice(0, at)
            .filter((other) => clash(spans[one.task]!, spans[other.task]!))
            .map((other) => [other, one])
        ])
      )
      .filter((breach) => breach.some(({ period }) => !isOver(problem, period)))
  },

  details: () => ({ workers: TIME_NAMES, tasks: TIME_NAMES }),

  doubts(_, { workers, tasks }) {
    const open = tasks.filter(({ places }) => places > 0)
    const doubts = [...timeDoubts(open, true), ...timeDoubts(workers, false)]
    return doubts.length > 0 || open.length === 0 || open.some(spanOf)
      ? doubts
      : [{ text: 'No task has a From and a To.', isUnknown: true }]
  }
}
