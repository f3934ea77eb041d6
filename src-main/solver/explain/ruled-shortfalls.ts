// Why places stay empty under rules or periods, a period at a time. The plan is first filled as far as
// it would go with no rules. What is empty even then lacks people, and has a plain shift's reason.
// What that filled has a shortage of room or time, or an obstacle: a rule, or a search that stopped early.
import { inPeriod, isOver, ofPeriod, periodPositions } from '@shared/problem/periods'
import { hasPriorities, isRuled, type Assignment, type Problem } from '@shared/problem/problem'
import { groupAssignments, mayBeFuller, type Plan, type Shortfall } from '@shared/shift/plan'
import { chainsTo, urgencyOf, withChain } from './chains'
import { withFurtherLast } from './further'
import { obstacleTo } from './obstacle'
import { remediesFor } from './remedies'
import { oncePerRule, saidOnce } from './said-once'
import { leftOver } from './shortages'
import { findShortfalls } from './shortfall'
import { learnersCells, possibleCauses, Trials } from './trials'

const MOST_LEARNERS = 8

/** For a plan of any kind that the checker has passed. It needs no solver. */
export function shortfallsOf(
  problem: Problem,
  { assignments, proof, proven }: Omit<Plan, 'shortfalls'>
): Shortfall[] {
  if (!isRuled(problem)) return findShortfalls(problem, assignments)
  const trials = new Trials(problem, assignments)
  const found = periodPositions(problem).flatMap((at) => {
    if (isOver(problem, at)) return []
    const period = problem.day?.periods && at
    const part = inPeriod(problem, at)
    const own = ofPeriod(assignments, at)
    // Prices know of no rules, so they prove the plan to be the fullest without them too.
    const fullest = proof.kind === 'cases' ? filledUp(part, own) : own
    const obstacleAt = (task: number, mustStrip = false): Shortfall['obstacle'] =>
      obstacleTo(problem, assignments, { part, period, task, mustStrip })

    const grouped = groupAssignments(part, own)
    const { missing } = groupAssignments(part, fullest)
    const short = [...missing.keys()].filter((task) => missing[task] < grouped.missing[task])
    const ofTasks = (tasks: number[], reason: Partial<Shortfall>): Shortfall => {
      const placesBut = (empty: number[]): number =>
        tasks.reduce((sum, task) => sum + part.tasks[task].places - empty[task], 0)
      return {
        tasks,
        empty: tasks,
        workers: [
          ...new Set(tasks.flatMap((task) => grouped.ofTask[task].map((one) => one.worker)))
        ],
        neededElsewhere: [],
        places: placesBut(missing),
        filled: placesBut(grouped.missing),
        isRestricted: false,
        causes: possibleCauses(part),
        remedies: { ...remediesFor(part, grouped, tasks), returns: callable(part) },
        ...reason,
        ...(mayBeFuller(proven) && { isUnproven: true })
      }
    }
    const shortages = leftOver(problem, assignments, at, short)
    const hasCause = new Set(shortages.flatMap(({ tasks }) => tasks))
    const hindered = [
      ...shortages.map(({ tasks, shortage }) => ofTasks(tasks, { shortage })),
      ...short
        .filter((task) => !hasCause.has(task))
        .map((task) => ofTasks([task], { obstacle: obstacleAt(task) }))
    ]
    const lacking = findShortfalls(part, fullest).map((shortfall): Shortfall => {
      const empty = shortfall.tasks.filter((task) => missing[task] > 0)
      // Someone may be kept on a less urgent task by a rule.
      const obstacle = empty
        .filter(
          (task) =>
            proof.kind === 'cases' &&
            hasPriorities(part.day) &&
            missing[task] === grouped.missing[task]
        )
        .reduce<Shortfall['obstacle']>((first, task) => first ?? obstacleAt(task, true), undefined)
      return { ...shortfall, empty, ...(obstacle && { alsoHindered: obstacle }) }
    })
    return [...hindered, ...lacking].map((shortfall) => ({
      ...withTrueAdvice(problem, trials, shortfall, period),
      ...(period !== undefined && { periods: [period] })
    }))
  })
  return oncePerRule(withFurtherLast(saidOnce(found)))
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

function callable({ day }: Problem): number[] {
  return day?.absent.filter((worker) => !day.offStaff?.includes(worker)) ?? []
}

function withTrueAdvice(
  problem: Problem,
  trials: Trials,
  shortfall: Shortfall,
  period: number | undefined
): Shortfall {
  const { causes, remedies, empty, obstacle } = shortfall
  const { skill } = remedies
  const away = problem.day?.periods?.[period!].absent ?? []
  const fills = (worker: number, changed: () => Problem): boolean =>
    trials.fills(worker, changed, empty!, period)
  // A place that could be filled as things are needs no advice.
  if (obstacle?.broken.length === 0)
    return { ...shortfall, causes: [], remedies: { returns: [], skill, learners: [] } }
  const cells = learnersCells(problem)
  return {
    ...shortfall,
    remedies: {
      skill,
      returns: remedies.returns.filter(
        (worker) => !away.includes(worker) && fills(worker, () => trials.calledIn(worker))
      ),
      learners: remedies.learners
        .slice(0, MOST_LEARNERS)
        .filter((worker) =>
          cells.every((cell) => fills(worker, () => trials.withCell({ worker, task: skill }, cell)))
        )
    },
    causes: causes.filter((cause) => fills(cause.worker, () => trials.without(cause)))
  }
}
