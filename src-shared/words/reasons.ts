// Why a place stays empty. Each sentence is whole, with names and numbers put in.
import { formatNumber } from '../base/locale'
import { anyOf, byCount, counted, listed, namesAt } from '../base/names'
import { duringPeriods } from '../problem/periods'
import { isRuled, type Problem } from '../problem/problem'
import { ruleSentence } from '../problem/rules/rule'
import { mayBeFuller, type Plan } from '../shift/plan'
import {
  absentDuring,
  isCause,
  type Cause,
  type Obstacle,
  type Reason,
  type Shortfall,
  type TooFew
} from '../shift/shortfall'
import { ranOutSentences } from '../table/expiry'
import { shortageSentences } from './shortage'

/** Naming more tasks than this would bury the one that is empty, and more causes the rest. */
const MOST_NAMED = 3

export function whyEmpty(
  problem: Problem,
  { proven }: Pick<Plan, 'proven'>,
  shortfall: Shortfall
): string {
  const { reason, remedies } = shortfall
  const mayBeWrong = mayBeFuller(proven) && UNPROVEN[reason.kind]
  return [
    reasonSentences(problem, shortfall),
    mayBeWrong || [],
    causeSentences(problem, remedies.filter(isCause))
  ]
    .flat()
    .join(' ')
}

const MAY_LEAVE_LESS = 'It is not proven that no plan leaves less over.'

/** For the reasons that hold only for the plan as it stands. */
const UNPROVEN: Partial<Record<Reason['kind'], string>> = {
  rules: 'It is not proven that there is no other way.',
  ...{ total: MAY_LEAVE_LESS, blocked: MAY_LEAVE_LESS, 'no-room': MAY_LEAVE_LESS }
}

function reasonSentences(problem: Problem, shortfall: Shortfall): string[] {
  const { reason, tasks } = shortfall
  if ('chain' in reason) return obstacleSentences(problem, reason)
  if (reason.kind !== 'too-few') return shortageSentences(problem, reason, tasks.length)
  const hindered = reason.obstacle ? obstacleSentences(problem, reason.obstacle) : []
  return [...tooFewSentences(problem, shortfall, reason), ...hindered]
}

function tooFewSentences(problem: Problem, shortfall: Shortfall, reason: TooFew): string[] {
  const { tasks, workers, places, filled } = shortfall
  const { neededElsewhere, isRestricted } = reason
  const isOne = places - filled === 1 || tasks.length === 1
  if (workers.length + neededElsewhere.length === 0) {
    if (isRestricted) return ['Nobody who is in is available.']
    return [isOne ? 'Nobody who is in can do it.' : 'Nobody who is in can do them.']
  }
  const peopleIn = problem.workers.length - absentDuring(problem, shortfall).length
  const [people, all] = [counted(peopleIn, 'person'), counted(places, 'place')]
  const hasEveryone = workers.length === peopleIn && filled === peopleIn
  if (hasEveryone && (filled > 1 || tasks.length > MOST_NAMED))
    return [byCount(peopleIn, `${people} is in for ${all}.`, `${people} are in for ${all}.`)]
  if (tasks.length > MOST_NAMED) {
    // A rule may keep some of those people free.
    if (isRuled(problem))
      return ['There are too few people for this work and the rest that they can do.']
    return [
      'Everyone who could do this work already has a task, and nobody is free to take that over.'
    ]
  }
  const [what, others] = [namesAt(problem.tasks, tasks), namesAt(problem.workers, neededElsewhere)]
  const needed = counted(places, 'person')
  return [
    filled === workers.length
      ? byCount(tasks.length, `${what} needs ${needed}.`, `${what} need ${needed}.`)
      : byCount(tasks.length, `${what} has ${all}.`, `${what} have ${all}.`),
    ...(workers.length > 0 ? [ableSentence(problem, shortfall, reason)] : []),
    ...(others
      ? [
          byCount(
            neededElsewhere.length,
            `${others} is needed elsewhere.`,
            `${others} are needed elsewhere.`
          )
        ]
      : []),
    ...(workers.length > 0 ? [] : ['Nobody else is available.'])
  ]
}

function ableSentence(
  problem: Problem,
  { tasks, workers, filled }: Shortfall,
  reason: TooFew
): string {
  const [who, count] = [namesAt(problem.workers, workers), formatNumber(filled)]
  if (filled !== workers.length)
    return byCount(
      workers.length,
      `${who} can take only ${count}.`,
      `${who} can take only ${count} between them.`
    )
  if (reason.neededElsewhere.length > 0) return `Only ${who} can be spared.`
  if (reason.isRestricted)
    return byCount(filled, `Only ${who} is available.`, `Only ${who} are available.`)
  return byCount(tasks.length, `Only ${who} can do it.`, `Only ${who} can do them.`)
}

function obstacleSentences(problem: Problem, obstacle: Obstacle): string[] {
  const { onlyIn } = obstacle
  const example = onlyIn ? [`For example${duringPeriods(problem, onlyIn)}:`] : []
  const way = [...example, waySentence(problem, obstacle)]
  if (obstacle.kind === 'unfinished') return [...way, 'The search has not got that far.']
  const rules = listed(
    obstacle.rules.map((at) => `“${ruleSentence(problem.day!.rules![at], problem)}”`),
    Infinity
  )
  const { length } = obstacle.rules
  return [
    ...way,
    byCount(
      length,
      `But that would break the rule ${rules}`,
      `But that would break the rules ${rules}`
    )
  ]
}

function waySentence({ workers, tasks }: Problem, { chain, others }: Obstacle): string {
  const [first, ...rest] = chain.map(({ worker, from, to }) => ({
    who: workers[worker].name,
    from: from === undefined ? null : tasks[from].name,
    to: tasks[to].name
  }))
  if (first.from === null)
    return `${anyOf([first.who, ...others.map((at) => workers[at].name)])} is free to take it.`
  if (rest.length === 0) return `${first.who} could move from ${first.from} to ${first.to}.`
  const moves = rest.map(({ who, from, to }) =>
    from === null ? `${who} took ${to}` : `${who} moved from ${from} to ${to}`
  )
  return `${first.who} could move from ${first.from} to ${first.to} if ${listed(moves)}.`
}

function causeSentences(problem: Problem, causes: Cause[]): string[] {
  const set = causes.filter((cause) => cause.kind !== 'expiry')
  const shown = set.length > MOST_NAMED ? set.slice(0, MOST_NAMED - 1) : set
  const named = shown.map((cause) => {
    const { name } = problem.workers[cause.worker]
    if (cause.kind === 'capacity') return `${name} has a capacity of 0.`
    const task = problem.tasks[cause.task].name
    return cause.kind === 'pin'
      ? `${name} is pinned to ${task}.`
      : `${name} is barred from ${task}.`
  })
  const more = (kind: Cause['kind'], one: string, many: (count: string) => string): string[] => {
    const { length } = set.slice(shown.length).filter((cause) => cause.kind === kind)
    return length > 0 ? [byCount(length, one, many(formatNumber(length)))] : []
  }
  return [
    ...named,
    ...more('bar', '1 other is barred.', (count) => `${count} others are barred.`),
    ...more('pin', '1 other is pinned.', (count) => `${count} others are pinned.`),
    ...more(
      'capacity',
      '1 other has a capacity of 0.',
      (count) => `${count} others have a capacity of 0.`
    ),
    ...ranOutSentences(
      problem,
      causes.filter((cause) => cause.kind === 'expiry'),
      MOST_NAMED
    )
  ]
}
