// What the rules on loads and times have against one more pair, with the plan as it stands. Asking
// `breachesOf` would say the same, but would read the whole plan for each pair.
import { isDuring, onClock, type Span } from '@shared/base/clock'
import { spanOf } from '@shared/problem/details'
import type { Assignment, Pair, Problem } from '@shared/problem/problem'
import { limitsOf } from '@shared/problem/rules/limit'
import { loadOfPair, loadsOf } from '@shared/problem/rules/load'
import { busySpans, hoursOf, outsideHours } from '@shared/problem/rules/no-overlap'
import { areaNumbers } from '@shared/problem/rules/one-area'
import type { Rule } from '@shared/problem/rules/schema'
import { BARRIERS, groupAssignments, type Barrier } from '@shared/shift/plan'

export interface RuleBarrier {
  /** By position in the day's rules. */
  rule: number
  kind: Barrier
  stops(pair: Pair): boolean
  /** It would stop the same pairs in an empty plan. */
  isFixed?: true
  /** Of hours: the task begins within them. */
  endsLate?(pair: Pair): boolean
  /** Of a limit, in units of load. */
  roomOf?(worker: number): number
  /** The first task of a task's area. */
  areaOf?(task: number): number
}

/** In the order of `BARRIERS`. */
export function barriersIn(problem: Problem, plan: Assignment[]): RuleBarrier[] {
  return (problem.day?.rules ?? [])
    .flatMap((own, rule) => barriersOf(own, problem, plan).map((one) => ({ ...one, rule })))
    .sort((a, b) => BARRIERS.indexOf(a.kind) - BARRIERS.indexOf(b.kind))
}

function barriersOf(rule: Rule, problem: Problem, plan: Assignment[]): Omit<RuleBarrier, 'rule'>[] {
  const held = (): Assignment[][] => groupAssignments(problem, plan).ofWorker
  switch (rule.kind) {
    case 'limit': {
      const [limits, loads] = [limitsOf(rule, problem), loadsOf(rule.load, problem, plan)]
      const loadOf = loadOfPair(rule.load, problem)
      const roomOf = (worker: number): number => Math.max(0, limits[worker] - loads[worker])
      return [
        { kind: 'room', stops: (pair) => loadOf(pair) > roomOf(pair.worker), roomOf },
        { kind: 'room', stops: (pair) => loadOf(pair) > limits[pair.worker], isFixed: true }
      ]
    }
    case 'one-area': {
      const [areas, ofWorker] = [areaNumbers(rule, problem), held()]
      const stops = ({ worker, task }: Pair): boolean => {
        const own = ofWorker[worker].map((one) => areas[one.task]).filter((area) => area >= 0)
        return areas[task] >= 0 && own.length > 0 && !own.includes(areas[task])
      }
      return [{ kind: 'area', stops, areaOf: (task) => areas.indexOf(areas[task]) }]
    }
    case 'no-overlap': {
      const [spans, hours, ofWorker] = [busySpans(rule, problem), hoursOf(problem), held()]
      const clash = (a: Span | null, b: Span | null): boolean =>
        a !== null && b !== null && (isDuring(a.from, b) || isDuring(b.from, a))
      const endsLate = ({ worker, task }: Pair): boolean =>
        onClock(spanOf(problem.tasks[task])!.from - hours[worker]!.from) <= hours[worker]!.length
      const isBusy = ({ worker, task }: Pair): boolean =>
        ofWorker[worker].some((one) => clash(spans[one.task], spans[task]))
      return [
        { kind: 'hours', stops: outsideHours(problem), isFixed: true, endsLate },
        { kind: 'busy', stops: isBusy }
      ]
    }
    default:
      return []
  }
}
