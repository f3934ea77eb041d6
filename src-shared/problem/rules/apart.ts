// At most one of `who` is on a task in a period.
import * as v from 'valibot'
import { allOfText, among, FixedGroupSchema, GroupSchema, tasksText } from './group'
import { RULE_ID, teamsOf, type Kind } from './kind'

export const ApartSchema = v.strictObject({
  kind: v.literal('apart'),
  ...RULE_ID,
  who: GroupSchema,
  tasks: v.exactOptional(FixedGroupSchema)
})
export type Apart = v.InferOutput<typeof ApartSchema>

export const apart: Kind<Apart> = {
  sentence: ({ who, tasks }, table) =>
    `Keep ${allOfText(who, table)} apart${tasks ? ` on ${tasksText(tasks)}` : ''}.`,

  breaches({ who, tasks }, inputs, plan) {
    return teamsOf(tasks, inputs, plan.filter(among(who, inputs))).filter((team) => team.length > 1)
  }
}
