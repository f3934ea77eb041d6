// The kinds of rule on all who are on one shift: how many there are, their skills, and who works with whom.
import { anyOf } from '../../base/names'
import { Frame, type Roster, type Slot } from './frame'
import { boundsText, daysText } from './kind'
import { matched } from './matching'
import type { RuleOf, TeamRule } from './schema'

/** What a `fill` rule asks of one shift on one day. */
export interface Demand extends Slot {
  places: number[]
  able: number[][]
}

export interface TeamBreach extends Slot {
  rule: TeamRule
  missed: number
  /** Those of its group who are on the shift. */
  workers: number[]
}

export function demandsOf(rule: RuleOf<'fill'>, frame: Frame): Demand[] {
  const { workers, tasks = [] } = frame.problem
  const able = tasks.map(({ name }) =>
    frame.workersOf(rule).filter((at) => workers[at].can?.includes(name))
  )
  const isValid = (worker: number, task: number, date: string): boolean =>
    !workers[worker].until?.some(([name, last]) => name === tasks[task].name && last < date)
  return frame.slotsOf(rule).map(({ day, option }) => {
    const places =
      rule.places ??
      tasks.map(
        (task) => task.places?.find(([name]) => name === frame.options[option]!.name)?.[1] ?? 0
      )
    return {
      day,
      option,
      places,
      able: able.map((own, task) =>
        places[task] > 0 ? own.filter((at) => isValid(at, task, frame.dates[day])) : []
      )
    }
  })
}

/** `shares` says for each worker how far they are on the shift, from 0 to 1. */
export function shortOf(
  { problem }: Frame,
  { places, able }: Demand,
  shares: number[]
): { short: number; wanted: number[] } {
  const room = shares.map((share, at) => share * (problem.workers[at].capacity ?? 1))
  const { filled, wanted } = matched({ able, room, each: shares }, places)
  return { short: places.reduce((sum, count, task) => sum + count - filled[task], 0), wanted }
}

export function teamBreaches(rule: TeamRule, frame: Frame, roster: Roster): TeamBreach[] {
  const group = frame.workersOf(rule)
  const breachOf = (
    { day, option }: Slot,
    missedWith: (workers: number[]) => number
  ): TeamBreach | [] => {
    const workers = group.filter((at) => roster[at][day] === option)
    const missed = missedWith(workers)
    return missed > 0 ? { rule, day, option, missed, workers } : []
  }
  switch (rule.kind) {
    case 'cover': {
      const { least = 0, most = Infinity } = rule
      return frame
        .slotsOf(rule)
        .flatMap((slot) => breachOf(slot, ({ length }) => Math.max(least - length, length - most)))
    }
    case 'together':
      return frame
        .slotsOf(rule)
        .flatMap((slot) =>
          breachOf(slot, ({ length }) => Number(length > 0 && length < group.length))
        )
    case 'fill':
      return demandsOf(rule, frame).flatMap((demand) =>
        breachOf(
          demand,
          () =>
            shortOf(
              frame,
              demand,
              roster.map((own) => Number(own[demand.day] === demand.option))
            ).short
        )
      )
  }
}

/** As `WorkKind.clause`. */
export function teamClause(rule: TeamRule): string {
  const where = `${rule.shifts ? anyOf(rule.shifts, Infinity) : 'each shift'}${daysText(rule)}`
  if (rule.kind === 'cover') return `${boundsText(rule)} on ${where}`
  return rule.kind === 'fill'
    ? `the skills for every place of ${where}`
    : `all of them or none on ${where}`
}
