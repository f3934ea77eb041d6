// A proof is about the problem as it was read when the proof was made. Releases up to proof file 2 and
// workbook edition 2 read some things to the letter, and their plans are still checked that way:
//
// - Yes and Y are two values.
// - 06.30 is no time, and From 08:00 To 08:00 no span.
// - Hours with one end have the other where the working day begins. They do not hold in periods.
// - A partner with a capacity of 0 is in.
// - Under "worthwhile", sharing evenly may leave any place empty.
import type { Side } from '../base/names'
import { spanOf, type Head } from './details'
import type { Problem } from './problem'
import { withWorkToShare } from './rules/even'
import { membersOf } from './rules/group'
import { detailsUsed, groupsOf } from './rules/mentions'
import { hoursOf } from './rules/no-overlap'
import { partnersOf } from './rules/together'

export function asReleased<T extends Pick<Problem, 'workers' | 'tasks'>>(problem: T): T {
  const literal = <H extends Head>(head: H): H => ({ ...head, isLiteral: true })
  return { ...problem, workers: problem.workers.map(literal), tasks: problem.tasks.map(literal) }
}

/** Whether the checker sees the same problem in either reading. */
export function meansTheSameAsReleased(problem: Problem): boolean {
  return !problem.day?.rules || meaningOf(problem) === meaningOf(asReleased(problem))
}

function meaningOf(problem: Problem): string {
  const rules = problem.day?.rules ?? []
  const isTimed = (side: Side): boolean => detailsUsed(rules, side).has('from')
  return JSON.stringify([
    withWorkToShare(problem).settings.fill,
    isTimed('tasks') && problem.tasks.map(spanOf),
    isTimed('workers') && [problem.workers.map(spanOf), hoursOf(problem)],
    rules.map((rule) => rule.kind === 'together' && partnersOf(rule, problem)),
    rules
      .flatMap(groupsOf)
      .map(({ side, group }) => 'detail' in group && membersOf(group, problem[side]))
  ])
}

/** The problem itself, unless an earlier release read it otherwise. */
export function onlyAsReleased<T extends Problem>(problem: T): T {
  return meansTheSameAsReleased(problem) ? problem : asReleased(problem)
}
