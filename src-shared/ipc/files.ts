// Exports, prints, and checking a plan file.
import * as v from 'valibot'
import { IdSchema } from '../base/limits'
import { InRange } from './history'
import { AtRevision, Nothing, request } from './request'
import { RotaRange } from './rota'

/** What "Check a plan file" found. `file` is its name. */
export type FileCheck = { file: string } & (
  | {
      state: 'holds'
      /** The table's name and the shift, where the file has them. */
      title: string
      status: string
      /** Whether the proof leaves an aim open, and so vouches for less than a best plan. */
      isOpen?: boolean
      /** What the proof does not show. */
      notes: string[]
      unchecked: string[]
    }
  /** Under `unreadable`, no proof was found to check. */
  | { state: 'fails' | 'unreadable'; reason: string }
)

export const EXPORT_KINDS = [
  'plan-xlsx',
  'plan-csv',
  'plan-pdf',
  'slips-pdf',
  'log-pdf',
  'table-csv',
  'proof',
  'history',
  'rota',
  'rota-pdf',
  'calendar',
  'calendars',
  'template'
] as const

export type ExportKind = (typeof EXPORT_KINDS)[number]

/** Some days of the rota, the plan on screen, a published one, or those of some dates. */
const ExportSource = v.union([RotaRange, AtRevision, v.object({ planId: IdSchema }), InRange])

export type ExportSource = v.InferOutput<typeof ExportSource>

export function isOfRota(source: ExportSource): source is v.InferOutput<typeof RotaRange> {
  return 'revision' in source && 'from' in source
}

export const FILE_REQUESTS = {
  /** The file's name, or null if the user thought better of it. */
  exportFile: request(v.object({ kind: v.picklist(EXPORT_KINDS), source: ExportSource })).gives<
    string | null
  >(),
  showLastExport: request(Nothing).gives(),
  pickPlanFile: request(Nothing).gives<string | null>(),
  /** Null once cancelled. */
  checkPlanFile: request(v.object({ path: v.string() })).gives<FileCheck | null>(),
  cancelCheck: request(Nothing).gives(),
  print: request(ExportSource).gives()
}
