// The whole contract between the window and the main process. The main process validates every
// request against its schema before a handler sees it.
import * as v from 'valibot'
import { DateSchema, IdSchema as Id, NameSchema, ShiftNameSchema } from '../base/limits'
import type { Envelope } from '../base/refusal'
import type { FileToFollow, FollowStatus } from '../dispatch/arrivals/follow'
import { LayoutSchema, type ArrivalRow } from '../dispatch/arrivals/layout'
import {
  EventSchema,
  HandoverSchema,
  OptionsSchema,
  type ChartPoint,
  type Comparison,
  type DispatchView,
  type HandoverTask,
  type Hindsight,
  type LogLine
} from '../dispatch/dispatch'
import { ChoicesSchema, type Choices } from '../import/choices'
import type { Differences } from '../import/differences'
import type { Preview, Report } from '../import/report'
import type { RotaView } from '../import/rota-view'
import type { ListSheet } from '../list/draft'
import type { Assignment } from '../problem/problem'
import { RulesSchema } from '../problem/rules/schema'
import { PairSchema, PinSchema } from '../problem/schema'
import type { Proven } from '../proof/proof'
import { CrewsSchema, type Crews } from '../rota/crews'
import type { Alternative, Plan } from '../shift/plan'
import type { ShiftSetup } from '../shift/shift'
import { ShiftEditSchema } from '../shift/shift-edit'
import { DetailsSchema, TaskListSchema } from '../shift/task-list'
import { NewTempSchema } from '../shift/temps'
import type { Week } from '../shift/week'
import { EditSchema } from '../table/edit-schema'
import type { Patch } from '../table/patch'
import type { Table } from '../table/table'
import type { LostPair } from '../words/lost-pairs'
import type { RuleCost } from '../words/rule-cost'
import type { Backup, DataNews } from './backups'
import type { CommandId } from './commands'
import type { FileCheck } from './files'
import type { PlanSummary, Tally } from './history'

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
  view: ShiftView
  /** What the plan is of while `view.published.tableEdited`. Left out if the last reply had the same. */
  publishedTable?: Table
}

/** Where the open shift has its people from. */
export interface Attendance {
  crews: Crews | null
  rota: { coversDate: boolean; shifts: string[] } | null
  /** By id, whom the rota or crews would now bring into a published shift, and take out of it. */
  unfollowed: { comes: number[]; goes: number[] } | null
}

