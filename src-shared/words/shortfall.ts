// A shortfall as the window and the printed board say it: first where a place is empty, then why.
import { counted, listed } from '../base/names'
import { inPeriod, isOver, ofPeriod, periodPositions, placeCount } from '../problem/periods'
import { isRuled, type Problem } from '../problem/problem'
import { groupAssignments, type Plan, type Shortfall } from '../shift/plan'
import { causeSentences } from './causes'
import { obstacleSentences } from './obstacle'
import { absentDuring, needSentence, peopleShort, periodsPhrase } from './plan'
import { leftOverPhrase, shortageSentences } from './shortage'

/** Naming more tasks than this would bury the one that is empty. */
const MOST_TASKS_NAMED = 3

/** A shortfall's tasks that have an empty place. The others only hold people who could fill it. */
export function emptyTasks(
  problem: Problem,
  { assignments }: Pick<Plan, 'assignments'>,
  { tasks, empty }: Shortfall
): number[] {
  if (empty) return empty
  const { missing } = groupAssignments(problem, assignments)
  return tasks.filter((task) => missing[task] > 0)
}

export function emptyPlacesSentence(
  problem: Problem,
  plan: Pick<Plan, 'assignments'>,
  shortfall: Shortfall
): string {
  const names = emptyTasks(problem, plan, shortfall).map((task) => problem.tasks[task].name)
  const count = shortfall.places - shortfall.filled
  const during = shortfall.periods ? ` in ${periodsPhrase(problem, shortfall.periods)}` : ''
  const leftOver = leftOverPhrase(problem, shortfall)
  if (leftOver) return `${leftOver}${during}.`
  return names.length === 1
    ? `${names[0]} is ${peopleShort(shortfall)}${during}.`
    : `${counted(count, shortfall.isFurther ? 'more place' : 'place')} are empty${during}, on ${listed(names)}.`
}

export function whyEmptySentence(problem: Problem, shortfall: Shortfall): string {
  return [
    ...(shortfall.obstacle || shortfall.shortage ? [] : [reason(problem, shortfall)]),
    ...shortageSentences(problem, shortfall),
    ...obstacleSentences(problem, shortfall),
    ...causeSentences(problem, shortfall.causes)
  ].join(' ')
}

function reason(problem: Problem, shortfall: Shortfall): string {
  const { tasks, workers, neededElsewhere, places, filled, isRestricted } = shortfall
  const them = places - filled === 1 || tasks.length === 1 ? 'it' : 'them'
  const able = isRestricted ? 'is available for' : 'can do'
  if (workers.length + neededElsewhere.length === 0) return `Nobody who is in ${able} ${them}.`
  if (tasks.length <= MOST_TASKS_NAMED) return needSentence(problem, shortfall)
  const peopleIn = problem.workers.length - absentDuring(problem, shortfall).length
  if (workers.length === peopleIn && filled === peopleIn)
    return `${counted(peopleIn, 'person')} ${peopleIn === 1 ? 'is' : 'are'} in for ${counted(places, 'place')}.`
  // A rule may keep some of those people free.
  return isRuled(problem)
    ? `There are too few people for ${them} and for the other tasks that they can do.`
    : `Everyone who ${able} ${them} already has a task, and nobody is free to take that over.`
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
  const better = problem.settings.goal === 'cost' ? 'cost lower' : 'score higher'
  const sentences: string[] = []
  if (byChoice > 0)
    sentences.push(
      `${counted(byChoice, 'place')} ${byChoice === 1 ? 'stays' : 'stay'} empty, because this table fills a place only where that makes the total ${better}${problem.day?.rules ? ' and breaks no rule' : ''}.`
    )
  if (past > 0)
    sentences.push(
      `${counted(past, 'place')} ${past === 1 ? 'was' : 'were'} empty in the periods that are over.`
    )
  return sentences
}
