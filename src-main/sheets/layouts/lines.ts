// The rows and the columns of a grid are both "lines", so that one set of rules serves both.
import { listed, nameKey, quoted, type Side } from '@shared/base/names'
import { columnLetters } from '@shared/cells/address'
import {
  keyByName,
  keyByPosition,
  type Axis,
  type Choices,
  type Role
} from '@shared/import/choices'
import type { LineRole } from '@shared/import/report'
import { shownAt } from '../merges'
import type { Cell, Sheet } from '../sheet'

/** `data` is a worker or a task, and `counts` their capacities or places. The side tells which. */
export type LineUse = 'names' | 'data' | 'counts' | 'detail' | 'until' | 'left out'

export interface Line {
  /** The row's or column's position on the sheet. */
  at: number
  name: string
  /** Its own label last, after those that it stands under. */
  path: string[]
  /** For `Choices.roles`. */
  key: string
  use: LineUse
  /** The heading that it stands under with others, such as "Nights". */
  group?: string
  /** The line that has the last valid day for each cell of this one. */
  untilAt?: number
}

export interface Lines {
  axis: Axis
  lines: Line[]
  /** Where on the other axis the names stand. */
  namesAt: number
}

export interface Grid {
  rows: Lines
  columns: Lines
  corner: string
  /** Whether the sheet names the rows, and the columns. */
  isNamed: Record<Axis, boolean>
}

export function crossing(axis: Axis, at: number, across: number): [row: number, column: number] {
  return axis === 'row' ? [at, across] : [across, at]
}

export function cellsOf(sheet: Sheet, axis: Axis, at: number, across: number[]): Cell[] {
  return across.map((other) => shownAt(sheet, ...crossing(axis, at, other)))
}

export function lineLabel(axis: Axis, at: number): string {
  return axis === 'row' ? String(at + 1) : columnLetters(at)
}

/** "“Team” (column B) and “Grade” (column C)". */
export function lineTitles(axis: Axis, lines: Pick<Line, 'at' | 'name'>[]): string {
  return listed(
    lines.map(({ at, name }) => {
      const place = `${axis} ${lineLabel(axis, at)}`
      return name === '' ? place : `${quoted(name)} (${place})`
    }),
    4
  )
}

export function usedAs({ lines }: Lines, use: LineUse): Line[] {
  return lines.filter((line) => line.use === use)
}

export function positions(lines: Line[]): number[] {
  return lines.map(({ at }) => at)
}

/** By name where there is one, so that a choice still holds when rows move. */
export function keysOf(axis: Axis, lines: Pick<Line, 'at' | 'name'>[]): string[] {
  const counts = new Map<string, number>()
  const numbers = lines.map(({ name }) => {
    const number = (counts.get(nameKey(name)) ?? 0) + 1
    counts.set(nameKey(name), number)
    return number
  })
  return lines.map(({ at, name }, position) => {
    if (name === '') return keyByPosition(axis, at)
    return keyByName(axis, counts.get(nameKey(name))! > 1 ? `${name} (${numbers[position]})` : name)
  })
}

export function chosenRoles(
  choices: Choices,
  axis: Axis
): (line: Pick<Line, 'at' | 'name' | 'key'>) => Role | undefined {
  const roles = new Map(choices.roles)
  const isData = new Map(choices.lines)
  if (roles.size + isData.size === 0) return () => undefined
  return ({ at, name, key }) => {
    const plain = isData.get(key.slice(axis.length + 1)) ?? isData.get(nameKey(name))
    return (
      roles.get(keyByPosition(axis, at)) ??
      roles.get(key) ??
      roles.get(keyByName(axis, name)) ??
      (plain === undefined ? undefined : plain ? 'value' : 'left out')
    )
  }
}

export function useOfRole(role: Role): LineUse {
  if (role === 'worker' || role === 'task' || role === 'value') return 'data'
  // Only a list of pairs has a column of last valid days by itself.
  if (role === 'until') return 'detail'
  return role === 'capacity' || role === 'places' ? 'counts' : role
}

/** `side` is that of the line's axis. A line of counts there is about the other side. */
export function roleOfUse(use: LineUse, side: Side): Role {
  if (use === 'data') return side === 'workers' ? 'worker' : 'task'
  if (use === 'counts') return side === 'workers' ? 'places' : 'capacity'
  return use
}

export function giveRole(lines: Pick<Line, 'key'>[], role: Role): Choices {
  return { roles: lines.map(({ key }) => [key, role]) }
}

/** A row that is no line is the header or empty, and such a column only widens its neighbour. */
export function lineRoles(
  { rows, columns }: Pick<Grid, 'rows' | 'columns'>,
  roleOf: (line: Line, axis: Axis) => Role
): (axis: Axis, at: number) => LineRole {
  const [row, column] = [rows, columns].map(
    ({ lines }) => new Map(lines.map((line) => [line.at, line]))
  )
  return (axis, at) => {
    const line = { row, column }[axis].get(at)
    if (line) return { role: roleOf(line, axis), key: line.key }
    return {
      role: axis === 'row' && at === columns.namesAt ? 'names' : 'left out',
      key: keyByPosition(axis, at)
    }
  }
}
