// Who is in.
import { compareText, formatDate } from '@shared/base/locale'
import { listed, nameKey } from '@shared/base/names'
import type { ShiftView } from '@shared/ipc/tables'
import { inPeriodsText } from '@shared/problem/periods'
import { periodsOut } from '@shared/shift/period-edit'
import { absentIds, leaveOn, otherIds } from '@shared/shift/shift'
import { offStaffIds } from '@shared/table/staff'
import type { Table, Worker } from '@shared/table/table'
import { foldedName } from '../../app/names'
import { dueRemark } from './crew-words'

export interface Member extends Worker {
  isIn: boolean
  /** Why they are out, if for more than this shift, or where else they are planned. */
  remark: string
  /** Out of this shift, but not of the others that day. */
  isOutOnlyHere: boolean
  /** Not one of the shift's own people, but can be borrowed. */
  isOther: boolean
  /** Ticked or unticked by hand, where the rota says otherwise. */
  isAgainstRota: boolean
}

export function crewOf({ workers }: Table, view: ShiftView): Member[] {
  const { shift } = view
  const absent = absentIds(view)
  const offCrew = new Set(shift.offCrew)
  const dueOf = new Map(shift.due.workers.map((due) => [due.worker, due]))
  // A pasted list alone folds nobody away.
  const others = dueOf.size > 0 ? otherIds(shift) : new Set()
  const elsewhere = new Map<number, string[]>()
  for (const [id, where] of view.elsewhere) elsewhere.set(id, [...(elsewhere.get(id) ?? []), where])
  const memberOf = (worker: Worker): Member => {
    const { id } = worker
    const isIn = !absent.has(id)
    const leave = isIn ? undefined : leaveOn(view, id)
    const due = dueOf.get(id)
    const planned = elsewhere.has(id) && `Planned on ${listed(elsewhere.get(id)!)}`
    const gaps = isIn ? periodsOut(shift, id).map((at) => shift.periods[at].name) : []
    const partly = gaps.length > 0 && `Out${inPeriodsText(gaps)}`
    const remark = leave
      ? `Out until ${formatDate(leave.to)}`
      : [partly, dueRemark(due, view), planned].filter(Boolean).join(' · ') ||
        (!due && offCrew.has(id) ? 'Not on this crew' : '')
    const isDue = !due || due.as === 'in'
    return {
      ...{ ...worker, isIn, remark, isOther: others.has(id) },
      isOutOnlyHere: !leave && isDue && shift.out.includes(id),
      isAgainstRota: !leave && due?.by === 'rota' && isIn !== isDue
    }
  }
  const offStaff = offStaffIds({ workers }, shift)
  return workers.filter(({ id }) => !offStaff.has(id)).map(memberOf)
}

/** The others go by crew or shift, in an order that no tick changes. */
export function ownAndOthers(
  crew: Member[],
  { shift }: ShiftView
): Record<'own' | 'others', Member[]> {
  const groupOf = new Map(shift.due.workers.map((due) => [due.worker, `${due.as} ${due.names}`]))
  const group = ({ id }: Member): string => groupOf.get(id) ?? ''
  return {
    own: crew.filter(({ isOther }) => !isOther),
    others: crew.filter(({ isOther }) => isOther).sort((a, b) => compareText(group(a), group(b)))
  }
}

/** The workers that a pasted list names. A line may be one name, or several between tabs, commas or semicolons. */
export function matchNames({ workers }: Table, text: string): { ids: number[]; unknown: string[] } {
  // Failing the exact name, one without its accents or in another order will do, if it fits one worker.
  const loosely = (name: string): string =>
    foldedName(name)
      .split(/[\s,]+/)
      .sort()
      .join(' ')
  const exact = new Map(workers.map(({ id, name }) => [nameKey(name), id]))
  const loose = new Map<string, number | undefined>()
  for (const { id, name } of workers)
    loose.set(loosely(name), loose.has(loosely(name)) ? undefined : id)
  const idOf = (name: string): number | undefined =>
    exact.get(nameKey(name)) ?? loose.get(loosely(name))
  // "Smith, J." is one name, so a piece is split further only if it is nobody's.
  const split = (pieces: string[], separator: RegExp): string[] =>
    pieces.flatMap((piece) => (idOf(piece) === undefined ? piece.split(separator) : piece))
  const names = split(split(text.split(/[\r\n]+/), /[\t;]/), /,/)
    .map((name) => name.trim())
    .filter(Boolean)
  return {
    ids: [...new Set(names.flatMap((name) => idOf(name) ?? []))],
    unknown: names.filter((name) => idOf(name) === undefined)
  }
}

/** Dragging carries a worker's id under this type. */
export const DRAGGED_WORKER = 'application/x-shiftproof-worker'
