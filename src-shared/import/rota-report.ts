// A rota as a sheet gives it: names and codes as they are written, before either is understood.
import type { CodeMeaning } from '../rota/code-meaning'
import type { Question } from './report'

export interface WrittenEntry {
  worker: string
  date: string
  code: string
}

export interface FoundCode {
  /** Its `markKey`. */
  key: string
  text: string
  count: number
  /** What the sheet's key says of it. */
  label?: string
  /** Null until somebody says. */
  meaning: CodeMeaning | null
}

export interface RotaReport {
  /** One for each filled cell, days off included. Someone may have several on a date. */
  entries: WrittenEntry[]
  /** What stands beside a line with no entry: a person who is off throughout, or only a heading. */
  blank: string[]
  /** Whether Shiftproof exported it. */
  isOwn: boolean
  /** The most used first. */
  codes: FoundCode[]
  /** The first and last date that the sheet has a place for, whether or not it is filled. */
  from: string
  to: string
  summary: string
  questions: Question[]
}
