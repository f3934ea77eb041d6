import * as v from 'valibot'
import { IdSchema } from '../base/limits'

/** What the window may ask on one channel. `reply` is only a type. */
interface Contract<Schema, Reply> {
  schema: Schema
  reply?: [Reply]
}

export type ReplyOf<C> = C extends Contract<unknown, infer Reply> ? Reply : never

export function request<S extends v.GenericSchema>(
  schema: S
): { gives<Reply = void>(): Contract<S, Reply> } {
  return { gives: () => ({ schema }) }
}

export const Nothing = v.undefined()
export const AtRevision = v.object({ revision: IdSchema })
