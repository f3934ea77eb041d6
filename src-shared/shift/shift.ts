// A table on a date under a name. Workers and tasks are named by id here, so that a shift outlives
// changes to its table; `shiftTable` turns it into the positions that the solver and checker use.
import * as v from 'valibot'
import { isDate } from '../base/calendar'
import { formatDate } from '../base/locale'
import { onDay, PRIORITIES, type Pair, type Period, type Priority } from '../problem/problem'
import type { Assignment } from '../proof/proof'
import { CountSchema, NameSchema, SurchargeSchema } from '../table/edit-schema'
import { expiredPair, onDate } from '../table/expiry'
import { offStaffIds } from '../table/staff'
import { cellOf, type Table, type Task } from '../table/table'
import { rulesOn } from '../table/table-rules'
import { taskSettings } from './task-changes'
import { barsWithKinds, kindsById, listedId, TaskListSchema, withList } from './task-list'

export const USUAL_SHIFTS = ['Early', 'Late', 'Night']

export const IdSchema = v.pipe(v.number(), v.safeInteger())
export const DateSchema = v.pipe(v.string(), v.check(isDate, 'Not a date'))
export const ShiftNameSchema = v.pipe(NameSchema, v.nonEmpty())
const IdPair = v.object({ worker: IdSchema, task: IdSchema })
export const HeldSchema = v.array(
  v.object({ ...IdPair.entries, count: v.pipe(CountSchema, v.minValue(1)) })
)

/** A position among the shift's periods. */
export const PeriodAtSchema = CountSchema

const PeriodSchema = v.object({
  name: ShiftNameSchema,
  /** By task, where they are not those of the whole shift. */
  places: v.array(v.tuple([IdSchema, CountSchema]))
})

const TaskChangeSchema = v.object({
  task: IdSchema,
  places: v.nullable(CountSchema),
  priority: v.picklist(PRIORITIES),
  /** Also for later shifts of the same name. */
  isOnward: v.boolean()
})

/** How long ago "last time" can be. */
export const LAST_TIME_DAYS = 28

export const FairnessSchema = v.object({
  rotation: SurchargeSchema,
  /** How many published shifts rotation looks back over. */
  lookBack: v.pipe(CountSchema, v.minValue(1)),
  spread: SurchargeSchema,
  /** Until the shift is published, keep people where they were last time. */
  keepsLast: v.optional(v.boolean(), false)
})

/** What the rota, or else the crews, say of one worker on one shift. */
const DueSchema = v.object({
  worker: IdSchema,
  by: v.picklist(['rota', 'crew']),
  as: v.picklist(['in', 'off', 'leave', 'elsewhere', 'unknown', 'unlisted']),
  /** Their crew; or by the rota, their other shifts or the codes that have no meaning. */
  names: v.array(v.string()),
  /** One of this shift's own people, even if on leave. */
  isOwn: v.boolean()
})
export type Due = v.InferOutput<typeof DueSchema>

const NOBODY_DUE = { nextId: Number.MAX_SAFE_INTEGER, workers: [] }

/** What a shift takes over from earlier ones, until it is set on the shift itself or published. */
export const CARRIED = ['offCrew', 'places', 'priorities', 'fairness', 'periods'] as const

