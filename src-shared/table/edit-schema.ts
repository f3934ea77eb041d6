// The model as schemas, for data that comes from a file or from another process.
import * as v from 'valibot'
import { isDate } from '../base/calendar'
import { MOST_PERIODS } from '../problem/periods'
import type { Day } from '../problem/problem'
import { dateOfNumber } from '../problem/row'
import { RuleSchema, RulesSchema } from '../problem/rules/rule'
import type { Edit } from './edit'
import { FILL_RULES, GOALS, isAmount, isCount, LIMITS } from './table'

export const CountSchema = v.pipe(
  v.number(),
  v.check(isCount, 'Not a whole number from 0 to a million')
)
export const CellSchema = v.pipe(
  v.number(),
  v.gtValue(-LIMITS.infinity),
  v.ltValue(LIMITS.infinity)
)
export const AmountSchema = v.pipe(
  v.number(),
  v.check(isAmount, 'Not a number from 0 to a billion')
)
export const NameSchema = v.pipe(v.string(), v.maxLength(LIMITS.nameLength))

export const SettingsSchema = v.object({
  goal: v.picklist(GOALS),
  fill: v.picklist(FILL_RULES),
  repeats: v.boolean()
})

const Position = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(LIMITS.count))
export const PairSchema = v.object({ worker: Position, task: Position })
export const PinSchema = v.object({ ...PairSchema.entries, period: v.exactOptional(Position) })
export const SurchargeSchema = v.pipe(CellSchema, v.minValue(0))

const PeriodSchema = v.object({
  name: NameSchema,
  absent: v.array(Position),
  places: v.array(v.tuple([Position, CountSchema]))
})

export const DaySchema: v.GenericSchema<Day> = v.object({
  absent: v.array(Position),
  offStaff: v.optional(v.array(Position)),
  pins: v.array(PinSchema),
  bars: v.array(PairSchema),
  must: v.array(Position),
  optional: v.array(Position),
  keep: v.nullable(v.array(v.object({ ...PinSchema.entries, count: Position }))),
  rotation: SurchargeSchema,
  recent: v.array(PairSchema),
  spread: SurchargeSchema,
  rules: v.exactOptional(RulesSchema),
  periods: v.exactOptional(v.pipe(v.array(PeriodSchema), v.maxLength(MOST_PERIODS))),
  over: v.exactOptional(Position)
})

const Positions = v.array(Position)
const SideSchema = v.picklist(['workers', 'tasks'])
const DetailChanges = v.array(
  v.tuple([NameSchema, v.nullable(v.union([v.string(), v.pipe(v.number(), v.finite())]))])
)
const HeadChanges = v.array(
  v.object({
    at: Position,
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
    was: v.optional(Position)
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
        worker: Position,
        task: Position,
        height: Position,
        width: Position,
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
    at: Position,
    count: Position
  }),
  v.object({
    kind: v.literal('remove'),
    side: SideSchema,
    at: Position,
    count: Position,
    among: v.optional(Positions)
  }),
  v.object({ kind: v.literal('bringBack'), id: v.pipe(v.number(), v.safeInteger()) }),
  v.object({
    kind: v.literal('until'),
    workers: Positions,
    tasks: Positions,
    date: v.nullable(v.pipe(v.string(), v.check(isDate)))
  }),
  v.object({ kind: v.literal('marks'), marks: MarkChanges }),
  v.object({
    kind: v.literal('detail'),
    side: SideSchema,
    from: v.nullable(v.string()),
    to: v.nullable(NameSchema)
  }),
  v.object({ kind: v.literal('rule'), rule: RuleSchema }),
  v.object({ kind: v.literal('removeRule'), id: v.pipe(v.number(), v.safeInteger()) }),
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

export function describeIssue(issue: v.BaseIssue<unknown>): string {
  return [v.getDotPath(issue), issue.message].filter(Boolean).join(': ')
}
