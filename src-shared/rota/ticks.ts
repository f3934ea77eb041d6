// Ticks and pasted lists on one shift, written into the rota.
import { holdingOn, withDated } from '../base/dated'
import { isTemp } from '../table/staff'
import type { Table } from '../table/table'
import { dutiesOn, dutyAt, isIn, isOwn } from './duties'
import { entryAt, typeOf, withEntries, withType, type RotaEntry, type Rota } from './rota'
import type { ShiftKey } from './shift-types'

/** Someone who is on leave, and is ticked in, comes back for that shift alone. */
export function withTick(
  table: Table,
  before: Rota,
  shift: ShiftKey,
  worker: number,
  wanted: boolean
): Rota {
  const { date, name } = shift
  const cell = { worker, date }
  const was = dutyAt(table, before, cell)
  const comesBack = wanted && entryAt(before, cell).away !== undefined
  const rota = withEntries(withoutTick(before, shift, worker), [cell], (entry) => {
    if (!comesBack) return entry
    const others = isOwn(was, name) ? [] : was.due.filter((one) => !was.unticked.includes(one))
    const ticks = [...(entry.ticks ?? []), ...others.map((one): Tick => [one, false])]
    return { ...entry, away: undefined, ticks }
  })
  const holds = (other: Rota): boolean => isIn(dutyAt(table, other, cell), name) === wanted
  const isOfTemp = isTemp(table.workers.find(({ id }) => id === worker)!)
  // A temp who is unticked stays in the shift's list.
  if (holds(rota) && (wanted || !isOfTemp)) return rota

  // Whoever is ticked in against a pasted list joins that list.
  const off = holdingOn(typeOf(rota.settings, name).lists, date)?.off ?? []
  const joined =
    wanted &&
    off.includes(worker) &&
    withListOff(
      rota,
      shift,
      off.filter((id) => id !== worker)
    )
  return joined && holds(joined) ? joined : withTicks(rota, shift, [[worker, wanted]])
}

function withoutTick(rota: Rota, { date, name }: ShiftKey, worker: number): Rota {
  return withEntries(rota, [{ worker, date }], (entry) => ({
    ...entry,
    ticks: entry.ticks?.filter(([one]) => one !== name)
  }))
}

/** Exactly these are in, but for any on leave. Where nothing else says who is, later shifts of the name keep the list. */
export function withExactly(table: Table, before: Rota, shift: ShiftKey, ids: number[]): Rota {
  const { date, name } = shift
  const { workers } = table
  const listed = new Set(ids)
  const staff = workers.filter((one) => !isTemp(one))
  const bare = staff.reduce(
    (sofar, { id }) =>
      entryAt(sofar, { worker: id, date }).ticks ? withoutTick(sofar, shift, id) : sofar,
    before
  )
  const open = openFor(table, bare, shift)
  const rota =
    open.length > 0
      ? withListOff(
          bare,
          shift,
          open.filter((id) => !listed.has(id))
        )
      : bare
  const ticks = dutiesOn(table, rota, date).flatMap((duty, at): [number, boolean][] => {
    const { id } = workers[at]
    const isAside =
      duty.lacking === 'not-on-staff' ||
      entryAt(rota, { worker: id, date }).away ||
      (isTemp(workers[at]) && !isIn(duty, name) && !duty.unticked.includes(name))
    return isAside || isIn(duty, name) === listed.has(id) ? [] : [[id, listed.has(id)]]
  })
  return withTicks(rota, shift, ticks)
}

/** By id, those for whom a pasted list would last, since nothing else says whether they have the shift. */
export function openFor(table: Table, rota: Rota, shift: ShiftKey): number[] {
  const duties = dutiesOn(table, withListOff(rota, shift, []), shift.date)
  return table.workers.flatMap(({ id }, at) => (duties[at].open.includes(shift.name) ? id : []))
}

type Tick = NonNullable<RotaEntry['ticks']>[number]

function withTicks(
  rota: Rota,
  { date, name }: ShiftKey,
  ticks: [worker: number, isIn: boolean][]
): Rota {
  const cells = ticks.map(([worker, isIn]) => ({ worker, date, isIn }))
  return withEntries(rota, cells, (entry, { isIn }) => ({
    ...entry,
    ticks: [...(entry.ticks ?? []).filter(([one]) => one !== name), [name, isIn]]
  }))
}

function withListOff(rota: Rota, { date, name }: ShiftKey, off: number[]): Rota {
  return withType(rota, name, (type) => ({
    ...type,
    lists: withDated(type.lists, { from: date, off })
  }))
}
