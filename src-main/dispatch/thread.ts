// The thread that works out hindsight, on its own copy of the run, so that no decision waits for it.
import type { ChartPoint, Comparison, Hindsight } from '@shared/dispatch/view'
import { serve } from '../threads/serve'
import { comparePolicies } from './compare'
import { hindsightOf, valueOf } from './dispatcher'
import { Run, type Entry } from './run'
import type { Start } from './run-state'

/** What has happened since the last job. With `start`, it is another run. */
export interface NewEntries {
  start?: Start
  entries: Entry[]
}

const POINTS = { perBatch: 20, most: 200 }

let run: Run
let points: ChartPoint[]

function catchUp({ start, entries }: NewEntries): Hindsight {
  if (start) [run, points] = [new Run(start), [{ arrivals: 0, value: 0, hindsight: 0 }]]
  const stride = Math.ceil(entries.length / POINTS.perBatch) || 1
  for (let next = 0; ;) {
    run.replay(entries.slice(next, (next += stride)))
    const { dispatcher } = run
    const hindsight = hindsightOf(dispatcher)
    const point = {
      arrivals: dispatcher.jobs.length,
      value: Number(valueOf(dispatcher)),
      hindsight: Number(hindsight.value)
    }
    points = [
      ...points.filter(
        ({ arrivals }, at) =>
          arrivals < point.arrivals && (points.length < POINTS.most || at % 2 === 0)
      ),
      point
    ]
    if (next >= entries.length) return hindsight
  }
}

const jobs = {
  chart(newEntries: NewEntries): { hindsight: Hindsight; points: ChartPoint[] } {
    return { hindsight: catchUp(newEntries), points }
  },

  compare(newEntries: NewEntries): Comparison[] {
    catchUp(newEntries)
    return comparePolicies(run.dispatcher.runTable, run.start.rule, run.day)
  }
}

export type DispatchJobs = typeof jobs
serve(jobs)
