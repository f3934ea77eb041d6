// The constraints of the rules about one worker's own tasks, and their part in that worker's bundle.
import { dayStart, inWorkingDay, isDuring, type Span } from '../../base/clock'
import { isOver } from '../../problem/periods'
import { limitsOf } from '../../problem/rules/limit'
import { loadOfPair } from '../../problem/rules/load'
import { busySpans, outsideHours } from '../../problem/rules/no-overlap'
import { areaNumbers } from '../../problem/rules/one-area'
import type { Even, Limit, NoOverlap, OneArea } from '../../problem/rules/schema'
import type { Builder } from './builder'
import { evennessOf } from './evenness'
import { commonDivisor, minus, plus, times, type About, type Bundle, type Part } from './program'

interface Own {
  worker: number
  variables: number[]
  about: About
}

/** Each worker who has a pair, with their variables of all periods. */
function workersOf(build: Builder, rule: number): Own[] {
  return build.problem.workers.flatMap((_, worker): Own[] => {
    const variables = build.ofWorker.flatMap((ofPeriod) => ofPeriod[worker])
    return variables.length > 0
      ? [{ worker, variables, about: { kind: 'rule', rule, worker } }]
      : []
  })
}

/** Adds constraints that the worker's bundle will meet, if `joins` finds room for the rule in it. */
function inBundle(
  build: Builder,
  { worker, variables }: Own,
  joins: (bundle: Bundle) => boolean,
  add: () => void
): void {
  const first = build.constraints.length
  add()
  // What is over may break the rules, and a pair that can be taken twice has no place in a set.
  if (isOver(build.problem) || variables.some((one) => build.upper[one] > 1)) return
  const bundle = build.bundles.get(worker) ?? { variables, meets: [] }
  if (!joins(bundle)) return
  build.bundles.set(worker, bundle)
  for (let at = first; at < build.constraints.length; at++) bundle.meets.push(at)
}

/** A bundle has one load: that of its first rule with one. */
function takesLoads(bundle: Bundle, loads: number[]): boolean {
  const unit = commonDivisor(loads) || 1
  const { values, unit: own } = (bundle.loads ??= {
    values: loads.map((load) => load / unit),
    unit,
    most: Infinity
  })
  return loads.every((load, at) => load === own * values[at])
}

function weighted(variables: number[], factors: number[]): Part[] {
  return variables.map((one, at) => times(factors[at], [one]))
}

export function constrainLimit(build: Builder, rule: Limit, at: number): void {
  const limits = limitsOf(rule, build.problem)
  const loadOf = loadOfPair(rule.load, build.problem)
  for (const own of workersOf(build, at)) {
    const { worker, variables, about } = own
    if (limits[worker] === Infinity) continue
    const loads = variables.map((one) => loadOf(build.pairs[one]))
    const unit = commonDivisor(loads) || 1
    const factors = loads.map((load) => load / unit)
    const done = variables.reduce((sum, one, term) => sum + factors[term] * build.doneOf(one), 0)
    const most = Math.max((limits[worker] - (limits[worker] % unit)) / unit, done)
    const joins = (bundle: Bundle): boolean => {
      if (!takesLoads(bundle, loads)) return false
      bundle.loads!.most = Math.min(bundle.loads!.most, most)
      return true
    }
    inBundle(build, own, joins, () => build.constrain(weighted(variables, factors), most, about))
  }
}

