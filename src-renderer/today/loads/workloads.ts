// The plan as each person's work: their tasks in order, their load, and what to measure it against.
import { dayStart, inWorkingDay, spanText, type Span } from '@shared/base/clock'
import { compareText } from '@shared/base/locale'
import { counted } from '@shared/base/names'
import { areaDetailIn, areaText, spanOf } from '@shared/problem/details'
import { placesOverShift } from '@shared/problem/periods'
import { PLAIN_DAY, samePair, type Assignment } from '@shared/problem/problem'
import { evenRuleOf } from '@shared/problem/rules/even'
import { loadOfPair, loadsOf, loadUnits, sizeOf } from '@shared/problem/rules/load'
import { barriersIn, ruledArea } from '@shared/problem/rules/rule'
import type { Table } from '@shared/table/table'
import { hasRule } from '@shared/table/table-rules'
import { loadWithUnit, measureOf, sharesOf, workersAtWork, type Measure } from '@shared/words/loads'
import { matches } from '../../app/names'

/** Workers and tasks are positions, and loads are in units. */
export interface Job {
  task: number
  /** Null if it is left over. */
  worker: number | null
  name: string
  count: number
  period?: number
  /** Of all `count` places. Null where it depends on who does it, and nobody does. */
  load: number | null
  area: string
  /** In the working day, so that 01:00 comes after 23:00 on a night shift. */
  span: Span | null
  isPinned: boolean
}

export interface Workload {
  worker: number
  name: string
  load: number
  limit: number | null
  fair: number | null
  jobs: Job[]
}

export interface Workloads {
  measure: Measure
  people: Workload[]
  leftOver: Job[]
  /** The load that fills a bar. */
  scale: number
}

export function areaDetailOf({ tasks, day }: Table): string | undefined {
  return ruledArea(day?.rules) ?? areaDetailIn(tasks)
}

/** Null where the shift has no loads. Whoever is out is left out. */
export function workloadsOf(table: Table, plan: Assignment[]): Workloads | null {
  const measure = measureOf(table)
  if (!measure) return null
  const { absent, pins } = table.day ?? PLAIN_DAY
  const open = placesOverShift(table)
  const spans = table.tasks.map(spanOf)
  const start = dayStart(spans.flatMap((span, at) => (span && open[at] > 0 ? span : [])))
  const areaDetail = areaDetailOf(table)
  const loadOf = loadOfPair(measure.load, table)

  function jobOf(task: number, worker: number | null, count: number, period?: number): Job {
    const [head, span] = [table.tasks[task], spans[task]]
    const isKnown =
      measure!.load === 'size'
        ? sizeOf(head) !== undefined
        : worker !== null || measure!.load === 'count'
    return {
      task,
      worker,
      name: head.name,
      count,
      period,
      load: isKnown ? count * loadOf({ worker: worker ?? 0, task }) : null,
      area: areaText(head, areaDetail),
      span: span && inWorkingDay(span, start),
      isPinned: worker !== null && pins.some((pin) => samePair(pin, { worker, task }))
    }
  }

  const jobs = table.workers.map((): Job[] => [])
  const left = [...open]
  for (const { worker, task, count, period } of plan) {
    jobs[worker].push(jobOf(task, worker, count, period))
    left[task] -= count
  }
  const loads = loadsOf(measure.load, table, plan)
  const leftOver = left.flatMap((count, task) => (count > 0 ? jobOf(task, null, count) : []))
  // “Give or take” is measured from a share of all the work, so the mark stands there too.
  const unshared = evenRuleOf(table)?.within ? leftOver.map(({ load }) => load ?? 0) : []
  const [limits, fair] = [
    tightestLimits(table, measure),
    fairShares(table, [...loads, ...unshared])
  ]
  const out = new Set(absent)
  const people = table.workers.flatMap(({ name }, worker): Workload[] => {
    if (out.has(worker) && jobs[worker].length === 0) return []
    const limit = Number.isFinite(limits[worker]) ? limits[worker] : null
    const showsFair = limit === null || evenRuleOf(table) !== undefined
    const own = { worker, name, load: loads[worker], jobs: jobs[worker].sort(compareJobs) }
    return [{ ...own, limit, fair: showsFair ? (fair.get(worker) ?? null) : null }]
  })
  return {
    measure,
    people,
    leftOver: leftOver.sort(compareJobs),
    scale: Math.max(
      1,
      ...people.map(({ load, limit, fair }) => Math.max(load, limit ?? 0, fair ?? 0))
    )
  }
}

