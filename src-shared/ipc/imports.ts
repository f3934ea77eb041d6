// Reading a table, a rota or a list.
import * as v from 'valibot'
import { IdSchema, NameSchema } from '../base/limits'
import { ChoicesSchema, type Choices } from '../import/choices'
import type { Differences } from '../import/differences'
import type { Preview, Report } from '../import/report'
import type { RotaReport } from '../import/rota-report'
import type { RotaUpdate } from '../import/rota-update'
import type { ListSheet } from '../list/draft'
import type { ChangedNeed } from '../rota/needed-rows'
import type { Outdated } from '../shift/staffing'
import type { Table } from '../table/table'
import { Nothing, request } from './request'
import type { OpenTable } from './tables'

interface Importing {
  title: string
  sheets: string[]
  /** What the user has chosen in this import. */
  choices: Choices
  /** The table that the import updates, or null for a new one. */
  target: number | null
}

export type RotaImportView = Importing & ({ rota: ImportedRota } | { rota: null; refusal: string })

export type ImportView = Importing & { preview: Preview } & (
    | {
        report: Report
        /** One cell, read aloud. */
        example: string | null
        name: string
        workers: string[]
        tasks: string[]
        differences: Differences | null
        /** The rows that give a shift type its places, and what they change of those. */
        needs: { detail: string; shift: string }[]
        changedNeeds: ChangedNeed[]
      }
    | { report: null; sheet: string; refusal: string }
  )

export const IMPORT_REQUESTS = {
  /** The cells of a text or a file, or with null of a file that the user picks. */
  openList: request(
    v.nullable(v.union([v.object({ text: v.string() }), v.object({ path: v.string() })]))
  ).gives<ListSheet[] | null>(),
  pickFile: request(Nothing).gives<string | null>(),
  /** Without a target, the table that the source seems to be a new version of. Null once cancelled. */
  openImport: request(
    v.object({
      source: v.union([v.strictObject({ path: v.string() }), v.strictObject({ text: v.string() })]),
      target: v.optional(IdSchema)
    })
  ).gives<ImportView | RotaImportView | null>(),
  chooseImport: request(v.object({ choices: ChoicesSchema, target: v.nullable(IdSchema) })).gives<
    ImportView | RotaImportView | null
  >(),
  finishImport: request(v.object({ name: NameSchema })).gives<OpenTable>(),
  cancelImport: request(Nothing).gives()
}

export interface ImportedRota
  extends Omit<RotaUpdate, 'rota'>, Pick<RotaReport, 'from' | 'to' | 'questions'> {
  workers: Pick<Table['workers'][number], 'id' | 'name'>[]

  /** A stretch of the rota as it was read: for each of `people`, a text for each date. */
  sample: { dates: string[]; cells: string[][] }
  outdated: Outdated[]
  isSettled: boolean
}
