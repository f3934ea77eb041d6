// The open shift, its plan, and questions about that.
import * as v from 'valibot'
import { DateSchema, IdSchema, NameSchema, ShiftNameSchema } from '../base/limits'
import { ColumnChoicesSchema } from '../list/remember'
import { RulesSchema } from '../problem/rules/schema'
import { PinSchema, PositionSchema } from '../problem/schema'
import type { Proven } from '../proof/proof'
import type { Alternative, Plan } from '../shift/plan'
import { ShiftEditSchema } from '../shift/shift-edit'
import { TaskListSchema } from '../shift/task-list'
import { NewTempSchema } from '../shift/temps'
import type { RuleCost } from '../words/rule-cost'
import { AtRevision, Nothing, request } from './request'
import type { Change } from './tables'

export interface Planned {
  plan: Plan
  /** The best plans with and without the pins, if both are proven. Neither keeps a published plan. */
  pinning: { pinned: Proven; free: Proven } | null
  /** In a repair: the best plan regardless of moves, as it differs from the published one. */
  replan: Alternative | null
}

export type Outcome = { revision: number } &
  /** `sofar` is valid and checked, and may yet be bettered. */
  (
    | { state: 'solving'; share: number; sofar?: Plan }
    /** It may come twice, at first without `pinning` and `replan`. A cancelled search leaves its best. */
    | ({ state: 'solved'; isCancelled?: boolean } & Planned)
    | { state: 'cancelled' }
    /** A refusal, such as of pins that clash, is the user's to mend. Any other may pass if tried again. */
    | { state: 'failed'; message: string; refused: boolean }
  )

export type TriedMove = (Alternative & Pick<Plan, 'assignments'>) | { reason: string }

/** A question about the plan on screen, by position. A rule is named by its id. */
const WhatIfSchema = v.variant('kind', [
  v.object({ kind: v.literal('cover'), worker: PositionSchema }),
  v.object({ kind: v.literal('whyNot'), pair: PinSchema }),
  v.object({ kind: v.literal('ruleCost'), rule: IdSchema }),
  v.object({
    kind: v.literal('tryMove'),
    move: v.object({ task: IdSchema, from: v.nullable(IdSchema), to: IdSchema }),
    isRepair: v.boolean()
  })
])
export type WhatIf = v.InferOutput<typeof WhatIfSchema>

export interface Answers {
  cover: Alternative
  whyNot: Alternative | { reason: string }
  ruleCost: RuleCost
  tryMove: TriedMove
}

export const SHIFT_REQUESTS = {
  editShift: request(v.object({ revision: IdSchema, edit: ShiftEditSchema })).gives<Change>(),
  addTemp: request(v.object({ revision: IdSchema, temp: NewTempSchema })).gives<Change>(),
  setList: request(
    v.object({
      revision: IdSchema,
      list: v.nullable(TaskListSchema),
      rules: RulesSchema,
      kinds: v.array(NameSchema),
      columns: v.optional(ColumnChoicesSchema)
    })
  ).gives<Change>(),
  goToShift: request(
    v.object({ revision: IdSchema, date: DateSchema, name: ShiftNameSchema })
  ).gives<Change>(),
  publish: request(AtRevision).gives<Change>(),
  withdraw: request(v.object({ revision: IdSchema, planId: IdSchema })).gives<Change>(),
  /** The window numbers its questions, to drop those that it no longer shows. Null once dropped. */
  whatIf: request(v.object({ id: IdSchema, revision: IdSchema, about: WhatIfSchema })).gives<
    Answers[WhatIf['kind']] | null
  >(),
  dropQuestion: request(v.object({ id: IdSchema })).gives(),
  solveAgain: request(Nothing).gives(),
  cancelSolve: request(Nothing).gives()
}
