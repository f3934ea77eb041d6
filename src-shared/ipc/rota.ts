// The open table's rota.
import * as v from 'valibot'
import { DateSchema, IdSchema, ShiftNameSchema } from '../base/limits'
import type { Roster } from '../problem/rota/frame'
import type { Clash } from '../problem/rota/rule'
import { RotaProblemSchema } from '../problem/rota/schema'
import type { RotaVerdict } from '../proof/rota/check-rota'
import { RotaEditSchema } from '../rota/edit'
import type { Absence } from '../rota/rota'
import type { RotaView } from '../shift/staffing'
import type { Week } from '../shift/week'
import { request } from './request'
import type { Change } from './tables'

/** Some days of the rota. With a worker's id, only theirs. */
export const RotaRange = v.object({
  revision: IdSchema,
  from: DateSchema,
  to: DateSchema,
  worker: v.optional(IdSchema)
})

export interface FillProgress {
  share: number
  /** The best so far. */
  roster: Roster | null
}

/** As the checker has confirmed it. Without a verdict, neither a rota nor a clash was found. */
export interface FilledRota {
  verdict: Extract<RotaVerdict, { holds: true }> | null
  roster?: Roster | null
  clash?: Clash
}

export const ROTA_REQUESTS = {
  /** It ends once less than `gap` is left to gain. Null if it was dropped. */
  makeRota: request(
    v.object({ problem: RotaProblemSchema, gap: v.number() })
  ).gives<FilledRota | null>(),
  endRota: request(v.object({ keepsBest: v.boolean() })).gives<void>(),
  rota: request(v.object({ from: DateSchema, to: DateSchema })).gives<RotaView>(),
  absences: request(v.object({ worker: IdSchema, from: DateSchema })).gives<Absence[]>(),
  editRota: request(v.object({ revision: IdSchema, edit: RotaEditSchema })).gives<Change>(),
  /** The seven days from a date, planned. */
  week: request(v.object({ revision: IdSchema, from: DateSchema })).gives<Week>(),
  /** In this order. */
  publishWeek: request(
    v.object({
      revision: IdSchema,
      shifts: v.array(v.object({ date: DateSchema, name: ShiftNameSchema }))
    })
  ).gives<Change>()
}
