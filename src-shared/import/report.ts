// What reading a spreadsheet found and guessed. The import screen shows it, and the command line
// prints it as warnings.
import type { Range } from '../cells/address'
import type { Goal, Pair } from '../problem/problem'
import type { Axis, Choices, LayoutKind, Meaning, Role } from './choices'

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
  about:
    'sides' | 'range' | 'roles' | 'marks' | 'formats' | 'formulas' | 'goal' | 'encoding' | 'other'
  ask: string
  answers: Answer[]
  /** Null where the table may not be used until there is an answer. */
  chosen: number | null
}

export interface BadCell {
  address: string
  text: string
  /** Completes a sentence that starts with the address. */
  problem: string
}

export interface FoundMark {
  key: string
  text: string
  count: number
  /** Null until somebody says. */
  meaning: Meaning | null
  /** What the sheet's key says of it. */
  label?: string
}

export interface Report {
  sheet: string
  range: Range
  layout: LayoutKind
  /** What turns the workers into the tasks, and the tasks into the workers. */
  swap: Choices
  goal: Goal
  /** Where the table was found, and who is in it. */
  summary: string
  /** A pair that is allowed, to be read aloud. */
  example: (Pair & { address: string }) | null
  notes: Note[]
  questions: Question[]
  marks: FoundMark[]
  /** Whether the table says only who can do what, so that a meaning of 0 is "can". */
  areTicks: boolean
  /** The first `LISTED_BAD_CELLS` of `badCellCount`. */
  badCells: BadCell[]
  badCellCount: number
}

export const LISTED_BAD_CELLS = 200

/** Whether the table may be used, as far as the questions go. */
export function isAnswered({ questions }: Pick<Report, 'questions'>): boolean {
  return questions.every(({ chosen }) => chosen !== null)
}

export interface LineRole {
  role: Role
  /** For `Choices.roles`. */
  key: string
}

/** A window on the sheet. */
export interface Preview {
  top: number
  left: number
  cells: string[][]
  /** For each row and column of the window. Null is outside the table. */
  lines: Record<Axis, (LineRole | null)[]>
  /** The roles that a row, and a column, can be given. */
  offered: Record<Axis, Role[]>
  /** The fills and strikes that the reading goes by or asks about, by address. */
  looks: [address: string, look: { fill?: string; struck?: boolean }][]
  /** Whether the sheet goes on past the window. */
  cutOff: boolean
}
