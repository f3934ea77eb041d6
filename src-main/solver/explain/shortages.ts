// Why the rules on loads and times leave tasks over. Tasks with the same cause are taken together.
// A cause that holds for every plan comes before one that holds for this plan as it stands.
import { isDuring, onClock, type Span } from '@shared/base/clock'
import { nameKey } from '@shared/base/names'
import { detailOf, spanOf, type Head } from '@shared/problem/details'
import { inPeriod, ofPeriod } from '@shared/problem/periods'
import {
  placesIn,
  PLAIN_DAY,
  type Assignment,
  type Pair,
  type Problem
} from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import { BARRIERS, type BarrierKind } from '@shared/problem/rules/kind'
import { loadOfPair } from '@shared/problem/rules/load'
import { outsideHours } from '@shared/problem/rules/no-overlap'
import { barriersIn, type RuleBarrier } from '@shared/problem/rules/rule'
import { groupAssignments } from '@shared/shift/plan'
import type { Shortage } from '@shared/shift/shortfall'

export interface LeftOver {
  shortage: Shortage
  tasks: number[]
}

/** One period, or the shift if it has none. */
interface Scene {
  problem: Problem
  /** Those who are in and have some capacity. */
  present: number[]
  /** Those of them whom the table and the bars allow on a task. */
  ableOn(task: number): number[]
  /** For each task. */
  missing: number[]
}

/** `short` are tasks that could have more people but for the rules. Some may get no cause here. */
export function leftOver(
  problem: Problem,
  plan: Assignment[],
  period: number,
  short: number[]
): LeftOver[] {
  const barriers = short.length > 0 ? barriersIn(problem, plan) : []
  if (barriers.length === 0) return []
  const part = inPeriod(problem, period)
  const { ofWorker, ofTask, missing } = groupAssignments(part, ofPeriod(plan, period))
  const scene = sceneOf(problem, part, missing)
  const isFull = ofWorker.map((own, at) => placesIn(own) >= problem.workers[at].capacity)
  const causes = new Map<number, Shortage>()
  const rest = (): number[] => short.filter((task) => !causes.has(task))
  for (const task of short) {
    const [never] = barriers.flatMap((barrier) => neverFits(scene, barrier, task) ?? [])
    if (never) causes.set(task, never)
  }
  const ofWhole = problem.day?.periods ? [] : barriers
  for (const [task, cause] of overlaps(scene, ofWhole, rest())) causes.set(task, cause)
  const [total] = ofWhole.flatMap((barrier) => overTotal(scene, barrier) ?? [])
  for (const task of rest()) {
    const takers = scene
      .ableOn(task)
      .filter((at) => problem.settings.repeats || !ofTask[task].some(({ worker }) => worker === at))
    const cause = blocked(problem, takers, task, barriers, isFull)
    const lacksRoom = cause?.kind === 'blocked' ? cause.barriers.includes('room') : true
    if (cause) causes.set(task, (lacksRoom && total) || cause)
  }
  // With more work than hours, mending any other cause would only leave something else over.
  const isTotal = ({ shortage }: LeftOver): number => Number(shortage.kind === 'total')
  return together(causes).sort((a, b) => isTotal(b) - isTotal(a))
}

function sceneOf(problem: Problem, { day = PLAIN_DAY }: Problem, missing: number[]): Scene {
  const { workers, tasks, rows } = problem
  const out = new Set(day.absent)
  const present = [...workers.keys()].filter((at) => !out.has(at) && workers[at].capacity > 0)
  const barred = new Set(day.bars.map(({ worker, task }) => worker * tasks.length + task))
  const able: number[][] = []
  const ableOn = (task: number): number[] =>
    (able[task] ??= present.filter(
      (at) => cellOf(rows[at], task) !== null && !barred.has(at * tasks.length + task)
    ))
  return { problem, present, ableOn, missing }
}

/** Null unless the barrier would stop everyone in an empty plan too. */
function neverFits(
  { problem, ableOn }: Scene,
  barrier: RuleBarrier,
  task: number
): Shortage | null {
  const [{ rule }, pairs] = [barrier, ableOn(task).map((worker): Pair => ({ worker, task }))]
  if (barrier.kind === 'hours' && pairs.every(barrier.stops))
    return { kind: 'outside', rule, isLate: pairs.every(barrier.endsLate) }
  if (barrier.kind !== 'room' || !pairs.every(barrier.stops)) return null
  const [limits, loadOf] = [
    pairs.map(({ worker }) => barrier.limits[worker]),
    loadOfPair(barrier.load, problem)
  ]
  return pairs.every((pair, at) => loadOf(pair) > limits[at])
    ? { kind: 'too-large', rule, most: Math.max(...limits) }
    : null
}

