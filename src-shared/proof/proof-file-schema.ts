// The form of a proof file. docs/proof.md and docs/proof-by-cases.md specify it.
import * as v from 'valibot'
import { MAX_DECIMALS, MIN_DECIMALS } from '../base/decimal'
import { CellSchema, CountSchema, LIMITS } from '../base/limits'
import { DaySchema, SettingsSchema } from '../problem/schema'
import { AIMS, type Case, type CaseProof } from './proof'

export const FORMAT = 'shiftproof-proof'

const Position = v.pipe(v.number(), v.integer(), v.minValue(0))
const side = <T extends v.GenericSchema>(item: T): v.GenericSchema<unknown, v.InferOutput<T>[]> =>
  v.pipe(v.array(item), v.maxLength(LIMITS.side))
const Decimals = v.pipe(v.number(), v.integer(), v.minValue(MIN_DECIMALS), v.maxValue(MAX_DECIMALS))
const details = v.optional(v.array(v.tuple([v.string(), v.union([v.string(), v.number()])])))

const LeafSchema = v.strictObject({
  constraints: v.array(Position),
  prices: v.array(v.number()),
  bundles: v.exactOptional(v.literal(true))
})
export const CaseSchema: v.GenericSchema<Case> = v.lazy((input) =>
  typeof input === 'object' && input !== null && 'variable' in input ? SplitSchema : LeafSchema
)
const SplitSchema = v.strictObject({
  variable: Position,
  at: v.number(),
  low: CaseSchema,
  high: CaseSchema
})

export const CaseProofSchema: v.GenericSchema<CaseProof> = v.object({
  kind: v.literal('cases'),
  decimals: Decimals,
  aims: v.array(v.object({ aim: v.picklist(AIMS), bound: v.number(), cases: CaseSchema }))
})

const PriceProofSchema = v.object({
  decimals: Decimals,
  placePrice: v.string(),
  workerPrices: side(v.string()),
  taskPrices: side(v.string()),
  cut: v.nullable(v.object({ workers: side(Position), tasks: side(Position) })),
  rank: v.optional(v.object({ workerPrices: side(v.number()), taskPrices: side(v.number()) }))
})

export const HeaderSchema = v.object({ format: v.literal(FORMAT), version: Position })
export const BodySchema = v.object({
  problem: v.object({
    rules: SettingsSchema,
    workers: side(v.object({ name: v.string(), capacity: CountSchema, details })),
    tasks: side(v.object({ name: v.string(), places: CountSchema, details })),
    rows: side(v.object({ tasks: v.array(Position), values: v.array(CellSchema) })),
    day: v.optional(DaySchema),
    keepsLast: v.optional(v.boolean())
  }),
  plan: v.object({
    status: v.picklist(['optimal', 'feasible', 'infeasible', 'unknown']),
    total: v.string(),
    assignments: v.array(
      v.object({
        worker: v.number(),
        task: v.number(),
        count: v.number(),
        period: v.exactOptional(v.number())
      })
    )
  }),
  proof: v.lazy((input) =>
    typeof input === 'object' && input !== null && 'aims' in input
      ? CaseProofSchema
      : PriceProofSchema
  )
})
export type Body = v.InferOutput<typeof BodySchema>
