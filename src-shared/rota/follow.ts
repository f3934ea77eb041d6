// What the rota does when the table or the pattern changes under it.
import { addDays, datesIn, today, type DateRange } from '../base/calendar'
import { nameKey, tidyName } from '../base/names'
import type { FixedGroup } from '../problem/rules/schema'
import type { Edit } from '../table/edit'
import { newNames } from '../table/follow-names'
import type { Table } from '../table/table'
import { isSameWritten } from './cell-text'
import { crewNameOf, turnOn } from './crews'
import { dutiesOver } from './duties'
import { entryAt, withEntries, type Rota, type RotaSettings } from './rota'

/** How far back a change leaves the days of a pattern as they were. */
const KEPT_DAYS = 366

export interface Rostered {
  table: Table
  rota: Rota
}

export function keptRange(until: string): DateRange {
  return { from: addDays(until < today() ? until : today(), -KEPT_DAYS), to: addDays(until, -1) }
}

/** `after`, with an entry for each day before `until` on which the pattern would now say something else. */
export function withPastKept(before: Rostered, after: Rostered, until: string): Rota {
  const { crews } = before.rota.settings
  if (!crews?.turns.length) return after.rota
  const ids = new Set(after.table.workers.map(({ id }) => id))
  const old = before.table.workers.filter(({ id }) => ids.has(id))
  const newOf = new Map(after.table.workers.map((worker) => [worker.id, worker]))
  const dates = datesIn(keptRange(until)).filter((date) => turnOn(crews, date))
  const [was, now] = [
    dutiesOver({ workers: old }, { ...before.rota, days: new Map() }, dates),
    dutiesOver(
      { workers: old.map(({ id }) => newOf.get(id)!) },
      { ...after.rota, days: new Map() },
      dates
    )
  ]
  const cells = dates.flatMap((date, day) =>
    old.flatMap(({ id: worker }, at) => {
      const [{ due, source }, other] = [was[day][at], now[day][at]]
      const isSame = other.source && isSameWritten(due, other.due)
      return !source || isSame || entryAt(after.rota, { worker, date }).given
        ? []
        : { worker, date, due }
    })
  )
  return withEntries(after.rota, cells, (entry, { due }) => ({
    ...entry,
    given: { source: 'pattern', shifts: due }
  }))
}

/** Whether anyone who stays has another crew. */
export function changesCrews(before: Rostered, after: Rostered): boolean {
  const [was, now] = [before, after].map(({ table, rota: { settings } }) => {
    const detail = settings.crews?.turns.length ? settings.crews.detail : ''
    return new Map(
      detail ? table.workers.map((one) => [one.id, nameKey(crewNameOf(one, detail))]) : []
    )
  })
  return [...was].some(([id, crew]) => now.has(id) && now.get(id) !== crew)
}

/** The pattern and the rules go by names, which follow a renamed worker and, with `edit`, a renamed detail. */
export function followNames(
  settings: RotaSettings,
  before: Table,
  after: Table,
  edit?: Edit
): RotaSettings {
  const { crews, rules } = settings
  if (!crews && !rules?.length) return settings
  const detailOf = (name: string): string =>
    edit?.kind === 'detail' &&
    edit.side === 'workers' &&
    edit.to &&
    nameKey(edit.from ?? '') === nameKey(name)
      ? tidyName(edit.to)
      : name
  const names = newNames(before.workers, after.workers)
  for (const { name } of after.workers) names.set(nameKey(name), name)
  const groupOf = (group: FixedGroup): FixedGroup =>
    'names' in group
      ? { names: group.names.map((name) => names.get(nameKey(name)) ?? name) }
      : { ...group, detail: detailOf(group.detail) }
  const followed = {
    ...settings,
    crews: crews && { ...crews, detail: detailOf(crews.detail) },
    rules:
      rules &&
      rules.map((rule) => ({
        ...rule,
        ...(rule.who && { who: groupOf(rule.who) }),
        ...(rule.kind === 'contract' && { detail: detailOf(rule.detail) })
      }))
  }
  return JSON.stringify(followed) === JSON.stringify(settings) ? settings : followed
}
