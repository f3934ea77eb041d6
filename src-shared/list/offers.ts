// What is proposed with a list, so that it gives a sensible first plan.
import { areaDetailIn, spanOf } from '../problem/details'
import { allowanceOf, sizeOf } from '../problem/rules/load'
import { ruledArea } from '../problem/rules/rule'
import type { Rule } from '../problem/rules/schema'
import { kindPositions, mayStand, type ListedTask } from '../shift/task-list'
import type { Table } from '../table/table'

export interface Offer {
  rule: Rule
  isTicked: boolean
}

/** What a list's areas must be called, to go with the table's rule or with other tasks of the shift. */
export function areaNameOf({ rules, tasks }: Table, beside: ListedTask[]): string | undefined {
  return ruledArea(rules) ?? areaDetailIn([...tasks, ...beside])
}

/** For a table with a list in it: the rules that fit, of kinds that it does not have yet. */
export function offeredRules({ workers, tasks, rules = [] }: Table): Offer[] {
  const isSized = tasks.some((task) => sizeOf(task) !== undefined)
  const isTimed = tasks.some(spanOf)
  const allowance = (['budget', 'hours'] as const).find((kind) =>
    workers.some((worker) => allowanceOf(worker, kind) !== undefined)
  )
  const share = isSized && allowance ? { share: allowance } : {}
  const offers: Offer[] = [
    { rule: { kind: 'even', load: isSized ? 'size' : 'count', ...share }, isTicked: true }
  ]
  // A table that shares evenly has been offered the limit before, and is not pressed again each day.
  const isFirst = !rules.some(({ kind }) => kind === 'even')
  if (isSized && allowance)
    offers.push({ rule: { kind: 'limit', load: 'size', most: allowance }, isTicked: isFirst })
  if (isTimed) offers.push({ rule: { kind: 'no-overlap' }, isTicked: true })
  const detail = areaDetailIn(tasks)
  if (detail) offers.push({ rule: { kind: 'one-area', detail }, isTicked: false })
  return offers.filter(({ rule }) => !rules.some(({ kind }) => kind === rule.kind))
}

/** The table's open tasks go on, unless the list shows that its open tasks are kinds. */
export function usualStanding(table: Table, tasks: ListedTask[]): number[] {
  const areKinds = kindPositions(table, tasks).some((at) => table.tasks[at]?.places > 0)
  return areKinds
    ? []
    : mayStand(table, tasks).flatMap((at) => (table.tasks[at].places > 0 ? table.tasks[at].id : []))
}

/** The positions of the table's open tasks, if the list has every one of them as a kind. */
export function mereKinds(table: Table, tasks: ListedTask[]): number[] {
  const kinds = new Set(
    kindPositions(
      table,
      tasks.filter(({ kind }) => kind)
    )
  )
  const open = table.tasks.flatMap(({ places }, at) => (places > 0 ? at : []))
  return open.every((at) => kinds.has(at)) ? open : []
}

/** Without a size or a time, nothing but Capacity tells how much of the standing tasks is too much. */
export function usuallyKeepsCapacity(tasks: ListedTask[], standing: number[]): boolean {
  return standing.length > tasks.length && tasks.every((task) => sizeOf(task) === undefined)
}
