// Of plans that are equally good, prefers one in which people have their tasks in few areas. Two
// tasks change hands only if no aim and no rule can tell them apart, so the plan's proof still holds.
import { groupBy } from '@shared/base/group-by'
import { nameKey } from '@shared/base/names'
import { areaDetailIn, detailOf, spanOf } from '@shared/problem/details'
import { PLAIN_DAY, type Assignment, type Problem } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import { sizeOf } from '@shared/problem/rules/load'
import type { Rule } from '@shared/problem/rules/schema'

/** Bounds the time on very long lists. A hotel's day takes some tens of thousands. */
const MOST_TRIES = 3_000_000

/** Whether the rule sees no more of a task than its size, times and cells. */
function isBlind(rule: Rule): boolean {
  if (rule.kind === 'even' || rule.kind === 'limit') return typeof rule.load === 'string'
  return rule.kind === 'no-overlap'
}

/** Each swap raises the sum of the squares of how many tasks a person has in an area. */
export function gatherAreas(problem: Problem, assignments: Assignment[]): Assignment[] {
  const { rules = [], periods } = problem.day ?? PLAIN_DAY
  const detail = areaDetailIn(problem.tasks)
  if (!detail || periods || !rules.every(isBlind)) return assignments
  const areas = problem.tasks.map((task) => nameKey(String(detailOf(task, detail) ?? '')))
  const plan = assignments.map((one) => ({ ...one }))
  const counts = problem.workers.map(() => new Map<string, number>())
  const held = (worker: number, task: number): number => counts[worker].get(areas[task]) ?? 0
  const add = ({ worker, task }: Assignment, step: number): void =>
    void counts[worker].set(areas[task], held(worker, task) + step)
  const gain = ({ worker, task }: Assignment, other: number): number =>
    held(worker, other) - held(worker, task) + 1
  for (const one of plan) add(one, 1)

  const groups = alikeGroups(
    problem,
    plan.filter(({ task }) => areas[task] !== '')
  )
  for (let [tries, isSettled] = [0, false]; !isSettled;) {
    isSettled = true
    for (const group of groups)
      for (const a of group)
        for (const b of group) {
          if (++tries > MOST_TRIES) return plan
          if (a.worker === b.worker || areas[a.task] === areas[b.task]) continue
          if (gain(a, b.task) + gain(b, a.task) <= 0) continue
          for (const one of [a, b]) add(one, -1)
          ;[a.task, b.task] = [b.task, a.task]
          for (const one of [a, b]) add(one, 1)
          isSettled = false
        }
  }
  return plan
}

/** Tasks of one place with the same size, times and cells, that nothing on the day ties to a person. */
function alikeGroups(
  { tasks, rows, day = PLAIN_DAY }: Problem,
  plan: Assignment[]
): Assignment[][] {
  const out = new Set(day.absent)
  const ties = [...day.pins, ...day.bars, ...day.recent, ...(day.keep ?? [])]
  const tied = new Set(ties.flatMap(({ worker, task }) => (out.has(worker) ? [] : task)))
  const free = plan.filter(({ task }) => tasks[task].places === 1 && !tied.has(task))
  const keyOf = ({ task }: Assignment): string =>
    JSON.stringify([sizeOf(tasks[task]), spanOf(tasks[task]), rows.map((row) => cellOf(row, task))])
  return [...groupBy(free, keyOf).values()]
}
