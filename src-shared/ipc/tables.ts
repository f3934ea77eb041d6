// The tables, and the edits of the open one.
import * as v from 'valibot'
import { IdSchema, NameSchema } from '../base/limits'
import { ColumnChoicesSchema } from '../list/remember'
import type { Assignment } from '../problem/problem'
import { RulesSchema } from '../problem/rules/schema'
import type { RotaBreach, StandIn } from '../rota/stretch'
import type { Doubt } from '../shift/doubts/doubt'
import type { ShiftSetup } from '../shift/shift'
import { DetailsSchema, TaskListSchema } from '../shift/task-list'
import { EditSchema } from '../table/edit-schema'
import type { Patch } from '../table/patch'
import type { Table } from '../table/table'
import type { LostPair } from '../words/lost-pairs'
import type { PlanSummary } from './history'
import { AtRevision, Nothing, request } from './request'

export interface TableSummary {
  id: number
  name: string
  workers: number
  tasks: number
  removed: boolean
}

/** Every state of every open table has a revision of its own, and a plan belongs to one revision. */
export interface WorkspaceState {
  revision: number
  canUndo: boolean
  canRedo: boolean
  /** A plan that was published after the change that Undo would take back, with all versions of its shift. */
  justPublished?: { plan: PlanSummary; plans: PlanSummary[] }
  view: ShiftView
  /** What the plan is of while `view.published.tableEdited`. Left out if the last reply had the same. */
  publishedTable?: Table
}

/** The open shift. Its `tasks` and `day` make the table as it is now into a problem. */
export interface ShiftView
  extends ShiftSetup, Pick<Table, 'tasks' | 'day' | 'occasion' | 'keepsLast' | 'isHeld'> {
  /** Whether the table has a pattern, or shifts that were imported or typed, on any date. */
  hasRota: boolean
  /** By id: what this shift would mean for each who is free, and the last day of each absence. */
  standIns: Map<number, StandIn>
  awayUntil: Map<number, string>
  /** By id, of those who are in. */
  breaches: [worker: number, breach: RotaBreach][]
  /** Workers, by id, who are in another published plan that day, and in which. */
  elsewhere: [worker: number, where: string][]
  /** Those that are still open. */
  doubts: Doubt[]
  /** The number that publishing would give. */
  nextVersion: number
  /** The latest version that is not withdrawn. It is current until the shift itself is changed. */
  published: {
    version: number
    publishedAt: number
    pairs: Assignment[]
    /** Its pairs whose worker or task has since been removed, by name. */
    lost: LostPair[]
    isCurrent: boolean
    /** Set while it is current though the table was edited, with what no longer fits. */
    tableEdited: { faults: string[] } | null
  } | null
}

export type OpenTable = WorkspaceState & { id: number; table: Table }

export type Change = WorkspaceState & { patch: Patch }

export const TABLE_REQUESTS = {
  listTables: request(Nothing).gives<TableSummary[]>(),
  openTable: request(v.object({ id: IdSchema })).gives<OpenTable>(),
  createTable: request(
    v.variant('kind', [
      v.object({ kind: v.picklist(['empty', 'sample', 'site', 'hotel', 'drivers']) }),
      /** A table of these people, whose shift of today has the list. */
      v.object({
        kind: v.literal('listed'),
        workers: v.array(v.object({ name: NameSchema, details: DetailsSchema })),
        list: TaskListSchema,
        rules: RulesSchema,
        columns: v.optional(ColumnChoicesSchema),
        /** The list's tasks become the table's own instead. */
        isLasting: v.optional(v.boolean())
      }),
      v.object({
        kind: v.literal('lists'),
        workers: v.array(v.string()),
        tasks: v.array(v.string())
      })
    ])
  ).gives<OpenTable>(),
  removeTable: request(v.object({ id: IdSchema })).gives(),
  edit: request(v.object({ revision: IdSchema, edit: EditSchema })).gives<Change>(),
  undo: request(AtRevision).gives<Change>(),
  redo: request(AtRevision).gives<Change>()
}
