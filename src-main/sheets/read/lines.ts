// The rows and the columns of a grid are both "lines". This decides what each one is: a worker or a
// task, the capacities or places of the lines across it, or something to leave out.
import { columnLetters } from '@shared/cells/address'
import type { Role } from '@shared/import/report'
import { LIMITS, nameKey } from '@shared/model/table'
import { quoted } from '@shared/words/lists'
import { headingOf, isProse } from '../find/headings'
import { cellAt, kindOf, textOf, type Cell } from '../sheet'
import { countOf } from './counts'
import type { Findings } from './findings'
import { NAME_TOO_LONG } from './layout'

export type Axis = 'row' | 'column'

export interface Line {
  /** The row's or column's position on the sheet. */
  at: number
  name: string
  role: Role
}

export interface Lines {
  axis: Axis
  lines: Line[]
  /** Where on the other axis the names stand. */
  namesAt: number
  /** The positions on the other axis that may hold values. */
  across: number[]
  /** In Shiftproof's own layout, where on the other axis each line has its count. */
  countsAt?: number
}

export function crossing(axis: Axis, at: number, across: number): [row: number, column: number] {
  return axis === 'row' ? [at, across] : [across, at]
}

export function lineLabel(axis: Axis, at: number): string {
  return axis === 'row' ? String(at + 1) : columnLetters(at)
}

export function withRole({ lines }: Lines, role: Role): Line[] {
  return lines.filter((line) => line.role === role)
}

/** Sets the role of every line that is still taken for data. */
export function assignRoles(group: Lines, findings: Findings): void {
  const { axis, lines, across, countsAt } = group
  const overrides = new Map(findings.choices.lines)
  const cellOf = (line: Line, other: number): Cell =>
    cellAt(findings.sheet, ...crossing(axis, line.at, other))
  const filled = (line: Line): Cell[] =>
    across.map((other) => cellOf(line, other)).filter((cell) => cell !== undefined)
  const hasValues = (line: Line): boolean =>
    across.some((other) => ['number', 'mark'].includes(kindOf(cellOf(line, other))))
  const firstValues = lines.findIndex((line) => headingOf(line.name) === null && hasValues(line))
  const lastValues = lines.findLastIndex((line) => headingOf(line.name) === null && hasValues(line))

  const tell = (line: Line, role: Role, what: string): void => {
    line.role = role
    const title = `${axis === 'row' ? 'Row' : 'Column'} ${lineLabel(axis, line.at)}`
    if (line.name === '') return void findings.notes.push({ text: `${title} ${what}.` })
    findings.notes.push({
      text: `${title}, ${quoted(line.name)}, ${what}.`,
      option: '--include',
      undo: { label: 'Read it like the others', choices: { lines: [[nameKey(line.name), true]] } }
    })
  }

  /** Whether the line has, in every cell, the sum, the least or the most of the lines before it. */
  const sumsUp = (
    line: Line,
    combine: (a: number, b: number) => number,
    where = across
  ): boolean => {
    const before = lines.filter((other) => other.role === 'data' && other.at < line.at)
    const numberAt = (one: Line, other: number): number =>
      Number(
        textOf(cellOf(one, other))
          .replace(',', '.')
          .replace(/[^\d.-]/g, '') || NaN
      )
    const checked = where.slice(0, 50).filter((other) => cellOf(line, other) !== undefined)
    return (
      before.length > 1 &&
      checked.length > 0 &&
      checked.every((other) => {
        const numbers = before
          .map((one) => numberAt(one, other))
          .filter((value) => !Number.isNaN(value))
        return (
          Math.abs((numbers.length > 0 ? numbers.reduce(combine) : 0) - numberAt(line, other)) <
          1e-6
        )
      })
    )
  }
  const add = (a: number, b: number): number => a + b

  lines.forEach((line, position) => {
    if (line.role !== 'data') return
    const key = nameKey(line.name)
    const heading = headingOf(line.name)
    const isOutside = firstValues >= 0 && (position < firstValues || position > lastValues)
    if (line.name.length > LIMITS.nameLength && hasValues(line)) {
      line.role = 'left out'
      return findings.bad(...crossing(axis, line.at, group.namesAt), NAME_TOO_LONG)
    }
    if (overrides.has(key)) {
      if (!overrides.get(key)) tell(line, 'left out', 'is left out')
      return
    }
    if (line.name === '') {
      line.role = 'left out'
      if (!hasValues(line)) return
      const isUnits =
        position === 0 &&
        filled(line).some((cell) => kindOf(cell) === 'text') &&
        !filled(line).some((cell) => kindOf(cell) === 'number')
      if (isUnits) return tell(line, 'left out', 'has no name and no numbers, and is left out')
      if (sumsUp(line, add)) return tell(line, 'left out', 'holds totals, and is left out')
      return findings.bad(
        ...crossing(axis, line.at, group.namesAt),
        `is empty, but its ${axis} has values and needs a name`
      )
    }
    if (countsAt !== undefined && countOf(cellOf(line, countsAt)) !== null) {
      const isTotal = heading === 'total' && sumsUp(line, add) && sumsUp(line, add, [countsAt])
      if (!isTotal || filled(line).filter((cell) => cell !== 0).length < 2) return
    }

    if (heading === 'capacity' || heading === 'places') {
      if (withRole(group, 'counts').length > 0)
        tell(line, 'left out', 'is a second list of counts, and is left out')
      else line.role = 'counts'
    } else if (
      heading === 'total' ||
      (/^(min|max)(imum)?$/.test(key) &&
        position >= lastValues - 1 &&
        sumsUp(line, (a, b) => (key.startsWith('min') ? Math.min(a, b) : Math.max(a, b))))
    ) {
      tell(line, 'left out', 'sums up the others, and is left out')
    } else if (heading === 'fact' || heading === 'timestamp') {
      tell(line, 'left out', 'is neither a worker nor a task, and is left out')
    } else if (axis === 'row') {
      if (!hasValues(line) && isProse(line.name) && filled(line).length <= 1)
        tell(line, 'left out', 'is a remark, and is left out')
    } else if (heading !== null || isOutside) {
      const cells = filled(line)
      const words = cells.filter(
        (cell) => kindOf(cell) === 'text' || (heading === 'remark' && textOf(cell).length > 6)
      )
      const isText =
        heading === 'remark'
          ? 2 * words.length > cells.length || (cells.length === 0 && isOutside)
          : words.length > 1 && 2 * words.length > cells.length
      if (isText) tell(line, 'left out', 'holds text, and is left out')
    }
  })
}
