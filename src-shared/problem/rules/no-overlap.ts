// A worker's next task starts no sooner than `gap` minutes after the last one's To, and all lie
// within the worker's own From and To. A task with no times goes with any.
import { isDuring, onClock, type Span } from '../../base/clock'
import { counted } from '../../base/names'
import { spanOf, TIME_NAMES } from '../details'
import { hasHours, hoursAmong, isWithin, type Hours } from '../hours'
import { periodNames } from '../period-match'
import { periodSpans } from '../period-times'
import { isOver, placeCount } from '../periods'
import type { Pair, Problem } from '../problem'
import { capacityDoubts, timeDoubts } from './doubt'
import { groupedBy, tasksHeld, type Breach, type Kind } from './kind'
import type { NoOverlap } from './schema'

/** For each task, the time for which it takes up its worker, with the gap. */
export function busySpans({ gap = 0 }: NoOverlap, { tasks }: Problem): (Span | null)[] {
  return tasks.map(spanOf).map((span) => span && { from: span.from, to: span.to + gap })
}

export function hoursOf({ workers, tasks }: Problem): (Hours | null)[] {
  return hoursAmong(
    workers,
    tasks.flatMap((task) => spanOf(task) ?? [])
  )
}

export function outsideHours(problem: Problem): (pair: Pair) => boolean {
  const [hours, spans] = [hoursOf(problem), problem.tasks.map(spanOf)]
  return ({ worker, task }) => spans[task] !== null && !isWithin(spans[task], hours[worker])
}

export function clash(a: Span | null, b: Span | null): boolean {
  return a !== null && b !== null && (isDuring(a.from, b) || isDuring(b.from, a))
}

export const noOverlap: Kind<NoOverlap> = {
  sentence({ gap }, { workers }) {
    const isTimed = workers.some(hasHours)
    return gap
      ? `Leave ${counted(gap, 'minute')} between a person’s tasks${isTimed ? ', and keep to their hours' : ''}.`
      : `Nobody has two tasks at once${isTimed ? ', or one outside their hours' : ''}.`
  },

  breaches(rule, problem, plan) {
    const spans = busySpans(rule, problem)
    const isOutside = outsideHours(problem)

    return groupedBy(
      plan.filter(({ task }) => spans[task]),
      ({ worker }) => worker
    )
      .flatMap((own) =>
        own.flatMap((one, at): Breach[] => [
          ...(one.count > 1 || isOutside(one) ? [[one]] : []),
          ...own
            .slice(0, at)
            .filter((other) => clash(spans[one.task], spans[other.task]))
            .map((other) => [other, one])
        ])
      )
      .filter((breach) => breach.some(({ period }) => !isOver(problem, period)))
  },

  barriers(rule, problem, plan) {
    const [spans, hours, held] = [
      busySpans(rule, problem),
      hoursOf(problem),
      tasksHeld(problem, plan)
    ]
    const endsLate = ({ worker, task }: Pair): boolean =>
      onClock(spans[task]!.from - hours[worker]!.from) <= hours[worker]!.length
    const isBusy = ({ worker, task }: Pair): boolean =>
      held[worker].some((own) => clash(spans[own], spans[task]))
    return [
      { kind: 'hours', stops: outsideHours(problem), endsLate },
      { kind: 'busy', stops: isBusy, spans, gap: rule.gap ?? 0 }
    ]
  },

  details: () => ({ workers: TIME_NAMES, tasks: TIME_NAMES }),

  doubts(_, problem) {
    const open = problem.tasks.filter(({ places }) => places > 0)
    const doubts = [...timeDoubts(open, true), ...timeDoubts(problem.workers, false)]
    const keepsHours = problem.workers.some(hasHours) && periodSpans(periodNames(problem.day))
    if (doubts.length === 0 && open.length > 0 && !open.some(spanOf) && !keepsHours)
      doubts.push({ kind: 'no-times' })
    // With a person for each task, the rule may be there for the hours alone.
    const isForHours =
      problem.workers.some(hasHours) && placeCount(problem) <= problem.workers.length
    return [...(isForHours ? [] : capacityDoubts(problem)), ...doubts]
  }
}
