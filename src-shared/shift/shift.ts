// A table on a date under a name. Workers and tasks are named by id here, so that a shift outlives
// changes to its table.
import * as v from 'valibot'
import { CountSchema, DateSchema, IdSchema, NameSchema, ShiftNameSchema } from '../base/limits'
import { formatDate } from '../base/locale'
import { PRIORITIES, type Pair } from '../problem/problem'
import { SurchargeSchema } from '../problem/schema'
import type { Table } from '../table/table'
import { TaskListSchema } from './task-list'
const IdPair = v.object({ worker: IdSchema, task: IdSchema })
export const HeldSchema = v.array(
  v.object({ ...IdPair.entries, count: v.pipe(CountSchema, v.minValue(1)) })
)

/** A position among the shift's periods. */
export const PeriodAtSchema = CountSchema

const PeriodSchema = v.object({
  name: ShiftNameSchema,
  /** By task, where they are not those of the whole shift. */
  places: v.array(v.tuple([IdSchema, CountSchema])),
  /** For tasks whose `places` are for this shift only: what later shifts get. Null is the whole shift's. */
  lasting: v.exactOptional(v.array(v.tuple([IdSchema, v.nullable(CountSchema)])))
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

const NO_ROTA_OR_CREWS = { nextId: Number.MAX_SAFE_INTEGER, workers: [] }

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
  due: v.optional(v.object({ nextId: IdSchema, workers: v.array(DueSchema) }), NO_ROTA_OR_CREWS),
  /** Places and priorities as taken over from earlier shifts. `taskChanges` come on top. */
  places: v.array(v.tuple([IdSchema, CountSchema])),
  priorities: v.array(v.tuple([IdSchema, v.picklist(PRIORITIES)])),
  /** For each task that is taken over, the date on which it was set. */
  carriedSince: v.optional(v.array(v.tuple([IdSchema, DateSchema])), []),
  /** Only in version 0.1.0 did a shift hand all of its `places` and `priorities` on to later ones. */
  carriesAllTasks: v.boolean(),
  taskChanges: v.optional(v.array(TaskChangeSchema), []),
  /** The shift's own tasks. No other shift takes them over. */
  list: v.optional(TaskListSchema),
  /** The temps who were added to this shift. They are in no other. */
  temps: v.optional(v.array(IdSchema)),
  /** Settled as soon as anything of this shift names a period by its position. */
  periods: v.optional(v.array(PeriodSchema), []),
  /** They were set on this shift, and so go to later ones of its name. */
  setsPeriods: v.boolean(),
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

export function newShift(date: string, name: string): Shift {
  return v.parse(ShiftSchema, {
    ...{ date, name, out: [], offCrew: [], places: [], priorities: [], pins: [], bars: [] },
    ...{ carriesAllTasks: false, setsPeriods: false, replan: false, settled: [] },
    fairness: { rotation: 0, lookBack: 3, spread: 0 }
  })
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