/** By time, and those without one last; then by area; then Room 2 before Room 10. */
function compareJobs(a: Job, b: Job): number {
  const startOf = ({ span }: Job): number => span?.from ?? Number.MAX_SAFE_INTEGER
  return (
    (a.period ?? 0) - (b.period ?? 0) ||
    startOf(a) - startOf(b) ||
    Number(!a.area) - Number(!b.area) ||
    compareText(a.area, b.area) ||
    compareText(a.name, b.name)
  )
}

function tightestLimits(table: Table, { load }: Measure): number[] {
  const all = barriersIn(table, []).flatMap((one) =>
    one.kind === 'room' && one.load === load ? [one.limits] : []
  )
  return table.workers.map((_, at) => Math.min(...all.map((limits) => limits[at])))
}

/** Some work, divided as the rule says or else equally. Only a small one gets a decimal. */
function fairShares(table: Table, loads: number[]): Map<number, number> {
  const workers = workersAtWork(table)
  const shares = sharesOf(table, workers)
  const [work, all] = [loads, shares].map((list) => list.reduce((sum, one) => sum + one, 0))
  const step = loadUnits(work >= loadUnits(20) * workers.length ? 1 : 0.1)
  return new Map(
    workers.map((worker, at) => [
      worker,
      Math.round((work * shares[at]) / (all || 1) / step) * step
    ])
  )
}

/** Whether people take several tasks each, so that the plan reads best by worker. */
export function isSharedOut(table: Table): boolean {
  return measureOf(table) !== null && table.workers.some(({ capacity }) => capacity > 1)
}

/** Loads that differ by less than this part of the heaviest are not worth a remark. */
const NOTABLE_GAP = 0.15

/** Whether no rule shares the work evenly, not even one that is off, and one might help. */
export function couldBeEvener(table: Table, { people, measure }: Workloads): boolean {
  const loads = people.flatMap(({ load, fair, limit }) => ((fair ?? limit) === null ? [] : load))
  const [least, most] = [Math.min(...loads), Math.max(...loads)]
  return (
    measure.load === 'size' &&
    !hasRule(table, 'even') &&
    people.some(({ jobs }) => jobs.length > 1) &&
    most - least > NOTABLE_GAP * most
  )
}

/** Where a task is now, in a plan that may have changed since it was picked up. */
export function jobNow({ people, leftOver }: Workloads, job: Job): Job {
  const same = [...people.flatMap(({ jobs }) => jobs), ...leftOver].filter(
    ({ task }) => task === job.task
  )
  return same.find(({ worker }) => worker === job.worker) ?? same[0] ?? job
}

/** Someone who is found by a task shows only the tasks that were found. */
export function searchWorkloads(all: Workloads, query: string): Workloads {
  const found = (jobs: Job[]): Job[] => jobs.filter(({ name }) => matches(name, query))
  const people = all.people.flatMap((one) => {
    if (matches(one.name, query)) return one
    const jobs = found(one.jobs)
    return jobs.length > 0 ? { ...one, jobs } : []
  })
  return { ...all, people, leftOver: found(all.leftOver) }
}

/** All that is known of a job, for a tooltip and a screen reader. */
export function jobText(job: Job, measure: Measure): string {
  const { name, count, span, area, load, isPinned } = job
  const size = load !== null && measure.load !== 'count' && loadWithUnit(load, measure)
  return [
    name,
    count > 1 && counted(count, 'place'),
    span && spanText(span),
    area,
    size,
    isPinned && 'pinned'
  ]
    .filter(Boolean)
    .join(', ')
}

export function workloadText({ load, limit, fair }: Workload, measure: Measure): string {
  const mark = (name: string, units: number | null): string[] =>
    units === null ? [] : [`${name} ${loadWithUnit(units, measure)}`]
  return [mark('Load', load), mark('fair share', fair), mark('limit', limit)].flat().join(', ')
}
