// One of `who` is on a task only with someone else of `by` on it.
import type { Pair, Problem } from '../problem'
import { among, oneOfText, tasksText } from './group'
import { teamsOf, type Kind } from './kind'
import type { Supervised } from './schema'

export function rolesIn(
  { who, by }: Supervised,
  problem: Problem
): Record<'needsMentor' | 'isMentor', (pair: Pair) => boolean> {
  const isMentor = among(by, problem)
  return { isMentor, needsMentor: who ? among(who, problem) : (pair) => !isMentor(pair) }
}

export const supervised: Kind<Supervised> = {
  sentence({ who, by, tasks }, table) {
    const mentor = oneOfText(by, table, 'someone')
    if (!who) return `Nobody works on ${tasks ? tasksText(tasks) : 'a task'} without ${mentor}.`
    const learner = oneOfText(who, table, tasks ? 'anyone' : 'Anyone')
    return `${tasks ? `On ${tasksText(tasks)}, ` : ''}${learner} works only with ${mentor}.`
  },

  breaches(rule, problem, plan) {
    const { needsMentor, isMentor } = rolesIn(rule, problem)
    return teamsOf(rule.tasks, problem, plan).flatMap((team) => {
      const mentors = team.filter(isMentor)
      const alone = team.filter(
        (one) => needsMentor(one) && mentors.every((other) => other === one)
      )
      return alone.length > 0 ? [alone] : []
    })
  }
}
