// Every change that a user can make to a shift. None of them touches the table.
import * as v from 'valibot'
import { Refusal } from '../refusal'
import { ranOutSentence } from '../words/expiry'
import { counted } from '../words/lists'
import { addDays } from './calendar'
import { PRIORITIES, samePair } from './day'
import { expiredPair } from './expiry'
import { pinConflict } from './pins'
import { CountSchema, NameSchema } from './schemas'
import {
  absentIds,
  CARRIED,
  DateSchema,
  FairnessSchema,
  IdSchema,
  pairsByPosition,
  shiftTable,
  type ShiftSetup,
  type Leave,
  type Shift
} from './shift'
import type { Table } from './table'
import { ticked, tickedExactly, withoutTick } from './ticks'
import { withTaskChange } from './task-changes'

export const ShiftEditSchema = v.variant('kind', [
  v.object({ kind: v.literal('presence'), worker: IdSchema, isIn: v.boolean() }),
  /** Exactly these are in, but for any on leave. */
  v.object({ kind: v.literal('crew'), workers: v.array(IdSchema) }),
  /** Gives a tick back to the rota or the crews. */
  v.object({ kind: v.literal('asDue'), worker: IdSchema }),
  /** Even if published, goes by the rota and crews as they are now. With no crew, by the pattern's. */
  v.object({ kind: v.literal('follow'), crew: v.nullable(NameSchema) }),
  v.object({
    kind: v.literal('leave'),
    worker: IdSchema,
    from: DateSchema,
    to: DateSchema,
    isOut: v.boolean()
  }),
  v.object({
    kind: v.literal('task'),
    task: IdSchema,
    places: CountSchema,
    priority: v.picklist(PRIORITIES),
    /** Also for later shifts of the same name. */
    isOnward: v.optional(v.boolean())
  }),
  v.object({
    kind: v.literal('pair'),
    worker: IdSchema,
    task: IdSchema,
    as: v.picklist(['pin', 'bar', 'free'])
  }),
  v.object({ kind: v.literal('rule'), rule: IdSchema, isOn: v.boolean() }),
  v.object({ kind: v.literal('fairness'), fairness: FairnessSchema }),
  /** Changes nothing, but has a published shift planned from the table as it is now. */
  v.object({ kind: v.literal('revise') }),
  v.object({ kind: v.literal('replan'), replan: v.boolean() })
])
export type ShiftEdit = v.InferOutput<typeof ShiftEditSchema>

const NO_PAST = { keep: null, recent: [] }

export function applyShiftEdit(table: Table, setup: ShiftSetup, edit: ShiftEdit): ShiftSetup {
  const { shift, leave } = setup
  const changed = (change: Partial<Shift>, newLeave = leave): ShiftSetup => {
    const settled = CARRIED.filter((part) => part in change || shift.settled.includes(part))
    return { shift: { ...shift, ...change, settled }, leave: newLeave }
  }
  switch (edit.kind) {
    case 'presence': {
      const day = { worker: edit.worker, from: shift.date, to: shift.date }
      const newLeave = edit.isIn ? withoutLeave(leave, day) : leave
      return changed(ticked(shift, edit.worker, edit.isIn), newLeave)
    }
    case 'crew':
      return changed(tickedExactly(table, shift, edit.workers))
    case 'asDue':
      return changed(withoutTick(shift, edit.worker))
    case 'follow':
      return changed({ crew: edit.crew })
    case 'leave': {
      const { worker, from, to } = edit
      if (to < from) throw new Refusal('The last day of an absence cannot be before its first.')
      return changed({}, [
        ...withoutLeave(leave, { worker, from, to }),
        ...(edit.isOut ? [{ worker, from, to }] : [])
      ])
    }
    case 'task': {
      const usual = table.tasks.find(({ id }) => id === edit.task)?.places
      const { task, priority, isOnward = false } = edit
      const places = edit.places === usual ? null : edit.places
      const after = changed({
        taskChanges: withTaskChange(shift, { task, places, priority, isOnward })
      })
      const pins = shiftTable(table, after, NO_PAST).day?.pins ?? []
      const count = pins.filter((pin) => table.tasks[pin.task].id === task).length
      if (count <= edit.places) return after
      throw new Refusal(
        `That task has ${counted(count, 'person')} pinned to it. Remove a pin first.`
      )
    }
    case 'pair':
      return withPair(table, setup, edit)
    case 'rule': {
      const others = (shift.rulesOff ?? []).filter((id) => id !== edit.rule)
      return changed({ rulesOff: edit.isOn ? others : [...others, edit.rule] })
    }
    case 'fairness':
      return changed({ fairness: edit.fairness })
    case 'revise':
      return changed({})
    case 'replan':
      return changed({ replan: edit.replan })
  }
}

function withPair(
  table: Table,
  setup: ShiftSetup,
  { as, worker, task }: Extract<ShiftEdit, { kind: 'pair' }>
): ShiftSetup {
  const pair = { worker, task }
  const who = table.workers.find(({ id }) => id === worker)
  // Someone who can take one place moves with their pin.
  const moves = as === 'pin' && who?.capacity === 1
  const pins = setup.shift.pins.filter(
    (pin) => !samePair(pin, pair) && !(moves && pin.worker === worker)
  )
  const bars = setup.shift.bars.filter((bar) => !samePair(bar, pair))
  if (as !== 'free') (as === 'pin' ? pins : bars).push(pair)
  const after = { ...setup, shift: { ...setup.shift, pins, bars } }
  if (as !== 'pin') return after
  if (absentIds(setup).has(worker)) throw new Refusal(`${who?.name} is out. Tick them in first.`)
  const inputs = shiftTable(table, after, NO_PAST)
  const [expired] = pairsByPosition(table, [pair]).map((pin) => expiredPair(inputs, pin))
  if (expired) throw new Refusal(`That pin was not set. ${ranOutSentence(inputs, expired)}`)
  const conflict = pinConflict(inputs)
  if (conflict) throw new Refusal(`That pin was not set. With it, ${conflict}`)
  return after
}

/** Cuts some days out of a worker's leave, which may split it in two. */
function withoutLeave(leave: Leave[], cut: Leave): Leave[] {
  return leave.flatMap((one) => {
    if (one.worker !== cut.worker || one.to < cut.from || one.from > cut.to) return one
    const rest = [
      { ...one, to: addDays(cut.from, -1) },
      { ...one, from: addDays(cut.to, 1) }
    ]
    return rest.filter(({ from, to }) => from <= to)
  })
}
