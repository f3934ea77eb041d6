// Who is in.
import { groupBy } from '@shared/base/group-by'
import { compareText } from '@shared/base/locale'
import { listed, nameKey } from '@shared/base/names'
import type { ShiftView } from '@shared/ipc/tables'
import { inPeriodsText } from '@shared/problem/periods'
import { dutiesOn } from '@shared/rota/duties'
import { attendanceBy } from '@shared/shift/attendance'
import { periodsOut } from '@shared/shift/period-edit'
import type { Table, Worker } from '@shared/table/table'
import { breachRemark } from '@shared/words/rota'
import { foldedName } from '../../app/names'
import { dutyRemark } from './crew-words'

export interface Member extends Worker {
  isIn: boolean
  /** Why they are out, if for more than this shift, or where else they are planned. */
  remark: string
  /** Out of this shift, but not of the others that day. */
  isOutOnlyHere: boolean
  /** Not one of the shift's own people, but can be borrowed. */
  isOther: boolean
  /** The rules on working time that they break on this shift. */
  breaches: string[]
  /** Among the others: those who are free come first, and then each shift's people. */
  group: string
}

export function crewOf(table: Table, view: ShiftView): Member[] {
  const { shift, rota, hasRota } = view
  const duties = dutiesOn(table, rota, shift.date)
  const { absent, others, offStaff } = attendanceBy(table, duties, shift.name)
  const [elsewhere, breaches] = [
    groupBy(view.elsewhere, ([id]) => id),
    groupBy(view.breaches, ([id]) => id)
  ]
  return table.workers.flatMap((worker, at): Member | [] => {
    const [{ id }, duty] = [worker, duties[at]]
    if (offStaff.has(id)) return []
    const isIn = !absent.has(id)
    const where = elsewhere
      .get(id)
      ?.flatMap(([, name]) =>
        duty.works.includes(name) && (!isIn || breaches.has(id)) ? [] : name
      )
    const planned = where?.length && `Planned on ${listed(where)}`
    const gaps = isIn ? periodsOut(shift, id).map((at) => shift.periods[at].name) : []
    const partly = gaps.length > 0 && `Out${inPeriodsText(gaps)}`
    return {
      ...{ ...worker, isIn },
      // A pasted list alone folds nobody away.
      isOther: hasRota && others.has(id),
      remark: [partly, dutyRemark(duty, view, id), planned].filter(Boolean).join(' · '),
      isOutOnlyHere:
        !isIn && !duty.away && duty.works.length === 0 && duty.unticked.includes(shift.name),
      breaches: (breaches.get(id) ?? []).map(([, breach]) => breachRemark(breach)),
      group: duty.away ? '2' : duty.due.length > 0 ? `1 ${duty.due}` : '0'
    }
  })
}

/** The others are in an order that no tick changes. */
export function ownAndOthers(crew: Member[]): Record<'own' | 'others', Member[]> {
  return {
    own: crew.filter(({ isOther }) => !isOther),
    others: crew.filter(({ isOther }) => isOther).sort((a, b) => compareText(a.group, b.group))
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
