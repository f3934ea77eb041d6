// What one cell of the grid shows.
import { addDays } from '@shared/base/calendar'
import { formatDay, formatNumber } from '@shared/base/locale'
import { listed } from '@shared/base/names'
import { cellOf, untilAt } from '@shared/problem/row'
import { outsideDays } from '@shared/table/staff'
import { markAt } from '@shared/table/table'
import type { Position } from '../grid/selection'
import { NEAR_DAYS } from '../today/changes/expiry'
import { pairText, placeAt, textAt, type SheetView } from './sheet-view'

export type Validity = 'valid' | 'ending' | 'expired'

export interface Look {
  kind: 'pair' | 'name' | 'count' | 'detail' | 'heading' | 'filter' | 'label' | 'spare'
  text: string
  /** Of a pair: its number, or null for "cannot". */
  value?: number | null
  ids?: [worker: number, task: number]
  /** On the shift's date, for a pair that has a last valid day. */
  validity?: Validity
  /** What the cell has no room for. */
  remark?: string
}

export const VALIDITY_ICONS = { valid: 'clock', ending: 'warning', expired: 'barred' } as const

export function lookAt(view: SheetView, position: Position, date: string): Look {
  const { table } = view
  const place = placeAt(view, position)
  const { row, column } = position
  if (row > view.last.row || column > view.last.column) {
    const text = column === 0 ? '+ Add worker' : row === 0 ? '+ Add task' : ''
    return { kind: 'spare', text }
  }
  if (place.kind === 'filter') {
    const values = view[place.side].filters.find(({ detail }) => detail === place.detail)?.values
    return { kind: 'filter', text: values ? valueList(values) : 'All' }
  }
  if (place.kind !== 'pair') {
    const kind = place.kind === 'field' ? place.field.kind : place.kind
    const text = textAt(view, position)
    const isWorker = kind === 'name' && place.kind === 'field' && place.side === 'workers'
    const remark = isWorker && outsideDays(table.workers[place.at], date)
    if (remark) return { kind, text, remark }
    return { kind, text: kind === 'count' ? formatNumber(text) : text }
  }
  const { worker, task } = place
  const value = cellOf(table.rows[worker], task)
  const until = value === null ? null : untilAt(table, worker, task)
  const validity = until ? validityOn(date, until) : undefined
  const remarks = [
    markAt(table, worker, task)?.label,
    until && `${validity === 'expired' ? 'ran out on' : 'valid until'} ${formatDay(until)}`
  ]
  return {
    kind: 'pair',
    text: pairText(view, worker, task),
    value,
    ids: [table.workers[worker].id, table.tasks[task].id],
    validity,
    remark: remarks.filter(Boolean).join(', ') || undefined
  }
}

export function valueList(values: string[]): string {
  return (
    listed(
      values.map((value) => value || '(empty)'),
      3
    ) || 'None'
  )
}

function validityOn(date: string, until: string): Validity {
  return until < date ? 'expired' : until <= addDays(date, NEAR_DAYS) ? 'ending' : 'valid'
}
