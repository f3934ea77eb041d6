// What Fill writes into the rota.
import * as v from 'valibot'
import { DateSchema, IdSchema, ShiftNameSchema } from '../base/limits'
import { STARTING_RULES } from '../problem/rota/rule'
import { likelyHours } from './hours'
import { withEntries, withSettings, type Rota } from './rota'

export const FilledCellSchema = v.object({
  worker: IdSchema,
  date: DateSchema,
  shifts: v.array(ShiftNameSchema)
})
export type FilledCell = v.InferOutput<typeof FilledCellSchema>

/** Fill goes by the hours that names suggest and by the starting rules, until the user has set their own. */
export function withFillSettings(rota: Rota): Rota {
  const { types, rules } = rota.settings
  if (rules && types.every(({ hours }) => hours)) return rota
  return withSettings(rota, {
    types: types.map((type) => ({ ...type, hours: likelyHours(type) })),
    rules: rules ?? STARTING_RULES
  })
}

/** With what it went by, so that the rota is checked as it was made. */
export function withFilled(rota: Rota, cells: FilledCell[]): Rota {
  return withEntries(withFillSettings(rota), cells, (_, { shifts }) => ({
    given: { source: 'filled', shifts }
  }))
}
