// A table on a date under a name. Workers and tasks are named by id here, so that a shift outlives
// changes to its table.
import * as v from 'valibot'
import { weekdayOf } from '../base/calendar'
import { CountSchema, DateSchema, IdSchema, ShiftNameSchema } from '../base/limits'
import { formatDate } from '../base/locale'
import { PRIORITIES, type Pair } from '../problem/problem'
import { SurchargeSchema } from '../problem/schema'
import { typeOf, type Rota, type RotaSettings } from '../rota/rota'
import { needOn, PeriodSchema, periodsOn, type ShiftKey } from '../rota/shift-types'
import type { Table } from '../table/table'
import { TaskListSchema } from './task-list'
const IdPair = v.object({ worker: IdSchema, task: IdSchema })
export const HeldSchema = v.array(
  v.object({ ...IdPair.entries, count: v.pipe(CountSchema, v.minValue(1)) })
)

/** A position among the shift's periods. */
export const PeriodAtSchema = CountSchema

const TaskChangeSchema = v.object({
  task: IdSchema,
  places: v.nullable(CountSchema),
  priority: v.picklist(PRIORITIES)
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

/** What a shift takes from its type, or for fairness from earlier shifts, until it is set on the shift or published. */
export const CARRIED = ['places', 'fairness', 'periods'] as const

/** Also the stored form, so a field can only be added with a default. Who is in is not here, but in the rota. */
export const ShiftSchema = v.object({
  date: DateSchema,
  name: ShiftNameSchema,
  /** Places and priorities as its type has them, or had when it was published. `taskChanges` come on top. */
  places: v.array(v.tuple([IdSchema, CountSchema])),
  priorities: v.array(v.tuple([IdSchema, v.picklist(PRIORITIES)])),
  taskChanges: v.optional(v.array(TaskChangeSchema), []),
  /** The shift's own tasks. No other shift takes them over. */
  list: v.optional(TaskListSchema),
  /** Settled as soon as anything of this shift names a period by its position. */
  periods: v.optional(v.array(PeriodSchema), []),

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

/** A shift, with the rota of its date. */
export interface ShiftSetup {
  shift: Shift
  rota: Rota
}

export function newShift(date: string, name: string): Shift {
  return v.parse(ShiftSchema, {
    ...{ date, name, places: [], priorities: [], pins: [], bars: [], replan: false, settled: [] },
    fairness: { rotation: 0, lookBack: 3, spread: 0 }
  })
}

/** With what it has not settled as its type has it on its date. */
export function asOfType(shift: Shift, settings: RotaSettings): Shift {
  const { date, name, settled } = shift
  const type = typeOf(settings, name)
  const needs = type.needs.map(([task]) => ({ task, ...needOn(type, task, date) }))
  const weekday = weekdayOf(date)
  return {
    ...shift,
    ...(!settled.includes('places') && {
      places: needs.flatMap(({ task, places }) =>
        places[weekday] === null ? [] : [[task, places[weekday]]]
      ),
      priorities: needs.flatMap(({ task, priority }) =>
        priority === 'normal' ? [] : [[task, priority]]
      )
    }),
    ...(!settled.includes('periods') && { periods: periodsOn(type, date) })
  }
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
