// What a rule on working time says, as the database holds it. Its meaning is in the kind's own file.
import * as v from 'valibot'
import { FixedGroupSchema } from '../rules/schema'

export const LONGEST_RUN = 31
export const LONGEST_REST = 72
export const WEEK_HOURS = 168

const WHO = { who: v.optional(FixedGroupSchema) }
const Days = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LONGEST_RUN))

const RestSchema = v.object({
  kind: v.literal('rest'),
  hours: v.pipe(v.number(), v.minValue(0), v.maxValue(LONGEST_REST)),
  ...WHO
})

const RunSchema = v.object({
  kind: v.literal('run'),
  of: v.picklist(['work', 'off']),
  least: v.optional(Days),
  most: v.optional(Days),
  ...WHO
})

const TotalSchema = v.object({
  kind: v.literal('total'),
  of: v.literal('minutes'),
  per: v.literal('week'),
  most: v.pipe(v.number(), v.minValue(0), v.maxValue(60 * WEEK_HOURS)),
  ...WHO
})

export const WorkRuleSchema = v.variant('kind', [RestSchema, RunSchema, TotalSchema])

export type RestRule = v.InferOutput<typeof RestSchema>
export type RunRule = v.InferOutput<typeof RunSchema>
export type TotalRule = v.InferOutput<typeof TotalSchema>
export type WorkRule = v.InferOutput<typeof WorkRuleSchema>
