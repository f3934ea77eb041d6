// What a rule of each kind says, as files and the database hold it. Its meaning is in the kind's own file.
import * as v from 'valibot'
import { DAY_MINUTES } from '../../base/clock'
import { IdSchema, LIMITS, NameSchema } from '../../base/limits'

/** A table's rules have ids, by which a shift switches them off. */
export const RULE_ID = { id: v.exactOptional(IdSchema) }

const Finite = v.pipe(v.number(), v.finite())

const ByNames = v.strictObject({ names: v.pipe(v.array(NameSchema), v.maxLength(LIMITS.side)) })

const ByDetail = v.strictObject({ detail: NameSchema, is: v.union([NameSchema, Finite]) })

const ByCell = v.strictObject({
  cell: v.pipe(
    v.strictTuple([Finite, Finite]),
    v.check(([least, most]) => least <= most, 'The least comes first')
  )
})

/** A group that is the same on every task. */
export const FixedGroupSchema = v.union(
  [ByNames, ByDetail],
  'Expected { "names": […] } or { "detail": "…", "is": "…" }'
)

export const GroupSchema = v.union(
  [ByNames, ByDetail, ByCell],
  'Expected { "names": […] }, { "detail": "…", "is": "…" } or { "cell": [least, most] }'
)

export type FixedGroup = v.InferOutput<typeof FixedGroupSchema>

export type Group = v.InferOutput<typeof GroupSchema>

const LoadAmount = v.pipe(v.number(), v.minValue(0), v.maxValue(LIMITS.amount))

export const LoadSchema = v.union(
  [
    v.picklist(['size', 'cell', 'count']),
    /** A second table: a row for each worker, with a number for each task. */
    v.strictObject({ cells: v.array(v.array(LoadAmount)) })
  ],
  'Expected "size", "cell", "count" or { "file": "…" }'
)

export type Load = v.InferOutput<typeof LoadSchema>

export const SupervisedSchema = v.strictObject({
  kind: v.literal('supervised'),
  ...RULE_ID,
  /** Left out, it is everyone who is not of `by`: "every ward has a Senior". */
  who: v.exactOptional(GroupSchema),
  by: GroupSchema,
  tasks: v.exactOptional(FixedGroupSchema)
})

export type Supervised = v.InferOutput<typeof SupervisedSchema>

export const ApartSchema = v.strictObject({
  kind: v.literal('apart'),
  ...RULE_ID,
  who: GroupSchema,
  tasks: v.exactOptional(FixedGroupSchema)
})

export type Apart = v.InferOutput<typeof ApartSchema>

export const TogetherSchema = v.strictObject({
  kind: v.literal('together'),
  ...RULE_ID,
  who: FixedGroupSchema,
  tasks: v.exactOptional(FixedGroupSchema)
})

export type Together = v.InferOutput<typeof TogetherSchema>

const Periods = v.pipe(v.number(), v.safeInteger(), v.minValue(1))

export const RotateSchema = v.strictObject({
  kind: v.literal('rotate'),
  ...RULE_ID,
  tasks: v.exactOptional(FixedGroupSchema),
  each: v.exactOptional(v.boolean()),
  running: v.exactOptional(Periods),
  total: v.exactOptional(Periods)
})

export type Rotate = v.InferOutput<typeof RotateSchema>

export const LimitSchema = v.strictObject({
  kind: v.literal('limit'),
  ...RULE_ID,
  load: LoadSchema,
  most: v.union(
    [LoadAmount, v.picklist(['budget', 'hours'])],
    'Expected a number, "budget" or "hours"'
  )
})

export type Limit = v.InferOutput<typeof LimitSchema>

export const EvenSchema = v.strictObject({
  kind: v.literal('even'),
  ...RULE_ID,
  load: LoadSchema,
  /** A load this near to the fair one is even enough. */
  within: v.exactOptional(LoadAmount),
  /** Each worker's fair share is in proportion to this. Left out, all are equal. */
  share: v.exactOptional(v.picklist(['budget', 'hours', 'weight']))
})

export type Even = v.InferOutput<typeof EvenSchema>

export const OneAreaSchema = v.strictObject({
  kind: v.literal('one-area'),
  ...RULE_ID,
  detail: NameSchema
})

export type OneArea = v.InferOutput<typeof OneAreaSchema>

export const NoOverlapSchema = v.strictObject({
  kind: v.literal('no-overlap'),
  ...RULE_ID,
  gap: v.exactOptional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(DAY_MINUTES)))
})

export type NoOverlap = v.InferOutput<typeof NoOverlapSchema>

export const MOST_RULES = 500

export const ONE_EVEN_RULE = 'Only one rule can share the work evenly'

export const RuleSchema = v.pipe(
  v.variant('kind', [
    SupervisedSchema,
    ApartSchema,
    TogetherSchema,
    RotateSchema,
    LimitSchema,
    EvenSchema,
    OneAreaSchema,
    NoOverlapSchema
  ]),
  v.check(
    (rule) => rule.kind !== 'rotate' || (rule.running ?? rule.total) !== undefined,
    'A rotation needs a limit on the periods in a row (running) or in all (total)'
  )
)

export const RulesSchema = v.pipe(
  v.array(RuleSchema),
  v.maxLength(MOST_RULES, `A shift can have at most ${MOST_RULES} rules`),
  v.check((rules) => rules.filter(({ kind }) => kind === 'even').length < 2, ONE_EVEN_RULE)
)

export type Rule = v.InferOutput<typeof RuleSchema>
