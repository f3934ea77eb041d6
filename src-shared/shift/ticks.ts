// Ticks made by hand. Where the rota or the crews speak of a worker, a tick is for this shift only.
// Of anyone else, `offCrew` says whether they are due, and later shifts take that over.
import type { Table } from '../table/table'
import type { Shift } from './shift'

export function ticked(shift: Shift, worker: number, isIn: boolean): Partial<Shift> {
  const due = shift.due.workers.find((one) => one.worker === worker)
  const { out, calledIn } = withoutTick(shift, worker)
  if (due && due.as !== 'in') return { out, calledIn: isIn ? [...calledIn, worker] : calledIn }
  if (!isIn) return { out: [...out, worker], calledIn }
  if (due || !shift.offCrew.includes(worker)) return { out, calledIn }
  return { out, calledIn, offCrew: shift.offCrew.filter((id) => id !== worker) }
}

export function withoutTick(shift: Shift, worker: number): Pick<Shift, 'out' | 'calledIn'> {
  const others = (ids: number[]): number[] => ids.filter((id) => id !== worker)
  return { out: others(shift.out), calledIn: others(shift.calledIn) }
}

export function tickedExactly({ workers }: Table, shift: Shift, list: number[]): Partial<Shift> {
  const [listed, wasOff] = [new Set(list), new Set(shift.offCrew)]
  const dueAs = new Map(shift.due.workers.map(({ worker, as }) => [worker, as]))
  const ids = workers.map(({ id }) => id)
  const ticks = {
    out: ids.filter((id) => dueAs.get(id) === 'in' && !listed.has(id)),
    calledIn: ids.filter((id) => dueAs.has(id) && dueAs.get(id) !== 'in' && listed.has(id))
  }
  if (ids.every((id) => dueAs.has(id))) return ticks
  return {
    ...ticks,
    offCrew: ids.filter((id) => (dueAs.has(id) ? wasOff.has(id) : !listed.has(id)))
  }
}
