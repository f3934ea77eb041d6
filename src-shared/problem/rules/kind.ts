// What every kind of rule provides.
import type { Span } from '../../base/clock'
import { groupBy } from '../../base/group-by'
import { isOver } from '../periods'
import type { Assignment, Pair, Problem } from '../problem'
import type { RuleDoubt } from './doubt'
import { membersOf, type Worded } from './group'
import type { FixedGroup, Load } from './schema'

/** The assignments that together break a rule in one place. */
export type Breach = Assignment[]

/** Names of details. */
export type Mentions = Record<'workers' | 'tasks', string[]>

/** What keeps one person from one more task, in the order in which they are told. */
export const BARRIERS = ['hours', 'area', 'busy', 'room', 'capacity'] as const
export type BarrierKind = (typeof BARRIERS)[number]

/** What a rule has against one more pair. `breaches` would say the same, but reads the whole plan each time. */
export type Barrier = { stops(pair: Pair): boolean } & (
  | { kind: 'hours'; endsLate(pair: Pair): boolean }
  | { kind: 'area'; detail: string }
  /** For each task, the time for which it takes up its worker, with the gap. */
  | { kind: 'busy'; spans: (Span | null)[]; gap: number }
  /** For each worker, in units of load. */
  | { kind: 'room'; load: Load; limits: number[]; room: number[] }
)

export interface Kind<R> {
  sentence(rule: R, table: Worded): string
  /** What lies wholly in periods that are over is no breach: it cannot be undone. */
  breaches(rule: R, problem: Problem, plan: Assignment[]): Breach[]
  /** Of a rule on all the tasks of one worker, with the plan as it stands. */
  barriers?(rule: R, problem: Problem, plan: Assignment[]): Barrier[]
  /** The details that it reads, beside those of its groups. */
  details?(rule: R): Mentions
  /** Why it may not do what was meant, beside what is wrong with its groups. */
  doubts?(rule: R, problem: Problem): RuleDoubt[]
  /** The detail that it takes for a task's area. */
  area?(rule: R): string
}

export function groupedBy(plan: Assignment[], key: (pair: Assignment) => number): Assignment[][] {
  return [...groupBy(plan, key).values()]
}

/** Those who are on the same one of `tasks` in the same period, for the periods still to come. */
export function teamsOf(
  tasks: FixedGroup | undefined,
  problem: Problem,
  plan: Assignment[]
): Assignment[][] {
  const isCovered = membersOf(tasks, problem.tasks)
  return groupedBy(
    plan.filter(({ task, period }) => isCovered[task] && !isOver(problem, period)),
    ({ task, period = 0 }) => period * problem.tasks.length + task
  )
}

/** For each worker, the tasks that they have. */
export function tasksHeld({ workers }: Problem, plan: Assignment[]): number[][] {
  const held = workers.map((): number[] => [])
  for (const { worker, task } of plan) held[worker].push(task)
  return held
}
