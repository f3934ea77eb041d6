// A problem's settings and day, as a proof file has them.
import * as v from 'valibot'
import { CellSchema, CountSchema, LIMITS, NameSchema } from '../base/limits'
import { MOST_PERIODS, TOO_MANY_PERIODS } from './periods'
import { FILL_RULES, GOALS, type Day } from './problem'
import { RulesSchema } from './rules/schema'

export const SettingsSchema = v.object({
  goal: v.picklist(GOALS),
  fill: v.picklist(FILL_RULES),
  repeats: v.boolean()
})

export const PositionSchema = v.pipe(
  v.number(),
  v.integer(),
  v.minValue(0),
  v.maxValue(LIMITS.count)
)

export const PairSchema = v.object({ worker: PositionSchema, task: PositionSchema })

export const PinSchema = v.object({
  ...PairSchema.entries,
  period: v.exactOptional(PositionSchema)
})

export const SurchargeSchema = v.pipe(CellSchema, v.minValue(0))

const PeriodSchema = v.object({
  name: NameSchema,
  absent: v.array(PositionSchema),
  places: v.array(v.tuple([PositionSchema, CountSchema]))
})

export const DaySchema: v.GenericSchema<Day> = v.object({
  absent: v.array(PositionSchema),
  offStaff: v.optional(v.array(PositionSchema)),
  pins: v.array(PinSchema),
  bars: v.array(PairSchema),
  must: v.array(PositionSchema),
  optional: v.array(PositionSchema),
  keep: v.nullable(v.array(v.object({ ...PinSchema.entries, count: PositionSchema }))),
  rotation: SurchargeSchema,
  recent: v.array(PairSchema),
  spread: SurchargeSchema,
  rules: v.exactOptional(RulesSchema),
  periods: v.exactOptional(
    v.pipe(v.array(PeriodSchema), v.maxLength(MOST_PERIODS, TOO_MANY_PERIODS))
  ),
  over: v.exactOptional(PositionSchema)
})
