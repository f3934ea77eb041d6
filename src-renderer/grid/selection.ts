// Moving and selecting as in Excel.
import type { Range } from '@shared/cells/address'

/** The rows, and the columns, that stay in view. */
export const FROZEN = 2

export interface Position {
  row: number
  column: number
}

export interface Selection {
  /** The cell that typing goes to. */
  active: Position
  /** The corner that stays, and the one that moves, when the selection is extended. */
  anchor: Position
  reach: Position
}

/** What movement needs to know of the grid. */
export interface Area {
  last: Position
  isFilled(position: Position): boolean
}

export function only(position: Position): Selection {
  return { active: position, anchor: position, reach: position }
}

export function rangeBetween(a: Position, b: Position): Range {
  return {
    top: Math.min(a.row, b.row),
    left: Math.min(a.column, b.column),
    bottom: Math.max(a.row, b.row),
    right: Math.max(a.column, b.column)
  }
}

export function rangeOf({ anchor, reach }: Selection): Range {
  return rangeBetween(anchor, reach)
}

export function selectionOf({ top, left, bottom, right }: Range): Selection {
  const corner = { row: top, column: left }
  return { active: corner, anchor: corner, reach: { row: bottom, column: right } }
}

export function contains({ top, left, bottom, right }: Range, { row, column }: Position): boolean {
  return row >= top && row <= bottom && column >= left && column <= right
}

export function isSingle({ top, left, bottom, right }: Range): boolean {
  return top === bottom && left === right
}

export function clamp({ row, column }: Position, end: Position): Position {
  return {
    row: Math.max(Math.min(row, end.row), 0),
    column: Math.max(Math.min(column, end.column), 0)
  }
}

/** Ctrl and an arrow: to the end of the run of filled cells, or else to the next filled one. */
export function jump(area: Area, from: Position, down: number, across: number): Position {
  const inside = ({ row, column }: Position): boolean =>
    down !== 0 ? row >= 0 && row <= area.last.row : column >= 0 && column <= area.last.column
  const next = ({ row, column }: Position): Position => ({
    row: row + down,
    column: column + across
  })
  if (!inside(next(from))) return from
  const inRun = area.isFilled(from) && area.isFilled(next(from))
  let at = next(from)
  while (inside(next(at)) && (inRun ? area.isFilled(next(at)) : !area.isFilled(at))) at = next(at)
  return at
}

/** Enter and Tab inside a selection: the next cell of it, round and round. */
export function cycle(selection: Selection, along: 'row' | 'column', step: 1 | -1): Selection {
  const { top, left, bottom, right } = rangeOf(selection)
  const [height, width] = [bottom - top + 1, right - left + 1]
  const [down, across] = [selection.active.row - top, selection.active.column - left]
  const index = along === 'row' ? down * width + across : across * height + down
  const next = (index + step + height * width) % (height * width)
  const active =
    along === 'row'
      ? { row: top + Math.floor(next / width), column: left + (next % width) }
      : { row: top + (next % height), column: left + Math.floor(next / height) }
  return { ...selection, active }
}