/** The open shift. Its `tasks` and `day` make the table as it is now into a problem. */
export interface ShiftView
  extends ShiftSetup, Pick<Table, 'tasks' | 'day' | 'occasion' | 'keepsLast' | 'isHeld'> {
  /** The names of this table's shifts. */
  names: string[]
  attendance: Attendance
  /** Workers, by id, who are in another published plan that day, and in which. */
  elsewhere: [worker: number, where: string][]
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

export interface Planned {
  plan: Plan
  /** The best plans with and without the pins, if both are proven. Neither keeps a published plan. */
  pinning: { pinned: Proven; free: Proven } | null
  /** In a repair: the best plan regardless of moves, as it differs from the published one. */
  replan: Alternative | null
}

export type OpenTable = WorkspaceState & { id: number; table: Table }
export type Change = WorkspaceState & { patch: Patch }

export type Outcome = { revision: number } &
  /** `sofar` is valid and checked, and may yet be bettered. */
  (
    | { state: 'solving'; share: number; sofar?: Plan }
    /** It may come twice, at first without `pinning` and `replan`. A cancelled search leaves its best. */
    | ({ state: 'solved'; isCancelled?: boolean } & Planned)
    | { state: 'cancelled' }
    /** A refusal, such as of pins that clash, is the user's to mend. Any other may pass if tried again. */
    | { state: 'failed'; message: string; refused: boolean }
  )

interface Importing {
  title: string
  sheets: string[]
  /** What the user has chosen in this import. */
  choices: Choices
  /** The table that the import updates, or null for a new one. */
  target: number | null
}

export type RotaImportView = Importing & ({ rota: RotaView } | { rota: null; refusal: string })

export type ImportView = Importing & { preview: Preview } & (
    | {
        report: Report
        /** One cell, read aloud. */
        example: string | null
        name: string
        workers: string[]
        tasks: string[]
        differences: Differences | null
      }
    | { report: null; sheet: string; refusal: string }
  )

export type TriedMove = (Alternative & Pick<Plan, 'assignments'>) | { reason: string }

export const EXPORT_KINDS = [
  'plan-xlsx',
  'plan-csv',
  'plan-pdf',
  'slips-pdf',
  'log-pdf',
  'table-csv',
  'proof',
  'history',
  'week',
  'calendar',
  'template'
] as const
export type ExportKind = (typeof EXPORT_KINDS)[number]

const Nothing = v.undefined()
const AtRevision = v.object({ revision: Id })
const InRange = v.object({ tableId: Id, from: DateSchema, to: DateSchema })
/** The seven days from a date. With a worker's name, only their shifts. */
const AWeek = v.object({ revision: Id, from: DateSchema, worker: v.optional(NameSchema) })
/** A week, the plan on screen, a published one, or those of some dates. */
const ExportSource = v.union([AWeek, AtRevision, v.object({ planId: Id }), InRange])
export type ExportSource = v.InferOutput<typeof ExportSource>

export function isWeek(source: ExportSource): source is v.InferOutput<typeof AWeek> {
  return 'revision' in source && 'from' in source
}

export const REQUESTS = {
  /** The table to show at the start, and a file that the app was started with. */
  start: Nothing,
  listTables: Nothing,
  openTable: v.object({ id: Id }),
  createTable: v.variant('kind', [
    v.object({ kind: v.picklist(['empty', 'sample', 'site', 'hotel', 'drivers']) }),
    /** A table of these people, whose shift of today has the list. */
    v.object({
      kind: v.literal('listed'),
      workers: v.array(v.object({ name: NameSchema, details: DetailsSchema })),
      list: TaskListSchema,
      rules: RulesSchema
    }),
    v.object({ kind: v.literal('lists'), workers: v.array(v.string()), tasks: v.array(v.string()) })
  ]),
  removeTable: v.object({ id: Id }),
  edit: v.object({ revision: Id, edit: EditSchema }),
  editShift: v.object({ revision: Id, edit: ShiftEditSchema }),
  setCrews: v.object({ revision: Id, crews: v.nullable(CrewsSchema) }),
  addTemp: v.object({ revision: Id, temp: NewTempSchema }),
  setList: v.object({
    revision: Id,
    list: v.nullable(TaskListSchema),
    rules: RulesSchema,
    kinds: v.array(NameSchema)
  }),
  /** The cells of a text or a file, or with null of a file that the user picks. */
  openList: v.nullable(v.union([v.object({ text: v.string() }), v.object({ path: v.string() })])),
  goToShift: v.object({ revision: Id, date: DateSchema, name: ShiftNameSchema }),
  publish: AtRevision,
  week: AWeek,
  /** In this order. */
  publishWeek: v.object({
    revision: Id,
    shifts: v.array(v.object({ date: DateSchema, name: ShiftNameSchema }))
  }),
  withdraw: v.object({ revision: Id, planId: Id }),
  /** By position. The window numbers its questions, to drop those that it no longer shows. */
  cover: v.object({ id: Id, revision: Id, worker: PairSchema.entries.worker }),
  tryMove: v.object({
    id: Id,
    revision: Id,
    move: v.object({ task: Id, from: v.nullable(Id), to: Id }),
    isRepair: v.boolean()
  }),
  whyNot: v.object({ id: Id, revision: Id, pair: PinSchema }),
  ruleCost: v.object({ id: Id, revision: Id, rule: Id }),
  dropQuestion: v.object({ id: Id }),
  /** Where the shift has a run, that goes on with these options and the table as it is now. */
  startDispatch: OptionsSchema,
  /** With no events, it only looks. Who is in comes from the shift, not from events. */
  dispatch: v.object({
    events: v.array(
      v.pipe(
        EventSchema,
        v.check(({ kind }) => !['leave', 'join', 'hand-over'].includes(kind))
      )
    ),
    logLength: Id
  }),
  dispatchLog: Nothing,
  printLog: Nothing,
  handoverTasks: Nothing,
  takeOver: HandoverSchema,
  dispatchChart: Nothing,
  comparePolicies: Nothing,
  /** Lets the user pick a file, and gives its text. */
  readArrivals: Nothing,
  splitArrivals: v.object({ text: v.string() }),
  /** Lets the user pick a file, or looks again at the one that is followed. */
  fileToFollow: v.picklist(['pick', 'followed']),
  /** The file last given by `fileToFollow`. Rows with the cells of `skip` are not handed out. */
  follow: v.object({ layout: v.nullable(LayoutSchema), skip: v.array(v.array(v.string())) }),
  followHere: Nothing,
  stopFollowing: Nothing,
  /** Hands out or leaves out a held row, or with null all of them. */
  settleRow: v.object({ id: v.nullable(v.string()), take: v.boolean() }),
  listPlans: InRange,
  tally: InRange,
  dispatchTally: InRange,
  /** Checks its proof again. */
  openPlan: v.object({ planId: Id }),
  undo: AtRevision,
  redo: AtRevision,
  solveAgain: Nothing,
  cancelSolve: Nothing,
  pickFile: Nothing,
  /** Without a target, the table that the source seems to be a new version of. */
  openImport: v.object({
    source: v.union([v.strictObject({ path: v.string() }), v.strictObject({ text: v.string() })]),
    target: v.optional(Id)
  }),
  chooseImport: v.object({ choices: ChoicesSchema, target: v.nullable(Id) }),
  finishImport: v.object({ name: NameSchema }),
  cancelImport: Nothing,
  exportFile: v.object({ kind: v.picklist(EXPORT_KINDS), source: ExportSource }),
  showLastExport: Nothing,
  pickPlanFile: Nothing,
  checkPlanFile: v.object({ path: v.string() }),
  cancelCheck: Nothing,
  print: ExportSource,
  listBackups: Nothing,
  saveBackup: Nothing,
  /** An automatic backup, or with null one that the user picks. The page is then loaded again. */
  restoreBackup: v.object({ file: v.nullable(v.string()) }),
  /** Has the window do what the keyboard shortcut would, for a button or a context menu. */
  clipboard: v.picklist(['cut', 'copy', 'paste']),
  enableCommands: v.array(v.string())
}

export interface Replies extends Record<Channel, unknown> {
  start: { open: OpenTable | null; file: string | null; news: DataNews | null }
  listTables: TableSummary[]
  openTable: OpenTable
  createTable: OpenTable
  removeTable: void
  edit: Change
  editShift: Change
  setCrews: Change
  addTemp: Change
  setList: Change
  openList: ListSheet[] | null
  goToShift: Change
  publish: Change
  week: Week
  publishWeek: Change
  withdraw: Change
  /** Null once dropped. */
  cover: Alternative | null
  tryMove: TriedMove | null
  whyNot: Alternative | { reason: string } | null
  ruleCost: RuleCost | null
  dropQuestion: void
  startDispatch: void
  /** Null until dispatch is started for the open shift. */
  dispatch: DispatchView | null
  dispatchLog: LogLine[]
  printLog: void
  handoverTasks: HandoverTask[]
  takeOver: void
  dispatchChart: { hindsight: Hindsight; points: ChartPoint[] }
  comparePolicies: Comparison[]
  readArrivals: string | null
  splitArrivals: ArrivalRow[]
  fileToFollow: FileToFollow | null
  follow: void
  followHere: void
  stopFollowing: void
  settleRow: void
  listPlans: PlanSummary[]
  tally: Tally
  dispatchTally: Tally
  openPlan: { table: Table; plan: Plan; others: number[] }
  undo: Change
  redo: Change
  solveAgain: void
  cancelSolve: void
  pickFile: string | null
  /** Null once cancelled. */
  openImport: ImportView | RotaImportView | null
  chooseImport: ImportView | RotaImportView | null
  finishImport: OpenTable
  cancelImport: void
  /** The file's name, or null if the user thought better of it. */
  exportFile: string | null
  showLastExport: void
  pickPlanFile: string | null
  /** Null once cancelled. */
  checkPlanFile: FileCheck | null
  cancelCheck: void
  print: void
  listBackups: Backup[]
  saveBackup: string | null
  restoreBackup: void
  clipboard: void
  enableCommands: void
}

export type Channel = keyof typeof REQUESTS
export type Request<C extends Channel> = v.InferOutput<(typeof REQUESTS)[C]>

export interface Events {
  outcome: Outcome
  /** After each look at the followed file. */
  following: FollowStatus | null
  command: CommandId
  openFile: string
  /** With the reason. */
  backupFailed: string
  importStage: 'opening' | 'reading'
}

/** What the preload script gives the window, as `window.shiftproof`. */
export interface Bridge {
  /** The system's regional format. The page's own locale is the display language, which may differ. */
  locale: string
  invoke<C extends Channel>(channel: C, request: Request<C>): Promise<Envelope<Replies[C]>>
  on<E extends keyof Events>(event: E, listener: (payload: Events[E]) => void): void
  /** Where a dropped `File` is on disk. */
  pathOf(file: unknown): string
}
