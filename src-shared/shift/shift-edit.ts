// Every change that a user can make to a shift. Ticks go into the rota, and what lasts into the
// shift's type. None of them touches the table.
import * as v from 'valibot'
import { CountSchema, IdSchema, NameSchema } from '../base/limits'
import { counted } from '../base/names'
import { Refusal } from '../base/refusal'
import { offDuring } from '../problem/hours'
import { periodNames } from '../problem/period-match'
import { eachPeriod } from '../problem/periods'
import { PRIORITIES, samePair, type Pin } from '../problem/problem'
import { countUnder } from '../rota/needed-rows'
import { withExactly, withTick } from '../rota/ticks'
import { expiredPair, ranOutSentence } from '../table/expiry'
import type { Table } from '../table/table'
import { attendanceOf } from './attendance'
import { shiftTable } from './make-problem'
import {
  divided,
  periodsOut,
  requirePeriod,
  unpinned,
  withLastingPeriods,
  withPlacesByPeriod
} from './period-edit'
import { pinConflict } from './pins'
import {
  CARRIED,
  FairnessSchema,
  HeldSchema,
  pairsByPosition,
  PeriodAtSchema,
  type Shift,
  type ShiftSetup
} from './shift'
import { taskSettings, withLastingChange, withTaskChange } from './task-changes'
import {
  isListed,
  listedId,
  settledList,
  TaskListSchema,
  withList,
  type TaskList
} from './task-list'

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
  const { shift, rota } = setup
  const changed = (change: Partial<Shift>): ShiftSetup => withChange(setup, change)

  switch (edit.kind) {
    case 'presence':
      return { shift, rota: withTick(table, rota, shift, edit.worker, edit.isIn) }
    case 'presenceDuring': {
      const { worker, period, isIn } = edit
      requirePeriod(shift, period)
      const others = shift.outDuring.filter((out) => out.worker !== worker || out.period !== period)
      const outDuring = isIn ? others : [...others, { worker, period }]
      return changed({ outDuring, periods: shift.periods })
    }
    case 'periods': {
      const after = changed(divided(shift, edit.names))
      return { ...after, rota: withLastingPeriods(after) }
    }
    case 'repairFrom':
      requirePeriod(shift, edit.period)
      return changed({ over: edit.period, periods: shift.periods })
    case 'crew':
      return { shift, rota: withExactly(table, rota, shift, edit.workers) }

    case 'task': {
      const { task } = edit
      const after = withTask(table, setup, edit)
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
      const settings = taskSettings(shift)
      return withList(table, shift.list).tasks.reduce((sofar, one) => {
        const [places, priority] = [
          countUnder(one, edit.detail),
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

function withChange({ shift, rota }: ShiftSetup, change: Partial<Shift>): ShiftSetup {
  const settled = CARRIED.filter((part) => part in change || shift.settled.includes(part))
  return { shift: { ...shift, ...change, settled }, rota }
}

function withTask(
  table: Table,
  before: ShiftSetup,
  edit: Extract<ShiftEdit, { kind: 'task' }>
): ShiftSetup {
  const { task, priority, byPeriod } = edit
  const { list, periods: old } = before.shift
  const periods = byPeriod ? withPlacesByPeriod(old, task, byPeriod) : old
  const setup = periods === old ? before : withChange(before, { periods })
  if (isListed(task)) return withChange(setup, { list: list && withListedChange(list, edit) })

  const usual = table.tasks.find(({ id }) => id === task)?.places
  const change = { task, priority, places: edit.places === usual ? null : edit.places }
  if (!edit.isOnward) return { ...setup, shift: withTaskChange(setup.shift, change) }
  const after = withLastingChange(setup, change)
  if (!byPeriod?.length) return after
  return {
    ...after,
    rota: withLastingPeriods(after, (own) => withPlacesByPeriod(own, task, byPeriod))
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
  if (attendanceOf(table, setup).absent.has(worker))
    throw new Refusal(`${who?.name} is out. Tick them in first.`)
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
