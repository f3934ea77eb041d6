// Rules never forbid the empty plan, so where no plan is valid, pins are the cause. Dropping each rule
// and pin in turn that the clash can do without leaves a few that clash among themselves.
import { listed } from '@shared/base/names'
import { duringText } from '@shared/problem/periods'
import { onDay, PLAIN_DAY, type Pin, type Problem } from '@shared/problem/problem'
import { ruleSentence } from '@shared/problem/rules/rule'
import type { Rule } from '@shared/problem/rules/schema'
import { Work } from '../search/work'
import { Search } from './search'

const WORK_FOR_ONE_TRY = 500_000

export const NONE_FOUND =
  'The search ended before it found a plan that has every pin and meets every rule. Remove a pin, or switch a rule off for this shift.'

export function pinClash(problem: Problem): string {
  const day = problem.day ?? PLAIN_DAY
  const clashes = (rules: Rule[], pins: Pin[]): boolean => {
    const search = new Search(onDay(problem, { rules, pins }), new Work({ work: WORK_FOR_ONE_TRY }))
    return !search.run('any') && search.isImpossible
  }
  const rules = fewest(day.rules ?? [], (some) => clashes(some, day.pins))
  const pins = fewest(day.pins, (some) => clashes(rules, some))
  const pinned = pins.map(
    ({ worker, task, period }) =>
      `${problem.workers[worker].name} is pinned to ${problem.tasks[task].name}${duringText(problem, period)}`
  )
  const sentences = rules.map((rule) => `“${ruleSentence(rule, problem).slice(0, -1)}”`)
  const [pin, rule] = [pins, rules].map(({ length }) => (length > 1 ? 'a' : 'the'))
  return `${listed(pinned, 12)}, but then no plan meets the ${rules.length > 1 ? 'rules' : 'rule'} ${listed(sentences)}. Remove ${pin} pin, or switch ${rule} rule off for this shift.`
}

export function fewest<T>(all: T[], clashes: (some: T[]) => boolean): T[] {
  return all.reduce((needed, one) => {
    const others = needed.filter((other) => other !== one)
    return others.length > 0 && clashes(others) ? others : needed
  }, all)
}
