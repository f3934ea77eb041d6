// A worker gets only tasks that agree in a detail. A task without it goes with any.
import { nameKey } from '../../base/names'
import { detailOf } from '../details'
import { isOver } from '../periods'
import type { Pair, Problem } from '../problem'
import { capacityDoubts, type RuleDoubt } from './doubt'
import { groupedBy, tasksHeld, type Breach, type Kind } from './kind'
import type { OneArea } from './schema'

/** What areas are often called, with the word that goes before each. */
export const AREA_WORDS = new Map([
  ...['floor', 'ward', 'route', 'line', 'site', 'corridor'].map((name) => [name, 'on'] as const),
  ...['area', 'zone', 'wing', 'building', 'section', 'bay'].map((name) => [name, 'in'] as const)
])

/** For each task, its area, numbered in the order in which they first occur, or −1. */
export function areaNumbers({ detail }: Pick<OneArea, 'detail'>, { tasks }: Problem): number[] {
  const numbers = new Map<string, number>()
  return tasks.map((task) => {
    const value = detailOf(task, detail)
    if (value === undefined) return -1
    const key = nameKey(String(value))
    if (!numbers.has(key)) numbers.set(key, numbers.size)
    return numbers.get(key)!
  })
}

export const oneArea: Kind<OneArea> = {
  sentence({ detail }) {
    const word = AREA_WORDS.get(nameKey(detail))
    return `Keep each person ${word ? `${word} one ${nameKey(detail)}` : `to one ${detail}`}.`
  },

  breaches(rule, problem, plan) {
    const areas = areaNumbers(rule, problem)
    const spread = (pairs: Breach): number => new Set(pairs.map(({ task }) => areas[task])).size
    return groupedBy(
      plan.filter(({ task }) => areas[task] >= 0),
      ({ worker }) => worker
    ).filter(
      (own) =>
        spread(own) > Math.max(1, spread(own.filter(({ period }) => isOver(problem, period))))
    )
  },

  barriers(rule, problem, plan) {
    const areas = areaNumbers(rule, problem)
    const held = tasksHeld(problem, plan).map((own) =>
      own.flatMap((task) => (areas[task] < 0 ? [] : areas[task]))
    )
    const stops = ({ worker, task }: Pair): boolean =>
      areas[task] >= 0 && held[worker].length > 0 && !held[worker].includes(areas[task])
    return [{ kind: 'area', stops, detail: rule.detail }]
  },

  area: ({ detail }) => detail,

  details: ({ detail }) => ({ workers: [], tasks: [detail] }),

  doubts({ detail }, problem) {
    const open = problem.tasks.filter(({ places }) => places > 0)
    const names = open.flatMap((task) => (detailOf(task, detail) === undefined ? task.name : []))
    const lacking: RuleDoubt =
      names.length === open.length
        ? { kind: 'unknown-detail', side: 'tasks', detail }
        : { kind: 'without-area', detail, names }
    return [...capacityDoubts(problem), ...(names.length > 0 ? [lacking] : [])]
  }
}
