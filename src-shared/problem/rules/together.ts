// All of `who` who are in have the same tasks in each period.
import { eachPeriod } from '../periods'
import type { Problem } from '../problem'
import { allOfText, among, membersOf, tasksText } from './group'
import { teamsOf, type Kind } from './kind'
import type { Together } from './schema'

/** For each period, the positions of those of `who` who are in. */
export function companyOf({ who }: Together, problem: Problem): number[][] {
  const members = membersOf(who, problem.workers).flatMap((isMember, at) => (isMember ? at : []))
  return eachPeriod(problem).map(({ day }) => members.filter((at) => !day?.absent.includes(at)))
}

export const together: Kind<Together> = {
  sentence: ({ who, tasks }, table) =>
    `Keep ${allOfText(who, table)} together${tasks ? ` on ${tasksText(tasks)}` : ''}.`,

  breaches(rule, problem, plan) {
    const company = companyOf(rule, problem)
    return teamsOf(rule.tasks, problem, plan.filter(among(rule.who, problem))).filter(
      (team) => team.length < company[team[0].period ?? 0].length
    )
  }
}
