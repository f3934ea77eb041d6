// Why places stay empty under rules or periods, a period at a time. The plan is first filled as far as
// it would go with no rules. What is empty even then lacks people, and has a plain shift's reason.
// What that filled has a shortage of room or time, or an obstacle: a rule, or a search that stopped early.
import { inPeriod, isOver, ofPeriod, periodPositions } from '@shared/problem/periods'
import { hasPriorities, isRuled, type Assignment, type Problem } from '@shared/problem/problem'
import type { Solution } from '@shared/proof/proof'
import { groupAssignments } from '@shared/shift/plan'
import {
  isCause,
  type Obstacle,
  type Reason,
  type Remedy,
  type Shortfall,
  type TooFew
} from '@shared/shift/shortfall'
import { chainsTo, urgencyOf, withChain } from './chains'
import { obstacleTo } from './obstacle'
import { learnersFor, returnsOf } from './remedies'
import { saidOnce } from './said-once'
import { leftOver } from './shortages'
import { findShortfalls } from './shortfall'
import { possibleCauses, Trials } from './trials'

const MOST_LEARNERS = 8

/** For a task that can be filled only after another one has been. */
const TOO_FEW: TooFew = {
  kind: 'too-few',
  neededElsewhere: [],
  isRestricted: false,
  obstacle: null
}

/** For a plan of any kind that the checker has passed. It needs no solver. */
export function shortfallsOf(problem: Problem, { assignments, proof }: Solution): Shortfall[] {
  if (!isRuled(problem)) return findShortfalls(problem, assignments)
  const trials = new Trials(problem, assignments)
  const found = periodPositions(problem).flatMap((at) => {
    if (isOver(problem, at)) return []
    const period = problem.day?.periods && at
    const part = inPeriod(problem, at)
    const own = ofPeriod(assignments, at)
    // Prices know of no rules, so they prove the plan to be the fullest without them too.
    const fullest = proof.kind === 'cases' ? filledUp(part, own) : own
    const obstacleAt = (task: number, mustStrip = false): Obstacle | null =>
      obstacleTo(problem, assignments, { part, period, task, mustStrip })

    const grouped = groupAssignments(part, own)
    const { missing } = groupAssignments(part, fullest)
    const short = [...missing.keys()].filter((task) => missing[task] < grouped.missing[task])
    const ofTasks = (tasks: number[], reason: Reason): Shortfall => {
      const placesBut = (empty: number[]): number =>
        tasks.reduce((sum, task) => sum + part.tasks[task].places - empty[task], 0)
      const workers = tasks.flatMap((task) => grouped.ofTask[task].map(({ worker }) => worker))
      return {
        ...{ tasks, empty: tasks, workers: [...new Set(workers)], periods: null, isFurther: false },
        ...{ places: placesBut(missing), filled: placesBut(grouped.missing), reason },
        remedies: [
          ...possibleCauses(part),
          ...returnsOf(part),
          ...learnersFor(part, grouped, tasks[0])
        ]
      }
    }
    const shortages = leftOver(problem, assignments, at, short)
    const hasCause = new Set(shortages.flatMap(({ tasks }) => tasks))
    const hindered = [
      ...shortages.map(({ tasks, shortage }) => ofTasks(tasks, shortage)),
      ...short.flatMap((task) =>
        hasCause.has(task) ? [] : ofTasks([task], obstacleAt(task) ?? TOO_FEW)
      )
    ]
    const lacking = findShortfalls(part, fullest).map((shortfall): Shortfall => {
      // Someone may be kept on a less urgent task by a rule.
      const mayStrip = proof.kind === 'cases' && hasPriorities(part.day)
      const obstacle = shortfall.empty
        .filter((task) => mayStrip && missing[task] === grouped.missing[task])
        .reduce<Obstacle | null>((first, task) => first ?? obstacleAt(task, true), null)
      return { ...shortfall, reason: { ...shortfall.reason, obstacle } }
    })
    return [...hindered, ...lacking].map((shortfall) => ({
      ...shortfall,
      periods: period === undefined ? null : [period],
      remedies: trueRemedies(problem, trials, shortfall, period)
    }))
  })
  return saidOnce(found)
}

/** No task loses anyone, and the most urgent are filled first. */
function filledUp(part: Problem, plan: Assignment[]): Assignment[] {
  const { missing } = groupAssignments(part, plan)
  const short = [...missing.keys()]
    .filter((task) => missing[task] > 0 && urgencyOf(part, task) > 0)
    .sort((a, b) => urgencyOf(part, b) - urgencyOf(part, a))
  let fuller = plan
  for (const task of short) {
    for (let left = missing[task]; left > 0; left--) {
      const [chain] = chainsTo(part, fuller, task, false)
      if (!chain) break
      fuller = withChain(fuller, chain)
    }
  }
  return fuller
}

function trueRemedies(
  problem: Problem,
  trials: Trials,
  { remedies, empty, reason }: Shortfall,
  period: number | undefined
): Remedy[] {
  // A place that could be filled as things are needs none.
  if (reason.kind === 'unfinished') return []
  const away = problem.day?.periods?.[period!].absent ?? []
  return [
    ...remedies.filter(({ kind, worker }) => kind === 'call' && !away.includes(worker)),
    ...remedies.filter(({ kind }) => kind === 'train').slice(0, MOST_LEARNERS),
    ...remedies.filter(isCause)
  ].filter((remedy) => trials.bearOut(remedy, empty, period))
}