/** The worst moment first. A moment accounts for no more empty places than it lacks people. */
function overlaps(
  { problem, ableOn, missing }: Scene,
  barriers: RuleBarrier[],
  short: number[]
): Map<number, Shortage> {
  const causes = new Map<number, Shortage>()
  const { tasks } = problem
  const isOutside = outsideHours(problem)
  const takers: number[][] = []
  const takersOf = (task: number): number[] =>
    (takers[task] ??= ableOn(task).filter((worker) => !isOutside({ worker, task })))
  const sum = (some: number[], of: (task: number) => number): number =>
    some.reduce((all, task) => all + of(task), 0)
  const pending = new Set(short)

  for (const { rule, spans: busy, gap } of barriers.filter((one) => one.kind === 'busy')) {
    const bare = tasks.map(spanOf)
    const timed = [...tasks.keys()].filter((task) => busy[task] && tasks[task].places > 0)
    const isOn = (spans: (Span | null)[], time: number) => (task: number) =>
      spans[task] !== null && isDuring(time, spans[task])
    const moments = [...new Set(timed.map((task) => onClock(busy[task]!.from)))]
      .filter((time) => short.some(isOn(busy, time)))
      .map((time) => {
        const during = timed.filter(isOn(busy, time))
        const people = new Set<number>()
        for (const task of during) for (const worker of takersOf(task)) people.add(worker)
        const places = sum(during, (task) => tasks[task].places)
        return { time, during, places, people: people.size }
      })
      .sort((a, b) => b.places - b.people - (a.places - a.people) || a.time - b.time)
    for (const { time, during, places, people } of moments) {
      let lack = places - people - sum(during, (task) => (pending.has(task) ? 0 : missing[task]))
      const moment = { time, tasks: during.length, places, people }
      const byGap = !during.every(isOn(bare, time))
      for (const task of during) {
        if (!pending.has(task) || missing[task] > lack) continue
        lack -= missing[task]
        pending.delete(task)
        causes.set(task, { kind: 'overlap', rule, ...moment, gap: byGap ? gap : 0 })
      }
    }
  }
  return causes
}

/** Where a task's load depends on who takes it, the least counts. */
function overTotal({ problem, present, ableOn }: Scene, own: RuleBarrier): Shortage | null {
  if (own.kind !== 'room') return null
  const [{ rule, limits }, loadOf] = [own, loadOfPair(own.load, problem)]
  const isSameForAll = own.load === 'size' || own.load === 'count'
  const have = present.reduce((sum, worker) => sum + limits[worker], 0)
  const need = problem.tasks.reduce((sum, { places }, task) => {
    const loads = (isSameForAll ? [0] : ableOn(task)).map((worker) => loadOf({ worker, task }))
    return loads.length > 0 ? sum + places * Math.min(...loads) : sum
  }, 0)
  return need > have ? { kind: 'total', rule, need, have } : null
}

/** Null unless each of them is stopped, and one at least by a rule. */
function blocked(
  { tasks }: Problem,
  takers: number[],
  task: number,
  all: RuleBarrier[],
  isFull: boolean[]
): Shortage | null {
  const pairs = takers.map((worker): Pair => ({ worker, task }))
  const common = all.find(({ stops }) => pairs.every(stops))
  const firsts = pairs.map((pair) => common ?? all.find(({ stops }) => stops(pair)))
  if (firsts.some((first, at) => !first && !isFull[takers[at]])) return null
  const used = all.filter((one) => firsts.includes(one))
  if (used.length === 0) return null
  const kinds = new Set(firsts.map((first): BarrierKind => first?.kind ?? 'capacity'))
  const [{ rule }] = used
  if (used.length === 1 && kinds.size === 1 && used[0].kind === 'room') {
    const { room } = used[0]
    return { kind: 'no-room', rule, most: Math.max(0, ...takers.map((worker) => room[worker])) }
  }
  const areas = used.filter((one) => one.kind === 'area')
  const area = areas.length === 1 ? areaCalled(tasks, task, areas[0].detail) : null
  const barriers = BARRIERS.filter((kind) => kinds.has(kind))
  return { kind: 'blocked', rule: areas[0]?.rule ?? rule, barriers, area }
}

/** As the first task of that area spells it. */
function areaCalled(
  tasks: Head[],
  task: number,
  detail: string
): { detail: string; value: string } {
  const values = tasks.map((one) => String(detailOf(one, detail)))
  return { detail, value: values.find((value) => nameKey(value) === nameKey(values[task]))! }
}

/** Causes that differ only in their `most` are one, with the greatest. */
function together(causes: Map<number, Shortage>): LeftOver[] {
  const groups = new Map<string, LeftOver>()
  for (const [task, shortage] of causes) {
    const key = JSON.stringify({ ...shortage, most: 'most' in shortage })
    const group = groups.get(key) ?? { shortage, tasks: [] }
    const mostOf = (one: Shortage): number => ('most' in one ? one.most : 0)
    if (mostOf(shortage) > mostOf(group.shortage)) group.shortage = shortage
    group.tasks.push(task)
    groups.set(key, group)
  }
  return [...groups.values()]
}
