// At most one of `who` is on a task in a period.
import { companyDoubts } from './doubt'
import { allOfText, among, tasksText } from './group'
import { teamsOf, type Kind } from './kind'
import type { Apart } from './schema'

export const apart: Kind<Apart> = {
  sentence: ({ who, tasks }, table) =>
    `Keep ${allOfText(who, table)} apart${tasks ? ` on ${tasksText(tasks)}` : ''}.`,

  doubts: companyDoubts,
  breaches({ who, tasks }, problem, plan) {
    return teamsOf(tasks, problem, plan.filter(among(who, problem))).filter(
      (team) => team.length > 1
    )
  }
}