export function constrainEven(build: Builder, rule: Even, at: number): void {
  const evenness = evennessOf(build, rule)
  const { shares, full, step, enough, most } = evenness
  const [heaviest, lightest] = [build.variable(enough[0], most), build.variable(0, enough[1])]
  build.even = { ...evenness, heaviest, lightest }
  const loadOf = loadOfPair(rule.load, build.problem)
  for (const own of workersOf(build, at)) {
    const { worker, variables, about } = own
    const per = shares[worker]
    if (per === 0) continue
    const loads = variables.map((one) => loadOf(build.pairs[one]))
    const factors = loads.map((load) => (load / step) * full)
    const joins = (bundle: Bundle): boolean => {
      if (!loads.some(Boolean) || !takesLoads(bundle, loads)) return false
      bundle.even = { heaviest, lightest, per, times: (bundle.loads!.unit / step) * full }
      return true
    }
    inBundle(build, own, joins, () => {
      build.constrain([...weighted(variables, factors), times(-per, [heaviest])], 0, about)
      build.constrain(
        [
          ...weighted(
            variables,
            factors.map((factor) => -factor)
          ),
          times(per, [lightest])
        ],
        0,
        about
      )
    })
  }
}

export function constrainOneArea(build: Builder, rule: OneArea, at: number): void {
  const numbers = areaNumbers(rule, build.problem)
  const helpersOf = Array.from({ length: Math.max(-1, ...numbers) + 1 }, (): number[] => [])
  for (const own of workersOf(build, at)) {
    const { variables, about } = own
    const ofPair = variables.map((one) => numbers[build.pairs[one].task])
    const areas = [...new Set(ofPair)].filter((area) => area >= 0).sort((a, b) => a - b)
    if (areas.length < 2) continue
    const parts = areas.map((area) => variables.filter((_, term) => ofPair[term] === area))
    const done = parts.filter((part) => part.some((one) => build.doneOf(one) > 0)).length
    const helpers: number[] = []
    const joins = (bundle: Bundle): boolean =>
      (bundle.areas ??= { ofPair: ofPair.map((area) => areas.indexOf(area)), helpers }).helpers ===
      helpers
    inBundle(build, own, joins, () => {
      for (const part of parts) helpers.push(...build.exactIndicator(part))
      build.constrain([plus(helpers)], Math.max(1, done), about)
    })
    areas.forEach((area, position) => helpersOf[area].push(helpers[position]))
  }
  // How many work in an area. A split on it treats those who are alike as one.
  for (const helpers of helpersOf.filter(({ length }) => length > 1)) {
    const count = [build.variable(0, helpers.length)]
    build.constrain([plus(helpers), minus(count)], 0, { kind: 'helper' })
    build.constrain([plus(count), minus(helpers)], 0, { kind: 'helper' })
  }
}

export function constrainNoOverlap(build: Builder, rule: NoOverlap, at: number): void {
  const { problem, pairs, upper } = build
  const spans = busySpans(rule, problem)
  const isOutside = outsideHours(problem)
  const start = dayStart(spans.filter((span) => span !== null))
  // In a bundle, a task with no times is an empty span before all others.
  const inDay = spans.map((span): Span => (span ? inWorkingDay(span, start) : { from: -1, to: -1 }))
  for (const own of workersOf(build, at)) {
    const { variables, about } = own
    const timed = variables.filter((one) => spans[pairs[one].task])
    const outside = timed.filter((one) => build.doneOf(one) === 0 && isOutside(pairs[one]))
    if (outside.length > 0) build.constrain([plus(outside)], 0, about)

    // Tasks that overlap share the start of one of them. A start adds nothing if all its tasks are
    // still under way at the next.
    const starts = [...new Set(timed.map((one) => spans[pairs[one].task]!.from))].sort(
      (a, b) => a - b
    )
    const isOn = (time: number) => (one: number) => isDuring(time, spans[pairs[one].task]!)
    const joins = (bundle: Bundle): boolean => {
      if (bundle.spans || start === null) return false
      bundle.spans = variables.map((one) => inDay[pairs[one].task])
      return true
    }
    inBundle(build, own, joins, () =>
      starts.forEach((time, next) => {
        const busy = timed.filter(isOn(time))
        if (next + 1 < starts.length && busy.every(isOn(starts[next + 1]))) return
        const most = Math.max(
          1,
          busy.reduce((sum, one) => sum + build.doneOf(one), 0)
        )
        if (busy.reduce((sum, one) => sum + upper[one], 0) > most)
          build.constrain([plus(busy)], most, about)
      })
    )
  }
}
