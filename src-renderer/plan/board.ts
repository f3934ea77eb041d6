// The plan as cards: one for each task with its people, or one for each worker with their tasks.
import { cellOfAssignment, groupAssignments } from '@shared/model/plan'
import { isTickTable, nameKey } from '@shared/model/table'
import { formatAmount } from '../app/format'
import type { Solved } from '../app/table-state.svelte'

export type Grouping = 'task' | 'worker'

export interface Card {
  name: string
  /** Places filled or taken, out of the task's places or the worker's capacity. */
  used: number
  of: number
  /** Places that stay empty. Capacity that is not used is not missing. */
  missing: number
  /** `cell` is null in a table of ticks. */
  lines: { name: string; count: number; cell: number | null }[]
}

export function cardsOf({ table, plan }: Solved, grouping: Grouping): Card[] {
  const { ofTask, ofWorker, missing } = groupAssignments(table, plan.assignments)
  const hasTicks = isTickTable(table)
  const byTask = grouping === 'task'
  return (byTask ? ofTask : ofWorker).map((pairs, at) => ({
    name: (byTask ? table.tasks : table.workers)[at].name,
    used: pairs.reduce((sum, { count }) => sum + count, 0),
    of: byTask ? table.tasks[at].places : table.workers[at].capacity,
    missing: byTask ? missing[at] : 0,
    lines: pairs.map((pair) => ({
      name: byTask ? table.workers[pair.worker].name : table.tasks[pair.task].name,
      count: pair.count,
      cell: hasTicks ? null : cellOfAssignment(table, plan, pair)
    }))
  }))
}

/** A card that is found by one of its lines shows only those lines. Accents do not matter. */
export function search(cards: Card[], query: string): Card[] {
  const fold = (text: string): string => nameKey(text).normalize('NFD').replace(/\p{M}/gu, '')
  const wanted = fold(query)
  if (wanted === '') return cards
  return cards.flatMap((card) => {
    if (fold(card.name).includes(wanted)) return card
    const lines = card.lines.filter(({ name }) => fold(name).includes(wanted))
    return lines.length > 0 ? { ...card, lines } : []
  })
}

/** Those who are free. Someone with a capacity of 0 is not. */
export function idleNames(solved: Solved): string[] {
  const busy = new Set(solved.plan.assignments.map(({ worker }) => worker))
  return solved.table.workers.flatMap(({ name, capacity }, worker) =>
    busy.has(worker) || capacity === 0 ? [] : name
  )
}

export function lineAmount({ count, cell }: Card['lines'][number], unit: string): string {
  if (cell === null) return count > 1 ? `× ${formatAmount(count)}` : ''
  return `${count > 1 ? `${formatAmount(count)} × ` : ''}${formatAmount(cell, unit)}`
}
