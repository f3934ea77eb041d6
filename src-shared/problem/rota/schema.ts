// A rota to be made, and its rules, as files hold them. Each rule's meaning is in its kind's own file.
import * as v from 'valibot'
import { isDate } from '../../base/calendar'
import { DAY_MINUTES, minutesOf } from '../../base/clock'
import { DateSchema, NameSchema, ShiftNameSchema } from '../../base/limits'
import { FixedGroupSchema } from '../rules/schema'

export const ROTA_LIMITS = {
  workers: 300,
  days: 190,
  shifts: 30,
  tasks: 500,
  rules: 50_000,
  weight: 1_000_000
}
export const LONGEST_RUN = 31
export const LONGEST_REST = 72
export const WEEK_HOURS = 168
export const WEEKDAY_CODES = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun']

const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(
    v.number(),
    v.check(
      (count) => Number.isInteger(count) && least <= count && count <= most,
      `Expected a whole number from ${least} to ${most}`
    )
  )

const atMost = <T extends v.GenericSchema>(
  item: T,
  most: number,
  noun: string
): v.GenericSchema<v.InferOutput<T>[]> =>
  v.pipe(
    v.array(item),
    v.maxLength(most, `A rota can have at most ${most} ${noun}`)
  ) as v.GenericSchema<v.InferOutput<T>[]>

const Shifts = v.array(ShiftNameSchema)
const Day = v.pipe(
  v.string(),
  v.check(
    (day) => isDate(day) || WEEKDAY_CODES.includes(day),
    'Expected a date such as 2027-03-09, or one of Mon to Sun'
  )
)
const bounds = (
  most: number
): Record<'least' | 'most', v.OptionalSchema<v.GenericSchema<number>, undefined>> => ({
  least: v.optional(whole(0, most)),
  most: v.optional(whole(0, most))
})

/** What is left out means all. */
export const SCOPE = {
  who: v.optional(FixedGroupSchema),
  shifts: v.optional(Shifts),
  days: v.optional(v.array(Day))
}

export const RULE_FIELDS = {
  rest: {
    kind: v.literal('rest'),
    hours: v.pipe(v.number(), v.minValue(0), v.maxValue(LONGEST_REST))
  },
  run: { kind: v.literal('run'), of: v.picklist(['work', 'off']), ...bounds(LONGEST_RUN) },
  total: {
    kind: v.literal('total'),
    of: v.picklist(['minutes', 'shifts', 'weekends']),
    per: v.optional(v.literal('week')),
    ...bounds(1_000_000)
  },
  neverAfter: { kind: v.literal('never-after'), first: Shifts, then: Shifts },
  wish: { kind: v.literal('wish'), works: v.boolean() },
  cover: { kind: v.literal('cover'), ...bounds(ROTA_LIMITS.workers) },
  together: { kind: v.literal('together') }
}

/** Without a weight a rule must hold. */
const COMMON = { ...SCOPE, weight: v.optional(whole(1, ROTA_LIMITS.weight)) }

export const RotaRuleSchema = v.variant('kind', [
  v.strictObject({ ...RULE_FIELDS.rest, ...COMMON }),
  v.strictObject({ ...RULE_FIELDS.run, ...COMMON }),
  v.strictObject({ ...RULE_FIELDS.total, ...COMMON }),
  v.strictObject({ ...RULE_FIELDS.neverAfter, ...COMMON }),
  v.strictObject({ ...RULE_FIELDS.wish, ...COMMON }),
  v.strictObject({ ...RULE_FIELDS.cover, ...COMMON }),
  v.strictObject({ ...RULE_FIELDS.together, ...COMMON }),
  /** `places` has a number for each task, and stands for the tasks' own. */
  v.strictObject({
    kind: v.literal('fill'),
    places: v.optional(v.array(whole(0, 1000))),
    ...COMMON
  })
])

export type RotaRule = v.InferOutput<typeof RotaRuleSchema>
export type RuleOf<Kind extends RotaRule['kind']> = Extract<RotaRule, { kind: Kind }>

/** Those that look at one person's days alone, and those that look at all who are on a shift. */
export type WorkRule = RuleOf<'rest' | 'run' | 'total' | 'never-after' | 'wish'>
export type TeamRule = Exclude<RotaRule, WorkRule>

const Time = v.pipe(
  v.string(),
  v.check((text) => minutesOf(text) !== null, 'Expected a time such as 14:30')
)
const Value = v.union([v.string(), v.pipe(v.number(), v.finite())])

/** An object by the user's names, or a list of pairs, as pairs: a name may be any text. */
function byName<T extends v.GenericSchema>(
  value: T
): v.GenericSchema<unknown, [string, v.InferOutput<T>][]> {
  const asPairs = (given: unknown): unknown =>
    typeof given === 'object' && given && !Array.isArray(given) ? Object.entries(given) : given
  return v.pipe(v.unknown(), v.transform(asPairs), v.array(v.tuple([NameSchema, value]))) as never
}

export const RotaProblemSchema = v.strictObject({
  from: DateSchema,
  days: whole(1, ROTA_LIMITS.days),
  shifts: atMost(
    v.strictObject({
      name: ShiftNameSchema,
      from: v.optional(Time),
      to: v.optional(Time),
      minutes: v.optional(whole(0, DAY_MINUTES))
    }),
    ROTA_LIMITS.shifts,
    'shifts'
  ),
  workers: atMost(
    v.strictObject({
      name: ShiftNameSchema,
      details: v.optional(byName(Value)),
      can: v.optional(v.array(NameSchema)),
      /** The last valid day of some of those tasks. */
      until: v.optional(byName(DateSchema)),
      /** How many different tasks they may take at once. */
      capacity: v.optional(whole(1, ROTA_LIMITS.tasks)),
      /** The days just before the first, the oldest first. */
      worked: v.optional(
        v.pipe(v.array(v.nullable(ShiftNameSchema)), v.maxLength(ROTA_LIMITS.days))
      )
    }),
    ROTA_LIMITS.workers,
    'workers'
  ),
  tasks: v.optional(
    atMost(
      v.strictObject({ name: ShiftNameSchema, places: v.optional(byName(whole(0, 1000))) }),
      ROTA_LIMITS.tasks,
      'tasks'
    )
  ),
  rules: atMost(RotaRuleSchema, ROTA_LIMITS.rules, 'rules')
})

export type RotaProblem = v.InferOutput<typeof RotaProblemSchema>
