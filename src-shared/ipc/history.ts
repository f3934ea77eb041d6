// Published plans, as the History screen and its export see them.
import * as v from 'valibot'
import { DateSchema, IdSchema } from '../base/limits'
import type { Plan } from '../shift/plan'
import type { NumberStyle, Table } from '../table/table'
import { request } from './request'

export interface PlanSummary {
  id: number
  date: string
  shift: string
  version: number
  /** Milliseconds since 1970. */
  publishedAt: number
  withdrawnAt: number | null
  filled: number
  places: number
  total: string
  unit: string
  numberStyle?: NumberStyle
  /** It was published without being proven best. */
  isUnproven?: boolean
}

/** A pair of a shift's latest version, under the names of the time. */
export interface PastPair {
  date: string
  shift: string
  worker: string
  task: string
  /** Its name, where the shift had periods. */
  period?: string
  count: number
  cell: number
  /** How the cell was written, where its table had marks or a style. */
  mark?: string
  style?: Pick<Table, 'unit' | 'numberStyle'>
}

/** In how many shifts each worker did each task. Someone who was renamed has their latest name. */
export interface Tally {
  workers: string[]
  tasks: string[]
  /** For each worker, the position of each task that they did, and how often. */
  counts: [task: number, shifts: number][][]
}

export const InRange = v.object({ tableId: IdSchema, from: DateSchema, to: DateSchema })

export const HISTORY_REQUESTS = {
  listPlans: request(InRange).gives<PlanSummary[]>(),
  tally: request(InRange).gives<Tally>(),
  dispatchTally: request(InRange).gives<Tally>(),
  /** Checks its proof again. */
  openPlan: request(v.object({ planId: IdSchema })).gives<{
    table: Table
    plan: Plan
    others: number[]
  }>()
}
