// What keeps a place empty, where that is the user's own to remove.
import { counted } from '../base/names'
import type { Problem } from '../problem/problem'
import type { Cause } from '../shift/plan'
import { ranOutSentence, ranOutSentences } from '../table/expiry'

/** Past this many of a shortfall's causes, the rest are counted. */
const MOST_NAMED = 3

export function causeSentence(problem: Problem, cause: Cause): string {
  const { name } = problem.workers[cause.worker]
  switch (cause.kind) {
    case 'pin':
      return `${name} is pinned to ${problem.tasks[cause.task].name}.`
    case 'bar':
      return `${name} is barred from ${problem.tasks[cause.task].name}.`
    case 'capacity':
      return `${name} has a capacity of 0.`
    case 'expiry':
      return ranOutSentence(problem, cause)
  }
}

export function causeSentences(problem: Problem, causes: Cause[]): string[] {
  const set = causes.filter(({ kind }) => kind !== 'expiry')
  const shown = set.length > MOST_NAMED ? set.slice(0, MOST_NAMED - 1) : set
  const rest = set.slice(shown.length)
  const more = (['bar', 'pin', 'capacity'] as const).flatMap((kind) => {
    const count = rest.filter((cause) => cause.kind === kind).length
    if (count === 0) return []
    const verb = count === 1 ? ['has', 'is'] : ['have', 'are']
    const state = {
      bar: `${verb[1]} barred`,
      pin: `${verb[1]} pinned`,
      capacity: `${verb[0]} a capacity of 0`
    }
    return `${counted(count, 'other')} ${state[kind]}.`
  })
  return [
    ...shown.map((cause) => causeSentence(problem, cause)),
    ...more,
    ...ranOutSentences(
      problem,
      causes.filter((cause) => cause.kind === 'expiry'),
      MOST_NAMED
    )
  ]
}

/** As a button says it. */
export function removeCauseLabel({ workers, tasks }: Problem, cause: Cause): string {
  const { name } = workers[cause.worker]
  switch (cause.kind) {
    case 'pin':
      return `Unpin ${name} from ${tasks[cause.task].name}`
    case 'bar':
      return `Allow ${name} on ${tasks[cause.task].name}`
    case 'capacity':
      return `Give ${name} a capacity of 1`
    case 'expiry':
      return `Renew ${name}’s ${tasks[cause.task].name}…`
  }
}
