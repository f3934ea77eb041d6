// Adding, renaming and removing details, and giving them values.
import { isAmount } from '../base/limits'
import { counted, nameKey, otherSide, quoted, tidyName, type Side } from '../base/names'
import { Refusal } from '../base/refusal'
import {
  amountCalled,
  detailNamesOf,
  detailOf,
  MOST_DETAILS,
  withDetails,
  type DetailChanges,
  type DetailValue
} from '../problem/details'
import { changeArchive } from './archive'
import { followDetail } from './follow-names'
import { daysOrderProblem, staffDetailCalled, staffValueProblem } from './staff'
import type { Table, Task, Worker } from './table'

/** With no `from`, it adds a detail. With no `to`, it removes one with all its values. */
export function changeDetail(
  table: Table,
  side: Side,
  from: string | null,
  to: string | null
): Table {
  const names = detailNamesOf(table, side)
  const at = from === null ? names.length : names.findIndex((own) => nameKey(own) === nameKey(from))
  if (at < 0) throw new Refusal(`There is no detail called ${quoted(from!)}.`)
  const name = to === null ? null : tidyName(to)
  if (name === '') throw new Refusal('A detail needs a name.')
  if (name !== null && names.some((own, other) => other !== at && nameKey(own) === nameKey(name)))
    throw new Refusal(`There is already a detail called ${quoted(name)}.`)

  const follow = <T extends Worker | Task>(head: T): T => {
    const value = from === null ? undefined : detailOf(head, from)
    if (value === undefined) return head
    const without = withDetails(head, [[from!, null]])
    if (name === null) return without
    return withDetails(without, [[name, value]])
  }
  const heads = table[side].map((head: Worker | Task) => {
    const value = from === null ? undefined : detailOf(head, from)
    if (value !== undefined && name !== null) requireFit(side, head.name, name, value)
    return follow(head)
  })
  const followed =
    side === 'workers' ? changeArchive(table, ({ worker }) => ({ worker: follow(worker) })) : table
  const changed = name === null ? names.toSpliced(at, 1) : names.toSpliced(at, 1, name)
  const named = withNames({ ...followed, [side]: heads }, side, changed)
  return from === null || name === null ? named : followDetail(named, side, from, name)
}

/** A detail that the table does not have yet is added. */
export function writeDetails(
  table: Table,
  side: Side,
  changes: { at: number; details?: DetailChanges }[]
): Table {
  if (changes.every(({ details }) => !details?.length)) return table
  const names = new Map(detailNamesOf(table, side).map((name) => [nameKey(name), name]))
  const heads: (Worker | Task)[] = [...table[side]]
  for (const { at, details = [] } of changes) {
    const spelled = details.map(([name, value]): DetailChanges[number] => {
      const key = nameKey(name)
      if (key === '') throw new Refusal('A detail needs a name.')
      if (value !== null) requireFit(side, heads[at].name, name, value)
      if (value !== null && !names.has(key)) names.set(key, name)
      return [names.get(key) ?? name, value]
    })
    const head = (heads[at] = withDetails(heads[at], spelled))
    const hasNewDays = 'capacity' in head && details.some(([name]) => staffDetailCalled(name))
    const problem = hasNewDays && daysOrderProblem(head)
    if (problem) throw new Refusal(problem)
  }
  return withNames({ ...table, [side]: heads }, side, [...names.values()])
}

function requireFit(side: Side, owner: string, name: string, value: DetailValue): void {
  const kind = side === 'workers' && staffDetailCalled(name)
  const problem = kind && staffValueProblem(kind, value)
  if (problem) throw new Refusal(`${name} of ${owner}: ${problem}`)
  if (!amountCalled(side, name) || (typeof value === 'number' && isAmount(value))) return
  throw new Refusal(`${name} of ${owner}: ${notAnAmount(String(value))}`)
}

export function notAnAmount(text: string): string {
  return `${quoted(text)} is not a number from 0 to a billion, which Dispatch needs here.`
}

function withNames(table: Table, side: Side, names: string[]): Table {
  if (names.length > Math.max(MOST_DETAILS, table.detailNames?.[side].length ?? 0))
    throw new Refusal(`The ${side} can have at most ${counted(MOST_DETAILS, 'detail')}.`)
  const other = otherSide(side)
  const all = { workers: names, tasks: names, [other]: detailNamesOf(table, other) }
  return { ...table, detailNames: all.workers.length + all.tasks.length > 0 ? all : undefined }
}
