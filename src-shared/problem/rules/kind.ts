// What every kind of rule provides.
import { isOver } from '../periods'
import type { Assignment, Problem } from '../problem'
import { membersOf, type Worded } from './group'
import type { FixedGroup } from './schema'

/** The assignments that together break a rule in one place. */
export type Breach = Assignment[]

/** Names of details. */
export type Mentions = Record<'workers' | 'tasks', string[]>

export interface Doubt {
  text: string
  /** It names what the table does not have, and not only a value that nobody has today. */
  isUnknown: boolean
  /** The rule is sound, and only has nothing to do on this shift. */
  isOfShift?: boolean
  /** Raising everyone's capacity would settle it. */
  isOfCapacity?: true
}

export interface Kind<R> {
  /** The details that it reads, beside those of its groups. */
  details?(rule: R): Mentions
  /** Why it may not do what was meant, beside what is wrong with its groups. */
  doubts?(rule: R, problem: Problem): Doubt[]
  /** It is about all the tasks of one worker, and so means little where nobody can take two. */
  isOfSeveral?: true
  sentence(rule: R, table: Worded): string
  /** What lies wholly in periods that are over is no breach: it cannot be undone. */
  breaches(rule: R, problem: Problem, plan: Assignment[]): Breach[]
  /** Follows the rule's sentence where it keeps a place empty, if that leaves something unsaid. */
  note?(rule: R, problem: Problem, breach: Breach): string
}

export function groupedBy(plan: Assignment[], key: (pair: Assignment) => number): Assignment[][] {
  const groups = new Map<number, Assignment[]>()
  for (const pair of plan) {
    const group = groups.get(key(pair))
    if (group) group.push(pair)
    else groups.set(key(pair), [pair])
  }
  return [...groups.values()]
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
