// How many of a group can do each task, to show where one absence would leave a gap.
import { addDays } from '../base/calendar'
import { nameKey } from '../base/names'
import { costSign } from '../problem/problem'
import { cellOf } from '../problem/row'
import { onDate, pairsEnding, type DatedPair } from '../table/expiry'
import { isTemp, outsideDays } from '../table/staff'
import type { Table } from '../table/table'
import { crewNameOf, crewNamesOf } from './crews'

export const SOON_DAYS = 30

export interface Skill {
  /** Positions, from the best at the task. */
  able: number[]
  /** Those of them whose last valid day is within `SOON_DAYS`. */
  ending: DatedPair[]
}

export interface CrewSkills {
  /** Empty for everyone, or for those in no crew. */
  crew: string
  ofTask: Skill[]
}

/** Temps, and those who have left or not yet started, are nobody to count on. */
export function skillsOn(whole: Table, date: string, crewDetail?: string): CrewSkills[] {
  const table = onDate(whole, date)
  const { workers, tasks, rows, settings } = table
  const staff = [...workers.keys()].filter(
    (at) => workers[at].capacity > 0 && !isTemp(workers[at]) && !outsideDays(workers[at], date)
  )
  const crewOf = (at: number): string =>
    crewDetail ? nameKey(crewNameOf(workers[at], crewDetail)) : ''
  const ending = pairsEnding(whole, date, addDays(date, SOON_DAYS))
  const sign = costSign(settings.goal)
  return [...(crewDetail ? crewNamesOf(table, crewDetail) : []), ''].flatMap((crew) => {
    const own = new Set(staff.filter((at) => crewOf(at) === nameKey(crew)))
    if (own.size === 0) return []
    const ofTask = tasks.map((_, task) => ({
      able: [...own]
        .filter((at) => cellOf(rows[at], task) !== null)
        .sort((a, b) => sign * (cellOf(rows[a], task)! - cellOf(rows[b], task)!)),
      ending: ending.filter((pair) => pair.task === task && own.has(pair.worker))
    }))
    return { crew, ofTask }
  })
}
