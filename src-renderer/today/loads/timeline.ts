// Where things lie on a timeline. Times are minutes in the working day, and may pass 24:00.
import { clockText, DAY_MINUTES, type Span } from '@shared/base/clock'
import { timeOf } from '@shared/problem/details'
import type { Hours } from '@shared/problem/hours'
import type { Table } from '@shared/table/table'
import type { Job, Workloads } from './workloads'

export type TimedJob = Job & { span: Span }

const HOUR = 60
const MOST_TICKS = 16

export function isTimed(job: Job): job is TimedJob {
  return job.span !== null
}

/** The whole hours around all timed tasks. Null if there is none. */
export function axisOf({ people, leftOver }: Workloads): Span | null {
  const spans = [...people.flatMap(({ jobs }) => jobs), ...leftOver].flatMap(
    ({ span }) => span ?? []
  )
  if (spans.length === 0) return null
  return {
    from: HOUR * Math.floor(Math.min(...spans.map(({ from }) => from)) / HOUR),
    to: HOUR * Math.ceil(Math.max(...spans.map(({ to }) => to)) / HOUR)
  }
}

export function ticksOf({ from, to }: Span): number[] {
  const step = HOUR * Math.ceil((to - from) / HOUR / MOST_TICKS)
  return Array.from({ length: Math.ceil((to - from) / step) }, (_, at) => from + at * step)
}

/** The parts of the axis in which a worker is in.  */
export function hoursOn(axis: Span, hours: Hours | null): Span[] {
  if (!hours) return [axis]
  const { from: start, length } = hours
  return [-1, 0, 1, 2]
    .map((days) => start + days * DAY_MINUTES)
    .map((own) => ({ from: Math.max(own, axis.from), to: Math.min(own + length, axis.to) }))
    .filter((part) => part.from < part.to)
}

/** "Ana, in from 08:00 until 14:00": what the shading shows, for a screen reader. */
export function withHours(worker: Table['workers'][number]): string {
  const [from, to] = [timeOf(worker, 'from'), timeOf(worker, 'to')]
  const ends = [from !== null && `from ${clockText(from)}`, to !== null && `until ${clockText(to)}`]
  return ends.some(Boolean) ? `${worker.name}, in ${ends.filter(Boolean).join(' ')}` : worker.name
}

/** For jobs in order of time: the first lane in which each hides no other. */
export function lanesOf(jobs: TimedJob[]): number[] {
  const ends: number[] = []
  return jobs.map(({ span }) => {
    const free = ends.findIndex((end) => end <= span.from)
    const lane = free < 0 ? ends.length : free
    ends[lane] = span.to
    return lane
  })
}

/** As CSS. */
export function placeOn(axis: Span, { from, to }: Span): string {
  const share = (minutes: number): string => `${(100 * minutes) / (axis.to - axis.from)}%`
  return `left: ${share(from - axis.from)}; width: ${share(to - from)}`
}

/** For a narrow block: of "Run 12", the 12. It is a word with a digit that no other task has. */
export function shortNames(jobs: Pick<Job, 'task' | 'name'>[]): Map<number, string> {
  const names = [...new Map(jobs.map(({ task, name }) => [task, name]))]
  const numbered = names.map(([, name]) => [...new Set(name.match(/\S*\d\S*/g))])
  const counts = new Map<string, number>()
  for (const word of numbered.flat()) counts.set(word, 1 + (counts.get(word) ?? 0))
  return new Map(
    names.map(([task, name], at) => [
      task,
      numbered[at].find((word) => counts.get(word) === 1) ?? name
    ])
  )
}
