// The plan as cards: one for each task with its people, or one for each worker with their tasks.
import { groupBy } from '@shared/base/group-by'
import { formatNumber } from '@shared/base/locale'
import { nameKey } from '@shared/base/names'
import { areaDetailIn, areaText, detailOf } from '@shared/problem/details'
import { eachPeriod, inPeriodOrder, periodCount, placesOverShift } from '@shared/problem/periods'
import {
  isTickTable,
  onDay,
  placesIn,
  PLAIN_DAY,
  priorityOf,
  samePair,
  type Assignment,
  type Priority
} from '@shared/problem/problem'
import { cellOfAssignment, groupAssignments, withoutTask } from '@shared/shift/plan'
import { isListed } from '@shared/shift/task-list'
import type { Task } from '@shared/table/table'
import { amountWithUnit, markOfPair } from '@shared/words/amounts'
import { matches } from '../../app/names'
import type { Solved } from '../../app/table-state.svelte'

export type Grouping = 'task' | 'worker'

export interface CardLine {
  id: number
  name: string
  count: number
  /** Its mark, or its number with the unit. Null where it is not shown, as in a table of ticks. */
  cell: string | null
  isPinned: boolean
}

export interface Card {
  id: number
  name: string
  /** Places filled or taken, out of the task's places or the worker's capacity. */
  used: number
  of: number
  /** Places that stay empty. Capacity that is not used is not missing. */
  missing: number
  priority: Priority
  /** A task's Area, or what its list calls that. Empty if it has none. */
  area: string
  lines: CardLine[]
}

export interface Area<T = Card> {
  /** Empty where the board is not divided. */
  name: string
  cards: T[]
}

/** Of the whole shift. A worker who is out has no card, and nor has a closed task. */
export function cardsOf(
  { table, plan }: Solved,
  grouping: Grouping,
  withCells = !isTickTable(table)
): Card[] {
  const { ofTask, ofWorker, missing } = groupAssignments(table, overShift(plan.assignments))
  const places = placesOverShift(table)
  const day = table.day ?? PLAIN_DAY
  const byTask = grouping === 'task'
  const listArea = areaDetailIn(table.tasks.filter(({ id }) => isListed(id)))
  const areaOf = (task: Task): string =>
    listArea ? areaText(task, listArea) : String(detailOf(task, 'Area') ?? '')
  const cards = (byTask ? ofTask : ofWorker).map((pairs, at): Card => {
    const { id, name } = (byTask ? table.tasks : table.workers)[at]
    return {
      id,
      name,
      used: placesIn(pairs),
      of: byTask ? places[at] : table.workers[at].capacity * periodCount(table),
      missing: byTask ? missing[at] : 0,
      priority: byTask ? priorityOf(day, at) : 'normal',
      area: byTask ? areaOf(table.tasks[at]) : '',
      lines: pairs.map((pair) => {
        const other = byTask ? table.workers[pair.worker] : table.tasks[pair.task]
        const cell = withCells
          ? (markOfPair(table, pair) ?? amountWithUnit(table, cellOfAssignment(table, plan, pair)))
          : null
        return {
          id: other.id,
          name: other.name,
          count: pair.count,
          cell,
          isPinned: day.pins.some((pin) => samePair(pin, pair))
        }
      })
    }
  })
  const out = new Set(day.absent)
  return cards.filter((card, at) => (byTask ? card.of > 0 : !out.has(at)))
}

/** Each pair once, with its places in all periods, in the order in which the pairs first come up. */
function overShift(assignments: Assignment[]): Assignment[] {
  const pairs = new Map<string, Assignment>()
  for (const { worker, task, count } of inPeriodOrder(assignments)) {
    const key = `${worker} ${task}`
    pairs.set(key, { worker, task, count: count + (pairs.get(key)?.count ?? 0) })
  }
  return [...pairs.values()]
}

/** In the order in which the table first names them. Tasks with no area come last. */
export function areasOf<T extends Pick<Card, 'area'>>(cards: T[]): Area<T>[] {
  const areas = new Map<string, Area<T>>()
  for (const [key, own] of groupBy(cards, ({ area }) => nameKey(area)))
    areas.set(key, { name: own[0].area, cards: own })
  const rest = areas.get('')
  if (!rest || areas.size === 1) return [...areas.values()]
  areas.delete('')
  return [...areas.values(), { ...rest, name: 'Other tasks' }]
}

/** Names: who is in but has no task, and which of the shift's own people are missing in every period. */
export function notPlanned({ table, plan, others }: Solved): { free: string[]; missing: string[] } {
  const notOwn = new Set(others)
  const outs = eachPeriod(table).map(({ day }) => new Set(day?.absent))
  const absent = [...outs[0]].filter((at) => outs.every((out) => out.has(at)))
  const own = absent.filter((at) => !notOwn.has(table.workers[at].id))
  return {
    free: withoutTask(onDay(table, { absent }), plan).free,
    missing: withoutTask(onDay(table, { absent: own }), plan).absent
  }
}

/** A card that is found by one of its lines shows only those lines. */
export function search(cards: Card[], query: string): Card[] {
  return cards.flatMap((card) => {
    if (matches(card.name, query)) return card
    const lines = card.lines.filter(({ name }) => matches(name, query))
    return lines.length > 0 ? { ...card, lines } : []
  })
}

export function lineAmount({ count, cell }: CardLine): string {
  if (cell === null) return count > 1 ? `× ${formatNumber(count)}` : ''
  return `${count > 1 ? `${formatNumber(count)} × ` : ''}${cell}`
}
