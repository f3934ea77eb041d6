// What reading a spreadsheet found and guessed. The import screen shows it, and the command line
// prints it as warnings.
import type { Range } from '../cells/address'
import type { Goal } from '../model/table'
import type { Choices, Meaning } from './choices'

export interface Answer {
  label: string
  choices: Choices
}

/** A guess, stated as a sentence. */
export interface Note {
  text: string
  /** The command line's option that changes it. */
  option?: string
  /** A way to take it back. */
  undo?: Answer
}

/** A guess between readings that are both likely. */
export interface Question extends Note {
  ask: string
  answers: Answer[]
  chosen: number
}

export interface BadCell {
  address: string
  text: string
  /** Completes a sentence that starts with the address. */
  problem: string
}

export interface Mark {
  key: string
  text: string
  count: number
  /** Null until somebody says. */
  meaning: Meaning | null
}

/** What a row or column of the range is read as. */
export type Role = 'names' | 'data' | 'counts' | 'left out'

export interface Report {
  sheet: string
  range: Range
  rowsAre: 'workers' | 'tasks' | 'pairs'
  goal: Goal
  /** Where the table was found, and who is in it. */
  summary: string
  notes: Note[]
  questions: Question[]
  marks: Mark[]
  /** The first `LISTED_BAD_CELLS` of `badCellCount`. */
  badCells: BadCell[]
  badCellCount: number
}

export const LISTED_BAD_CELLS = 200

/** A window on the sheet, with the role of each row and column, or null outside the range. */
export interface Preview {
  top: number
  left: number
  cells: string[][]
  rowRoles: (Role | null)[]
  columnRoles: (Role | null)[]
  /** Whether the sheet goes on past the window. */
  cutOff: boolean
}
