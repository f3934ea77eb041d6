// Every change that a user can make to a shift. None of them touches the table.
import * as v from 'valibot'
import { addDays } from '../base/calendar'
import { CountSchema, DateSchema, IdSchema, NameSchema } from '../base/limits'
import { counted } from '../base/names'
import { Refusal } from '../base/refusal'
import { offDuring } from '../problem/hours'
import { periodNames } from '../problem/period-match'
import { eachPeriod } from '../problem/periods'
import { PRIORITIES, samePair, type Pin } from '../problem/problem'
import { expiredPair, ranOutSentence } from '../table/expiry'
import type { Table } from '../table/table'
import { shiftTable } from './make-problem'
import { divided, periodsOut, requirePeriod, unpinned, withPlacesByPeriod } from './period-edit'
import { pinConflict } from './pins'
import {
  absentIds,
  CARRIED,
  FairnessSchema,
  HeldSchema,
  pairsByPosition,
  PeriodAtSchema,
  type Leave,
  type Shift,
  type ShiftSetup
} from './shift'
import { placesUnder, taskSettings, withTaskChange } from './task-changes'
import {
  isListed,
  listedId,
  settledList,
  TaskListSchema,
  withList,
  type TaskList
} from './task-list'
import { ticked, tickedExactly, withoutTick } from './ticks'

export const ShiftEditSchema = v.variant('kind', [
  v.object({ kind: v.literal('presence'), worker: IdSchema, isIn: v.boolean() }),
  v.object({
    kind: v.literal('presenceDuring'),
    worker: IdSchema,
    period: PeriodAtSchema,
    isIn: v.boolean()
  }),
  /** With no names, the shift is whole again. */
  v.object({ kind: v.literal('periods'), names: v.array(NameSchema) }),
  /** Changes to the published plan start with this period. */
  v.object({ kind: v.literal('repairFrom'), period: PeriodAtSchema }),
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
    /** Null for a period that has `places`.  */
    byPeriod: v.optional(v.array(v.nullable(CountSchema))),
    priority: v.picklist(PRIORITIES),
    /** Also for later shifts of the same name. */
    isOnward: v.optional(v.boolean())
  }),
  v.object({
    kind: v.literal('pair'),
    worker: IdSchema,
    task: IdSchema,
    /** Without one, for the whole shift. A bar always is. */
    period: v.optional(PeriodAtSchema),
    as: v.picklist(['pin', 'bar', 'free'])
  }),
  /** Pins a task to someone else. `held` is the whole plan that is to follow. */
  v.object({
    kind: v.literal('move'),
    task: IdSchema,
    from: v.nullable(IdSchema),
    to: IdSchema,
    held: HeldSchema
  }),
  /** Lets go of the plan that a move held. Its pin stays. */
  v.object({ kind: v.literal('release') }),
  /** Gives each task the places that it has under that detail. */
  v.object({ kind: v.literal('needs'), detail: NameSchema, isOnward: v.boolean() }),
  /** Takes the place of the shift's list of tasks, if it has one. */
  v.object({ kind: v.literal('list'), list: v.nullable(TaskListSchema) }),
  v.object({ kind: v.literal('rule'), rule: IdSchema, isOn: v.boolean() }),
  v.object({ kind: v.literal('fairness'), fairness: FairnessSchema }),
  /** Changes nothing, but has a published shift planned from the table as it is now. */
  v.object({ kind: v.literal('revise') }),
  v.object({ kind: v.literal('replan'), replan: v.boolean() })
])
export type ShiftEdit = v.InferOutput<typeof ShiftEditSchema>

