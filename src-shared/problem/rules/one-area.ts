// A worker gets only tasks that agree in a detail. A task without it goes with any.
import { listed, nameKey, quoted } from '../../base/names'
import { detailOf } from '../details'
import { isOver } from '../periods'
import type { Problem } from '../problem'
import { groupedBy, type Breach, type Kind } from './kind'
import type { OneArea } from './schema'

/** What areas are often called, with the word that goes before each. */
export const AREA_WORDS = new Map([
  ...['floor', 'ward', 'route', 'line', 'site', 'corridor'].map((name) => [name, 'on'] as const),
  ...['area', 'zone', 'wing', 'building', 'section', 'bay'].map((name) => [name, 'in'] as const)
])

/** For each task, its area, numbered in the order in which they first occur, or −1. */
export function areaNumbers({ detail }: OneArea, { tasks }: Problem): number[] {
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
  isOfSeveral: true,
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

  details: ({ detail }) => ({ workers: [], tasks: [detail] }),

  doubts(rule, problem) {
    const areas = areaNumbers(rule, problem)
    const open = [...areas.keys()].filter((task) => problem.tasks[task].places > 0)
    const names = open.flatMap((task) => (areas[task] < 0 ? problem.tasks[task].name : []))
    if (names.length === 0) return []
    return names.length === open.length
      ? [{ text: `No task has a detail called ${quoted(rule.detail)}.`, isUnknown: true }]
      : [
          {
            text: `No ${rule.detail} is given for ${listed(names)}, which anyone may then get.`,
            isUnknown: false
          }
        ]
  }
}
