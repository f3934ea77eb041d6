// Turns some days of a site's rota into a problem, and a solved one back into cells.
import { addDays, datesIn } from '../../base/calendar'
import { clockText } from '../../base/clock'
import { Refusal } from '../../base/refusal'
import { Frame, type Roster } from '../../problem/rota/frame'
import { LONGEST_RUN, ROTA_LIMITS, type RotaProblem } from '../../problem/rota/schema'
import { isSameWritten } from '../../rota/cell-text'
import { isUnknown } from '../../rota/duties'
import type { FilledCell } from '../../rota/filled'
import { paidMinutes } from '../../rota/hours'
import { skilledWorkers } from '../../rota/skilled'
import { FillDays } from './fill-days'
import { FillRules, type FillOrigin } from './fill-rules'

export interface FillProblem {
  problem: RotaProblem
  /** Beside each rule. */
  origins: FillOrigin[]
}

const FOLLOWING_DAYS = 7

/** Every shift type must have hours. */
export function fillProblem(fill: FillDays): FillProblem {
  const { table, types, dates, request } = fill

  const everyone = [...table.workers.keys()]
  // Rest and runs also hold towards the days after, as far as the rota has them.
  const following = datesIn({
    from: addDays(request.to, 1),
    to: addDays(request.to, FOLLOWING_DAYS)
  })
  const unknown = following.findIndex((date) => fill.stretch.dutiesOn(date).some(isUnknown))
  const all = [...dates, ...(unknown < 0 ? following : following.slice(0, unknown))]
  if (everyone.length > ROTA_LIMITS.workers)
    throw new Refusal(
      `Fill takes up to ${ROTA_LIMITS.workers} people, and this table has ${everyone.length}.`
    )

  const problem: RotaProblem = {
    ...{ from: request.from, days: all.length, rules: [] },
    shifts: types.map((type) => ({
      ...{ name: type.name, from: clockText(type.hours!.from), to: clockText(type.hours!.to) },
      minutes: paidMinutes(type)
    })),
    workers: skilledWorkers(table).map((worker, at) => ({
      ...worker,
      worked: workedBefore(fill, at)
    })),
    tasks: table.tasks.map(({ name }) => ({ name }))
  }
  const kept = everyone.map((at) =>
    all.map((date) =>
      fill.has(date) ? fill.keptOn(at, date) : byStart(fill, at, date).slice(0, 1)
    )
  )
  const rules = new FillRules(fill, new Frame(problem), kept)
  for (const worker of everyone) rules.addCells(worker)
  rules.addPlaces()
  for (const rule of fill.rules) rules.addSiteRule(rule)
  rules.addShares()
  if (!request.mends) rules.addRhythm()
  return { problem, origins: rules.origins }
}

/** Those that Fill was free to choose. When it mends, those that change or were not known. */
export function filledCells(fill: FillDays, roster: Roster): FilledCell[] {
  return fill.table.workers.flatMap(({ id }, worker) =>
    fill.dates.flatMap((date, day) => {
      const option = roster[worker][day]
      const [shifts, duty] = [
        option > 0 ? [fill.types[option - 1].name] : [],
        fill.dutyOf(worker, date)
      ]
      const isSame =
        fill.request.mends && duty.open.length === 0 && isSameWritten(duty.works, shifts)
      return isSame || fill.keptOn(worker, date) ? [] : { worker: id, date, shifts }
    })
  )
}

function byStart(fill: FillDays, worker: number, date: string): string[] {
  const { works } = fill.dutyOf(worker, date)
  const own = fill.types.filter(({ name }) => works.includes(name))
  return own.sort((a, b) => a.hours!.from - b.hours!.from).map(({ name }) => name)
}

/** Back to the last day of which nothing is known. Of two shifts on a day, the later one counts. */
function workedBefore(fill: FillDays, worker: number): (string | null)[] {
  const { from } = fill.request
  const dates = datesIn({ from: addDays(from, -LONGEST_RUN), to: addDays(from, -1) })
  return dates
    .slice(dates.findLastIndex((date) => isUnknown(fill.dutyOf(worker, date))) + 1)
    .map((date) => byStart(fill, worker, date).at(-1) ?? null)
}