/** Also the stored form, so a field can only be added with a default. */
export const ShiftSchema = v.object({
  date: DateSchema,
  name: ShiftNameSchema,
  /** Out for this shift only. */
  out: v.array(IdSchema),
  /** Not on the crew of shifts of this name. It counts only for those who are not in `due`. */
  offCrew: v.array(IdSchema),
  /** Ticked in by hand, against the rota or the crews. */
  calledIn: v.optional(v.array(IdSchema), []),
  /** Given to this shift by hand, in place of the pattern's. */
  crew: v.optional(v.nullable(NameSchema), null),
  /** Worked out afresh until the shift is published. `nextId` is the table's at that time. */
  due: v.optional(v.object({ nextId: IdSchema, workers: v.array(DueSchema) }), NOBODY_DUE),
  /** Places and priorities as taken over from earlier shifts. `taskChanges` come on top. */
  places: v.array(v.tuple([IdSchema, CountSchema])),
  priorities: v.array(v.tuple([IdSchema, v.picklist(PRIORITIES)])),
  /** For each task that is taken over, the date on which it was set. */
  carriedSince: v.optional(v.array(v.tuple([IdSchema, DateSchema])), []),
  /** Only in version 0.1.0 did a shift hand all of its `places` and `priorities` on to later ones. */
  handsOnTasks: v.optional(v.boolean(), true),
  taskChanges: v.optional(v.array(TaskChangeSchema), []),
  /** The shift's own tasks. No other shift takes them over. */
  list: v.optional(TaskListSchema),
  /** The temps who were added to this shift. They are in no other. */
  temps: v.optional(v.array(IdSchema)),
  /** Settled as soon as anything of this shift names a period by its position. */
  periods: v.optional(v.array(PeriodSchema), []),
  /** They were set on this shift, and so go to later ones of its name. */
  handsOnPeriods: v.optional(v.boolean(), false),
  outDuring: v.optional(v.array(v.object({ worker: IdSchema, period: PeriodAtSchema })), []),
  /** Once published: so many periods are past, and a change leaves them as they are. */
  over: v.optional(PeriodAtSchema, 0),
  pins: v.array(v.object({ ...IdPair.entries, period: v.exactOptional(PeriodAtSchema) })),
  bars: v.array(IdPair),
  /** The plan as a move by hand left it. It is kept to, unless a published plan is being repaired. */
  held: v.optional(HeldSchema),
  /** The table's rules that are switched off, for this shift only. */
  rulesOff: v.optional(v.array(IdSchema)),
  fairness: FairnessSchema,
  /** Once published: whether to plan afresh instead of repairing. */
  replan: v.boolean(),
  /** The published version that is being made anew from a table that was edited since. */
  revises: v.optional(v.number()),
  settled: v.array(v.picklist(CARRIED))
})
export type Shift = v.InferOutput<typeof ShiftSchema>

/** What tells the shifts of one table apart. */
export type ShiftKey = Pick<Shift, 'date' | 'name'>

/** Out of every shift from one date to another, both included. */
export interface Leave {
  worker: number
  from: string
  to: string
}

/** A shift, with all the leave of its table. */
export interface ShiftSetup {
  shift: Shift
  leave: Leave[]
}

/** From published plans, by id. */
export interface Past {
  keep: Assignment[] | null
  recent: Pair[]
}

export function newShift(date: string, name: string): Shift {
  const carried = {
    offCrew: [],
    places: [],
    priorities: [],
    carriedSince: [],
    handsOnTasks: false,
    taskChanges: [],
    periods: [],
    handsOnPeriods: false,
    fairness: { rotation: 0, lookBack: 3, spread: 0, keepsLast: false }
  }
  const attendance = { out: [], outDuring: [], over: 0, calledIn: [], crew: null, due: NOBODY_DUE }
  return { date, name, ...carried, ...attendance, pins: [], bars: [], replan: false, settled: [] }
}

export function leaveOn({ shift, leave }: ShiftSetup, worker: number): Leave | undefined {
  return leave.find(
    (one) => one.worker === worker && one.from <= shift.date && shift.date <= one.to
  )
}

export function absentIds({ shift, leave }: ShiftSetup): Set<number> {
  const away = leave.filter(({ from, to }) => from <= shift.date && shift.date <= to)
  return new Set([...shift.out, ...notDueIds(shift), ...away.map(({ worker }) => worker)])
}

/** Kept out by the rota, the crews or a pasted list, and not called in by hand. */
function notDueIds({ due, offCrew, calledIn }: Shift): Set<number> {
  const ids = new Set(offCrew)
  for (const { worker, as } of due.workers)
    if (as === 'in') ids.delete(worker)
    else ids.add(worker)
  for (const worker of calledIn) ids.delete(worker)
  return ids
}

/** Those who are not this shift's own people: off, or of another shift or crew. Some may be called in. */
export function otherIds({ due, offCrew }: Shift): Set<number> {
  const ids = new Set(offCrew)
  for (const { worker, isOwn } of due.workers)
    if (isOwn) ids.delete(worker)
    else ids.add(worker)
  return ids
}

/** The shift's own people who are absent, sick or on leave, without those who were never due. */
export function missingIds(setup: ShiftSetup): Set<number> {
  const others = otherIds(setup.shift)
  return new Set([...absentIds(setup)].filter((id) => !others.has(id)))
}

export function occasionOf({ date, name }: ShiftKey): string {
  return `${name}, ${formatDate(date)}`
}

