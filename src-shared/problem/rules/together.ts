// All of `who` who are in have the same tasks in each period.
import { eachPeriod } from '../periods'
import type { Problem } from '../problem'
import { companyDoubts } from './doubt'
import { allOfText, among, membersOf, tasksText } from './group'
import { teamsOf, type Kind } from './kind'
import type { Together } from './schema'

/** For each worker. Someone with a capacity of 0 is as good as out, and holds nobody back. */
export function partnersOf({ who }: Together, { workers }: Problem): boolean[] {
  return membersOf(who, workers).map(
    (isMember, at) => isMember && (workers[at].capacity > 0 || workers[at].isLiteral === true)
  )
}

/** For each period, the positions of those of `who` who are in. */
export function companyOf(rule: Together, problem: Problem): number[][] {
  const members = partnersOf(rule, problem).flatMap((isMember, at) => (isMember ? at : []))
  return eachPeriod(problem).map(({ day }) => members.filter((at) => !day?.absent.includes(at)))
}

export const together: Kind<Together> = {
  sentence: ({ who, tasks }, table) =>
    `Keep ${allOfText(who, table)} together${tasks ? ` on ${tasksText(tasks)}` : ''}.`,

  doubts: companyDoubts,
  breaches(rule, problem, plan) {
    const company = companyOf(rule, problem)
    return teamsOf(rule.tasks, problem, plan.filter(among(rule.who, problem))).filter(
      (team) => team.length < company[team[0].period ?? 0].length
    )
  }
}
