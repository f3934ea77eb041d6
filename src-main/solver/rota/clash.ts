// Which rules leave no rota, read off the proof that there is none.
import { Frame } from '@shared/problem/rota/frame'
import type { Clash } from '@shared/problem/rota/rule'
import type { Case, Leaf } from '@shared/proof/proof'
import type { RotaProof } from '@shared/proof/rota/check-rota'
import { ownOf, ownRulesOf, sumTracker } from '@shared/proof/rota/program'
import { ScheduleStore } from '@shared/proof/rota/schedules'
import { RotaModel } from './model'

export function clashOf({ frame, program }: RotaModel, { cases }: RotaProof): Clash {
  const leavesOf = (one: Case): Leaf[] =>
    'variable' in one ? [...leavesOf(one.low), ...leavesOf(one.high)] : [one]
  const priced = leavesOf(cases).flatMap(({ constraints, prices }) =>
    constraints.flatMap((at, place) => {
      const { under, over, rules } = program.rows[at]
      const mustHold = rules.filter((rule) => !frame.problem.rules[rule].weight)
      return (prices[place] > 0 ? under : over) < 0 && mustHold.length > 0
        ? { ...program.rows[at], rules: mustHold, price: Math.abs(prices[place]) }
        : []
    })
  )
  const highest = priced.reduce((most, { price }) => Math.max(most, price), 0)
  const rows = priced.filter(({ price }) => price > highest / 100)
  const suspects = rows.flatMap(({ about }) => ('worker' in about ? about.worker : []))
  const store = new ScheduleStore(frame)
  for (const [worker, rules] of ownRulesOf(frame).entries()) {
    if (rows.length > 0 && !suspects.includes(worker)) continue
    const own = ownClash(
      frame,
      store,
      worker,
      rules.filter((at) => !frame.problem.rules[at].weight)
    )
    if (own) return { rules: own, workers: [worker], slots: [] }
  }
  const slots = new Map(
    rows.flatMap(({ about }) =>
      'day' in about ? [[`${about.day} ${about.option}`, about] as const] : []
    )
  )
  return {
    rules: [...new Set(rows.flatMap(({ rules }) => rules))].sort((a, b) => a - b),
    workers: [...new Set(suspects)],
    slots: [...slots.values()].sort((a, b) => a.day - b.day)
  }
}

/** Null if the worker has a schedule, or if that cannot be found out. */
function ownClash(
  frame: Frame,
  store: ScheduleStore,
  worker: number,
  rules: number[]
): number[] | null {
  const width = frame.options.length
  const clash = (some: number[]): boolean => {
    const { trackers, tallies, misses } = ownOf(frame, worker, some)
    const prices = new Float64Array(frame.dates.length * width)
    for (const { day, option } of misses) prices[day * width + option] = Infinity
    const graph =
      store.of([...trackers, ...tallies.map(sumTracker)], 1_000_000) ??
      store.of(trackers, 1_000_000)
    return graph?.cheapest(prices, 1).cost === Infinity
  }
  if (!clash(rules)) return null
  return rules.reduce(
    (kept, rule) =>
      clash(kept.filter((one) => one !== rule)) ? kept.filter((one) => one !== rule) : kept,
    rules
  )
}
