// Dispatch, and the file that it follows.
import * as v from 'valibot'
import { IdSchema } from '../base/limits'
import type { FileToFollow } from '../dispatch/arrivals/follow'
import { LayoutSchema, type ArrivalRow } from '../dispatch/arrivals/layout'
import { EventSchema } from '../dispatch/events'
import { OptionsSchema } from '../dispatch/policies'
import {
  HandoverSchema,
  type ChartPoint,
  type Comparison,
  type DispatchView,
  type HandoverTask,
  type Hindsight,
  type LogLine
} from '../dispatch/view'
import { PositionSchema } from '../problem/schema'
import { Nothing, request } from './request'

export const DISPATCH_REQUESTS = {
  /** Where the shift has a run, that goes on with these options and the table as it is now. */
  startDispatch: request(OptionsSchema).gives(),
  /** With no events, it only looks. Who is in comes from the shift, not from events. Null until dispatch is started for the open shift. */
  dispatch: request(
    v.object({
      events: v.array(
        v.pipe(
          EventSchema,
          v.check(({ kind }) => !['leave', 'join', 'hand-over'].includes(kind))
        )
      ),
      logLength: IdSchema
    })
  ).gives<DispatchView | null>(),
  dispatchLog: request(Nothing).gives<LogLine[]>(),
  printLog: request(Nothing).gives(),
  handoverTasks: request(Nothing).gives<HandoverTask[]>(),
  takeOver: request(HandoverSchema).gives(),
  dispatchChart: request(Nothing).gives<{ hindsight: Hindsight; points: ChartPoint[] }>(),
  comparePolicies: request(Nothing).gives<Comparison[]>(),
  /** Lets the user pick a file, and gives its text. */
  readArrivals: request(Nothing).gives<string | null>(),
  splitArrivals: request(v.object({ text: v.string() })).gives<ArrivalRow[]>(),
  /** Lets the user pick a file, or looks again at the one that is followed. */
  fileToFollow: request(v.picklist(['pick', 'followed'])).gives<FileToFollow | null>(),
  /** The file last given by `fileToFollow`. Rows with the cells of `skip` are not handed out. */
  follow: request(
    v.object({ layout: v.nullable(LayoutSchema), skip: v.array(v.array(v.string())) })
  ).gives(),
  followHere: request(Nothing).gives(),
  stopFollowing: request(Nothing).gives(),
  /** Hands out or leaves out a held row, or with null all of them. `task` is for a row of an unknown kind. */
  settleRow: request(
    v.object({ id: v.nullable(v.string()), take: v.boolean(), task: v.optional(PositionSchema) })
  ).gives()
}
