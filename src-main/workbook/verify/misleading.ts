// The checker goes by position, and a reader by name. A proof that holds must not say less than it seems to.
import { lookKey, quoted } from '@shared/base/names'
import type { Head } from '@shared/problem/details'
import { isOver } from '@shared/problem/periods'
import { onDay, type Assignment, type Problem } from '@shared/problem/problem'
import { membersOf } from '@shared/problem/rules/group'
import { ghostOf, groupsOf } from '@shared/problem/rules/mentions'
import { breachesOf, breachSentence } from '@shared/problem/rules/rule'
import type { Rule } from '@shared/problem/rules/schema'
import { keepsAhead } from '@shared/shift/past-periods'
import { KIND_DETAIL } from '@shared/shift/task-list'
import { doubtSentence } from '@shared/words/doubts'

/** Why a reader would take the problem for another than the checker does. */
export function misleadingFault(problem: Problem): string | null {
  const faults = (problem.day?.rules ?? []).map((rule, at) => {
    const fault = ruleMisleads(rule, problem)
    return fault && `Rule ${at + 1} does not do what it says. ${fault}`
  })
  return namesakeFault(problem) ?? faults.find(Boolean) ?? null
}

/** What a proof that holds does not show, in whole sentences. */
export function provisosOf(problem: Problem, plan: Assignment[]): string[] {
  const { day, keepsLast } = problem
  const isRepair = keepsAhead(day) && !keepsLast
  const past = plan.filter(({ period }) => isOver(problem, period))
  const asIfAhead = onDay(problem, { over: 0 })
  const broken = (day?.rules ?? []).flatMap((rule) => {
    const [breach] = day?.over ? breachesOf(rule, asIfAhead, past) : []
    return breach ? `In the periods that are over: ${breachSentence(rule, problem, breach)}` : []
  })
  return [
    ...(isRepair
      ? [
          'It is the best among the plans that change an earlier one least. A plan made afresh may be better.'
        ]
      : []),
    ...(day?.over
      ? [
          `The first ${day.over > 1 ? `${day.over} periods are` : 'period is'} taken as worked, and not as the best.`
        ]
      : []),
    ...broken
  ]
}

function namesakeFault({ workers, tasks, day }: Problem): string | null {
  for (const [side, heads] of Object.entries({ workers, tasks, periods: day?.periods ?? [] })) {
    const seen = new Map<string, string>()
    for (const { name } of heads) {
      const other = seen.get(lookKey(name))
      if (other !== undefined)
        return `Two ${side} have the same name: ${quoted(other)} and ${quoted(name)}.`
      seen.set(lookKey(name), name)
    }
  }
  return null
}

function ruleMisleads(rule: Rule, problem: Problem): string | null {
  const { workers, tasks } = problem
  if ('load' in rule && typeof rule.load === 'object') {
    const { cells } = rule.load
    if (cells.length !== workers.length || cells.some(({ length }) => length !== tasks.length))
      return 'Its table of loads does not have a number for each worker and task.'
  }
  for (const { side, group } of groupsOf(rule)) {
    if ('cell' in group) continue
    const members = membersOf(group, problem[side])
    const wanted = new Set(('names' in group ? group.names : [String(group.is)]).map(lookKey))
    const shown = ({ name, details = [] }: Head): string[] =>
      'names' in group
        ? [name]
        : details.flatMap(([own, value]) =>
            lookKey(own) === lookKey(group.detail) ? String(value) : []
          )
    const missed = problem[side].find(
      (head, at) => !members[at] && shown(head).some((text) => wanted.has(lookKey(text)))
    )
    if (missed)
      return `It reads as if it were about ${missed.name}, but differs in characters that are not seen.`
  }
  // A rule on kinds of task is rightly about nothing on a day whose list has none of them.
  const isOfKinds =
    'tasks' in rule &&
    rule.tasks &&
    ('names' in rule.tasks ? rule.tasks.names.length === 0 : rule.tasks.detail === KIND_DETAIL)
  const ghost = ghostOf(isOfKinds ? ({ ...rule, tasks: undefined } as Rule) : rule, problem)
  return ghost && doubtSentence(ghost)
}
