// Tasks that the rules on loads and times leave over, and why.
import { clockText } from '../base/clock'
import { formatNumber } from '../base/locale'
import { counted, listed } from '../base/names'
import { detailOf } from '../problem/details'
import type { Problem } from '../problem/problem'
import type { Limit, NoOverlap, OneArea } from '../problem/rules/schema'
import type { Barrier, Shortage, Shortfall } from '../shift/plan'
import { loadWithUnit, measureOf, type Measure } from './loads'

type Of<K> = Extract<Shortage, { kind: K }>

/** Null where a task has several places, and so may be only short of people. */
export function leftOverPhrase({ tasks }: Problem, shortfall: Shortfall): string | null {
  const { shortage, places, filled } = shortfall
  const names = shortfall.tasks.map((task) => tasks[task].name)
  if (!shortage || filled > 0 || places > names.length) return null
  if (shortfall.tasks.some((task) => tasks[task].places !== 1)) return null
  return `${listed(names)} ${names.length > 1 ? 'are' : 'is'} left over`
}

export function leftOverSentence(problem: Problem, shortfall: Shortfall): string {
  const { tasks, places, filled } = shortfall
  const names = listed(tasks.map((task) => problem.tasks[task].name))
  const short = `${names} ${tasks.length > 1 ? 'are' : 'is'} ${counted(places - filled, 'person')} short`
  return `${leftOverPhrase(problem, shortfall) ?? short}.`
}

export function shortageSentences(problem: Problem, shortfall: Shortfall): string[] {
  const { shortage, tasks, isUnproven } = shortfall
  if (!shortage) return []
  const dependsOnPlan = shortage.kind === 'blocked' || shortage.kind === 'total'
  return [
    causeSentence(problem, shortage, tasks.length > 1),
    ...(isUnproven && dependsOnPlan ? ['It is not proven that no plan leaves less over.'] : [])
  ]
}

function causeSentence(problem: Problem, shortage: Shortage, isPlural: boolean): string {
  const subject = isPlural ? 'Each' : 'It'
  switch (shortage.kind) {
    case 'outside':
      return `${subject} ${shortage.isLate ? 'ends after' : 'is outside'} the hours of everyone who could take it.`
    case 'tooLarge':
      return `${subject} is larger than the limit of anyone who could take it, which is ${amountOf(problem, shortage, shortage.most)} at most.`
    case 'overlap':
      return overlapSentence(problem, shortage)
    case 'total':
      return totalSentence(problem, shortage)
    case 'blocked':
      return blockedSentence(problem, shortage, isPlural)
  }
}

function ruleOf<R>({ day }: Problem, { rule }: Shortage): R {
  return day!.rules![rule] as R
}

function amountOf(problem: Problem, shortage: Shortage, units: number): string {
  const { load, most } = ruleOf<Limit>(problem, shortage)
  const shown = measureOf(problem)
  const unit: Measure['unit'] =
    load === 'count' ? 'tasks' : most === 'hours' ? 'min' : shown?.load === load ? shown.unit : ''
  return loadWithUnit(units, { load, unit })
}

function overlapSentence(problem: Problem, shortage: Of<'overlap'>): string {
  const { time, tasks, places, people, byGap } = shortage
  const { gap = 0 } = ruleOf<NoOverlap>(problem, shortage)
  const what =
    places === tasks
      ? `${counted(tasks, 'task')} overlap`
      : `${counted(places, 'person')} are needed at once`
  const who =
    people === problem.workers.length - problem.day!.absent.length
      ? `${counted(people, 'person')} ${people === 1 ? 'is' : 'are'} in`
      : `only ${formatNumber(people)} of those who are in could take one`
  const counting = byGap ? `, counting the ${counted(gap, 'minute')} between tasks` : ''
  return `At ${clockText(time)}, ${what}${counting}, and ${who}.`
}

function totalSentence(problem: Problem, shortage: Of<'total'>): string {
  const { need, have } = shortage
  const { load } = ruleOf<Limit>(problem, shortage)
  const [all, room, lack] = [need, have, need - have].map((one) => amountOf(problem, shortage, one))
  if (load === 'count') return `There are ${all}, and the people who are in may take ${room}.`
  const least = load === 'size' ? '' : 'at least '
  return `The tasks come to ${least}${all}, and the people who are in have ${room}: ${least}${lack} too little.`
}

function blockedSentence(problem: Problem, shortage: Of<'blocked'>, isPlural: boolean): string {
  const { barriers, area, most } = shortage
  const it = isPlural ? 'one of them' : 'it'
  if (most !== undefined)
    return most === 0
      ? `Everyone who could take ${it} is at their limit.`
      : `${isPlural ? 'Each' : 'It'} is larger than the room that anyone who could take it has left, which is ${amountOf(problem, shortage, most)} at most.`
  const detail = area === undefined ? 'area' : ruleOf<OneArea>(problem, shortage).detail
  const states: Record<Barrier, string> = {
    hours: 'is not in for the whole of it',
    area: `has another ${detail}`,
    busy: 'has another task too close in time',
    room: 'has too little room left',
    capacity: 'is at their Capacity'
  }
  const everyone = `Everyone who could take ${it} ${barriers.map((kind) => states[kind]).join(', or ')}.`
  if (area === undefined) return everyone
  const name = `${detail} ${detailOf(problem.tasks[area], detail)}`
  return `${barriers.length === 1 ? 'Nobody is' : 'Too few people are'} left for ${name}. ${everyone}`
}
