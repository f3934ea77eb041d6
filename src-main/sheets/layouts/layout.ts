// What a recogniser makes of a block.
import { LIMITS } from '@shared/base/limits'
import type { DecimalMark } from '@shared/base/locale'
import { counted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { Axis, Choices, LayoutKind, Role } from '@shared/import/choices'
import type { LineRole } from '@shared/import/report'
import type { Goal, Problem } from '@shared/problem/problem'
import type { Block } from '../find/blocks'
import type { Findings } from '../findings'
import type { Cell } from '../sheet'

/** How well a block has the shape that a recogniser knows. */
export const FIT = {
  /** Only if there is nothing else, or the user insists. */
  possible: 1,
  /** Such as one column of values, or a table of unknown words. Often that is a list of settings. */
  likely: 2,
  /** A table of one row, or one that stands beside something else. A key has those shapes too. */
  probable: 3,
  sure: 4
} as const

export interface Reading {
  fit: number
  /** The work that grows with the table is left until this reading is the one. */
  layout(): Layout
}

/** Its doubts go into `findings`. It gives null for another shape, unless the user `insists` on this one. */
export type Recogniser = (block: Block, findings: Findings, insists: boolean) => Reading | null

/** `until` is a cell beside it, with the pair's last valid day. */
export type Visit = (task: number, cell: Cell, row: number, column: number, until?: Cell) => void

/** Who is in a table and where its cells are. What those mean is yet to be read. */
export interface Layout {
  kind: LayoutKind
  /** Completes "Read 4 workers from A1:F9, with …". */
  shape: string
  workers: string[]
  tasks: string[]
  /** For `Choices.roles`, where each worker has a line. */
  workerKeys?: string[]
  /** Whether the sheet gives capacities, and places. */
  hasCounts: { workers: boolean; tasks: boolean }
  /** In Shiftproof's own layout, numbers are taken at their word. */
  isOwn?: boolean
  /** What the corner or the values are headed. */
  heading: string
  /** Where the layout itself tells, as with first and second choices. */
  goal?: Goal
  swap: Choices
  offered: Record<Axis, Role[]>
  lineAt(axis: Axis, at: number): LineRole
  /** By ascending task. A pair that the sheet gives twice is visited twice. */
  eachCell(worker: number, visit: Visit): void
  /**
   * A worker's cells with NaN for a blank, if all are bare numbers. `numberIn` gives NaN for text that
   * is none. The result may be the sheet's own memory.
   */
  plainNumbers?(worker: number, numberIn: (text: string) => number): Float64Array | null
  /** With their counts and details. */
  readHeads(decimal: DecimalMark): Pick<Problem, 'workers' | 'tasks'>
}

/** The cell of a pair that a sheet only lists. */
export const TICK = '✓'

export const NAME_TOO_LONG = `is longer than the ${LIMITS.nameLength} characters that a name may have`

export function requireSize(count: number, noun: 'worker' | 'task'): void {
  if (count <= LIMITS.side) return
  throw new Refusal(
    `The table has more than the ${counted(LIMITS.side, noun)} that Shiftproof takes.`
  )
}