/** The pairs whose worker and task are still in the table, as positions. */
export function pairsByPosition<T extends Pair>({ workers, tasks }: Table, pairs: T[]): T[] {
  const [workerAt, taskAt] = [workers, tasks].map(
    (heads) => new Map(heads.map(({ id }, at) => [id, at]))
  )
  return pairs.flatMap((pair) => {
    const [worker, task] = [workerAt.get(pair.worker), taskAt.get(pair.task)]
    return worker === undefined || task === undefined ? [] : { ...pair, worker, task }
  })
}

/** Each lists only how it differs from the whole shift, which `table` and `absent` are of. */
function periodsOf({ workers, tasks }: Table, shift: Shift, absent: Set<number>): Period[] {
  return shift.periods.map(({ name, places }, period) => {
    const own = new Map(places)
    const out = new Set(shift.outDuring.flatMap((one) => (one.period === period ? one.worker : [])))
    return {
      name,
      absent: workers.flatMap(({ id }, at) => (out.has(id) && !absent.has(id) ? at : [])),
      places: tasks.flatMap(({ id, places: usual }, at): Period['places'] =>
        (own.get(id) ?? usual) === usual ? [] : [[at, own.get(id)!]]
      )
    }
  })
}

/** The table as this shift sees it. It shares the table's rows in which nothing has expired. */
export function shiftTable(table: Table, setup: ShiftSetup, past: Past): Table {
  const { list } = setup.shift
  return onShift(withList(table, list), kindsById(table, list), setup, past)
}

/** `whole` has the shift's list in it already, as a snapshot does. */
export function onShift(
  whole: Table,
  kinds: Map<number, Pick<Task, 'id'>>,
  setup: ShiftSetup,
  past: Past
): Table {
  const { shift } = setup
  const table = onDate(whole, shift.date)
  const notOnStaff = offStaffIds(table, shift)
  const offStaff = table.workers.flatMap(({ id }, at) => (notOnStaff.has(id) ? at : []))
  const absent = new Set([...absentIds(setup), ...notOnStaff])
  const settings = taskSettings(shift, shift.taskChanges)
  const listed = new Map(shift.list?.tasks.map(({ name, priority }) => [listedId(name), priority]))
  const priorityOf = (id: number): Priority => {
    const usual = settings.get(kinds.get(id)?.id ?? id)?.priority ?? 'normal'
    // A list is work to be done, and a task without cells of its own would never be worthwhile.
    const isDue = listed.has(id) && usual === 'normal' && table.settings.fill === 'worthwhile'
    return listed.get(id) ?? (isDue ? 'must' : usual)
  }
  const tasksOf = (priority: Priority): number[] =>
    table.tasks.flatMap(({ id }, at) => (priorityOf(id) === priority ? at : []))
  const { rotation, spread } = shift.fairness
  const isAllowed = ({ worker, task }: Pair): boolean => cellOf(table.rows[worker], task) !== null
  const tasks = table.tasks.map((task) => ({
    ...task,
    places: settings.get(task.id)?.places ?? task.places
  }))
  const workers = table.workers.flatMap(({ id }, at) => (absent.has(id) ? at : []))
  const periods = periodsOf({ ...table, tasks }, shift, absent)
  return onDay(
    { ...table, tasks },
    {
      absent: workers,
      ...(offStaff.length > 0 && { offStaff }),
      // A pin is ignored while its worker is out, or its pair has expired.
      pins: pairsByPosition(
        table,
        shift.pins.filter(({ worker }) => !absent.has(worker))
      ).filter(
        (pin) =>
          !expiredPair(table, pin) &&
          (pin.period === undefined || !periods[pin.period].absent.includes(pin.worker))
      ),
      periods,
      over: past.keep ? shift.over : 0,
      bars: pairsByPosition(table, barsWithKinds(shift.bars, kinds)).filter(isAllowed),
      must: tasksOf('must'),
      optional: tasksOf('optional'),
      keep: past.keep && pairsByPosition(table, past.keep),
      rules: rulesOn(table, shift.rulesOff),
      rotation,
      recent: rotation > 0 ? pairsByPosition(table, past.recent).filter(isAllowed) : [],
      // A spread changes nothing where nobody may take two places.
      spread: table.workers.some(({ capacity }) => capacity > 1) ? spread : 0
    }
  )
}
