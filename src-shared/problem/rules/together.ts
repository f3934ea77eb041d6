// All of `who` who are in have the same tasks in each period.
import { eachPeriod } from '../periods'
import type { Inputs } from '../problem'
import { allOfText, among, membersOf, tasksText } from './group'
import { teamsOf, type Kind } from './kind'
import type { Together } from './schema'

/** For each period, the positions of those of `who` who are in. */
export function companyOf({ who }: Together, inputs: Inputs): number[][] {
  const members = membersOf(who, inputs.workers).flatMap((isMember, at) => (isMember ? at : []))
  return eachPeriod(inputs).map(({ day }) => members.filter((at) => !day?.absent.includes(at)))
}

export const together: Kind<Together> = {
  sentence: ({ who, tasks }, table) =>
    `Keep ${allOfText(who, table)} together${tasks ? ` on ${tasksText(tasks)}` : ''}.`,

  breaches(rule, inputs, plan) {
    const company = companyOf(rule, inputs)
    return teamsOf(rule.tasks, inputs, plan.filter(among(rule.who, inputs))).filter(
      (team) => team.length < company[team[0].period ?? 0].length
    )
  }
}