/** Enough to check pins by: those of periods that are over do not count. */
const NO_PAST = { keep: [], recent: [] }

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
    case 'presenceDuring': {
      const { worker, period, isIn } = edit
      requirePeriod(shift, period)
      const others = shift.outDuring.filter((out) => out.worker !== worker || out.period !== period)
      const outDuring = isIn ? others : [...others, { worker, period }]
      return changed({ outDuring, periods: shift.periods })
    }
    case 'periods':
      return changed(divided(shift, edit.names))
    case 'repairFrom':
      requirePeriod(shift, edit.period)
      return changed({ over: edit.period, periods: shift.periods })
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
        ...(isListed(task)
          ? { list: shift.list && withListedChange(shift.list, edit) }
          : { taskChanges: withTaskChange(shift, { task, places, priority, isOnward }) }),
        ...(edit.byPeriod &&
          withPlacesByPeriod(shift, task, edit.byPeriod, isOnward && !isListed(task)))
      })
      for (const { tasks, day } of eachPeriod(shiftTable(table, after, NO_PAST))) {
        const pins = day?.pins.filter((pin) => tasks[pin.task].id === task) ?? []
        if (pins.some((pin) => pins.length > tasks[pin.task].places))
          throw new Refusal(
            `That task has ${counted(pins.length, 'person')} pinned to it. Remove a pin first.`
          )
      }
      return after
    }
    case 'needs': {
      const settings = taskSettings(shift, shift.taskChanges)
      return withList(table, shift.list).tasks.reduce((sofar, one) => {
        const [places, priority] = [
          placesUnder(one, edit.detail),
          settings.get(one.id)?.priority ?? 'normal'
        ]
        const { isOnward } = edit
        return places === undefined
          ? sofar
          : applyShiftEdit(table, sofar, { kind: 'task', task: one.id, places, priority, isOnward })
      }, setup)
    }
    case 'pair':
      if (edit.period === undefined || edit.as === 'bar')
        return withPair(table, setup, { ...edit, period: undefined })
      requirePeriod(shift, edit.period)
      return withPair(table, changed({ periods: shift.periods }), edit)
    case 'move': {
      const { task, from, to, held } = edit
      const pins = shift.pins.filter((pin) => pin.task !== task || pin.worker !== from)
      return withPair(table, changed({ pins, held }), { kind: 'pair', worker: to, task, as: 'pin' })
    }
    case 'release':
      return released(setup)
    case 'list': {
      const ids = new Set(edit.list?.tasks.map(({ name }) => listedId(name)))
      const stays = ({ task }: Pin): boolean => !isListed(task) || ids.has(task)
      const [pins, bars] = [shift.pins.filter(stays), shift.bars.filter(stays)]
      const list = edit.list ? settledList(table, edit.list) : undefined
      const after = changed({ list, pins, bars })
      return pins.length > 0 ? after : released(after)
    }
    case 'rule': {
      const others = (shift.rulesOff ?? []).filter((id) => id !== edit.rule)
      return changed({ rulesOff: edit.isOn ? others : [...others, edit.rule] })
    }
    case 'fairness':
      return changed({ fairness: edit.fairness })
    case 'revise':
      return changed({})
    case 'replan':
      return released(changed({ replan: edit.replan }))
  }
}

function released(setup: ShiftSetup): ShiftSetup {
  const shift = { ...setup.shift }
  delete shift.held
  return { ...setup, shift }
}

function withListedChange(
  list: TaskList,
  { task, places, priority }: Extract<ShiftEdit, { kind: 'task' }>
): TaskList {
  const tasks = list.tasks.map((one) =>
    listedId(one.name) === task ? { ...one, places, priority } : one
  )
  return { ...list, tasks }
}

function withPair(
  table: Table,
  setup: ShiftSetup,
  { as, worker, task, period }: Extract<ShiftEdit, { kind: 'pair' }>
): ShiftSetup {
  const pair: Pin = { worker, task, ...(period !== undefined && { period }) }
  const who = table.workers.find(({ id }) => id === worker)
  // Someone who can take one place moves with their pin.
  const { list } = setup.shift
  const moves = as === 'pin' && who?.capacity === 1 && (!list || list.keepsCapacity)
  const pins = unpinned(
    setup.shift,
    period,
    (pin) => samePair(pin, pair) || (moves && pin.worker === worker)
  )
  const bars = setup.shift.bars.filter((bar) => !samePair(bar, pair))
  if (as !== 'free') (as === 'pin' ? pins : bars).push(pair)
  const after = { ...setup, shift: { ...setup.shift, pins, bars } }
  if (as !== 'pin') return pins.length > 0 ? after : released(after)
  if (absentIds(setup).has(worker)) throw new Refusal(`${who?.name} is out. Tick them in first.`)
  if (period !== undefined && periodsOut(setup.shift, worker).includes(period))
    throw new Refusal(`${who?.name} is out in period ${setup.shift.periods[period].name}.`)
  if (
    period !== undefined &&
    offDuring(table.workers, periodNames(setup.shift))[period].includes(table.workers.indexOf(who!))
  )
    throw new Refusal(
      `Period ${setup.shift.periods[period].name} is outside the hours of ${who?.name}.`
    )
  const problem = shiftTable(table, after, NO_PAST)
  const [expired] = pairsByPosition(problem, [pair]).map((pin) => expiredPair(problem, pin))
  if (expired) throw new Refusal(`That pin was not set. ${ranOutSentence(problem, expired)}`)
  const conflict = pinConflict(problem)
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
