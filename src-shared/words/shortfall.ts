// Empty places, as the window, paper, the command line and the workbook all say them.
import { byCount, counted, namesAt } from '../base/names'
import {
  duringPeriods,
  inPeriod,
  isOver,
  ofPeriod,
  periodPositions,
  placeCount
} from '../problem/periods'
import type { Problem } from '../problem/problem'
import { groupAssignments, type Plan } from '../shift/plan'
import type { Shortfall } from '../shift/shortfall'
import { whyEmpty } from './reasons'

/** First where a place is empty, and then why. */
export function shortfallText(problem: Problem, plan: Plan, shortfall: Shortfall): string {
  return `${whereEmpty(problem, shortfall)} ${whyEmpty(problem, plan, shortfall)}`
}

export function whereEmpty(problem: Problem, shortfall: Shortfall): string {
  const { empty, places, filled, reason, isFurther } = shortfall
  const [names, during] = [namesAt(problem.tasks, empty), duringPeriods(problem, shortfall.periods)]
  // A task of several places may be only short of people.
  if (
    'rule' in reason &&
    filled === 0 &&
    empty.every((at) => problem.tasks[at].places === 1) &&
    places === empty.length
  )
    return byCount(places, `${names} is left over${during}.`, `${names} are left over${during}.`)
  if (empty.length > 1)
    return `${counted(places - filled, isFurther ? 'more place' : 'place')} are empty${during}, on ${names}.`
  return `${names} is ${counted(places - filled, isFurther ? 'more person' : 'person')} short${during}.`
}

/** Why a task has an empty place: in one period, or in any. */
export function unfilledReason(
  problem: Problem,
  plan: Plan,
  task: number,
  period?: number
): string {
  const own = plan.shortfalls.filter(
    ({ empty, periods }) =>
      empty.includes(task) && (period === undefined || !periods || periods.includes(period))
  )
  if (own.length > 0) return own.map((one) => shortfallText(problem, plan, one)).join(' ')
  if (problem.settings.fill !== 'worthwhile' || (period !== undefined && isOver(problem, period)))
    return 'It was empty in a period that is over.'
  if (plan.proven.open) return 'No way was found in which filling it would improve the total.'
  return problem.day?.rules
    ? 'Filling it would not improve the total, or would break a rule.'
    : 'Filling it would not improve the total.'
}

/** The empty places that have no shortfall: those of periods that are over, and those left by choice. */
export function otherEmptySentences(problem: Problem, plan: Plan): string[] {
  const past = periodPositions(problem)
    .filter((period) => isOver(problem, period))
    .flatMap(
      (at) => groupAssignments(inPeriod(problem, at), ofPeriod(plan.assignments, at)).missing
    )
    .reduce((sum, missing) => sum + missing, 0)
  const byChoice = plan.shortfalls.reduce(
    (rest, { places, filled, periods }) => rest - (places - filled) * (periods?.length ?? 1),
    placeCount(problem) - plan.proven.filled - past
  )
  const [left, over] = [byChoice, past].map((count) => counted(count, 'place'))
  const choice = [
    byCount(byChoice, `${left} stays empty.`, `${left} stay empty.`),
    problem.settings.goal === 'cost'
      ? 'This table fills a place only where that makes the total cost lower.'
      : 'This table fills a place only where that makes the total score higher.',
    ...(problem.day?.rules ? ['It must also break no rule.'] : [])
  ]
  const gone = byCount(
    past,
    `${over} was empty in the periods that are over.`,
    `${over} were empty in the periods that are over.`
  )
  return [...(byChoice > 0 ? [choice.join(' ')] : []), ...(past > 0 ? [gone] : [])]
}
