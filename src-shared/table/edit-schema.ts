// An edit of a table as the window sends it.
import * as v from 'valibot'
import { isDate } from '../base/calendar'
import { CellSchema, CountSchema, DateSchema, IdSchema, LIMITS, NameSchema } from '../base/limits'
import { dateOfNumber } from '../problem/row'
import { RuleSchema } from '../problem/rules/schema'
import { PositionSchema, SettingsSchema } from '../problem/schema'
import type { Edit } from './edit'

const Positions = v.array(PositionSchema)
const SideSchema = v.picklist(['workers', 'tasks'])
const DetailChanges = v.array(
  v.tuple([NameSchema, v.nullable(v.union([v.string(), v.pipe(v.number(), v.finite())]))])
)
const HeadChanges = v.array(
  v.object({
    at: PositionSchema,
    name: v.optional(NameSchema),
    count: v.optional(CountSchema),
    details: v.optional(DetailChanges)
  })
)
const MarkChanges = v.array(
  v.object({
    text: NameSchema,
    value: v.nullable(CellSchema),
    label: v.optional(v.string()),
    was: v.optional(PositionSchema)
  })
)
const UntilLine = v.pipe(
  v.instance(Uint32Array),
  v.check((line) => [...new Set(line)].every((until) => !until || isDate(dateOfNumber(until))))
)
const PatternLine = v.pipe(
  v.instance(Float64Array),
  v.check((line) => line.length > 0 && !line.some((cell) => Math.abs(cell) >= LIMITS.infinity))
)

export const EditSchema: v.GenericSchema<Edit> = v.variant('kind', [
  v.object({
    kind: v.literal('write'),
    workers: HeadChanges,
    tasks: HeadChanges,
    block: v.optional(
      v.object({
        worker: PositionSchema,
        task: PositionSchema,
        height: PositionSchema,
        width: PositionSchema,
        pattern: v.pipe(v.array(PatternLine), v.nonEmpty()),
        marks: v.optional(v.array(v.instance(Uint8Array))),
        until: v.optional(v.array(UntilLine)),
        among: v.optional(v.object({ workers: Positions, tasks: Positions }))
      })
    ),
    marks: v.optional(MarkChanges)
  }),
  v.object({
    kind: v.literal('insert'),
    side: SideSchema,
    at: PositionSchema,
    count: PositionSchema
  }),
  v.object({
    kind: v.literal('remove'),
    side: SideSchema,
    at: PositionSchema,
    count: PositionSchema,
    among: v.optional(Positions)
  }),
  v.object({ kind: v.literal('bringBack'), id: IdSchema }),
  v.object({
    kind: v.literal('until'),
    workers: Positions,
    tasks: Positions,
    date: v.nullable(DateSchema)
  }),
  v.object({ kind: v.literal('marks'), marks: MarkChanges }),
  v.object({
    kind: v.literal('detail'),
    side: SideSchema,
    from: v.nullable(v.string()),
    to: v.nullable(NameSchema)
  }),
  v.object({ kind: v.literal('dateColumn'), detail: NameSchema, tasks: Positions }),
  v.object({ kind: v.literal('fine'), key: v.string() }),
  v.object({ kind: v.literal('rule'), rule: RuleSchema }),
  v.object({ kind: v.literal('removeRule'), id: IdSchema }),
  v.object({
    kind: v.literal('settings'),
    name: v.exactOptional(NameSchema),
    unit: v.exactOptional(NameSchema),
    settings: v.exactOptional(
      v.object({
        goal: v.exactOptional(SettingsSchema.entries.goal),
        fill: v.exactOptional(SettingsSchema.entries.fill),
        repeats: v.exactOptional(v.boolean())
      })
    )
  })
])
