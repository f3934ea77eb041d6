// What a change of the rota would do, before it is made.
import { addDays, datesIn, daysBetween, type DateRange } from '@shared/base/calendar'
import { formatNearDay } from '@shared/base/locale'
import { counted, listed } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { isUnknown } from '@shared/rota/duties'
import { applyRotaEdit, type RotaEdit } from '@shared/rota/edit'
import { Stretch } from '@shared/rota/stretch'
import { outdatedBy, shortenedBy } from '@shared/shift/staffing'
import { outdatedSentence, rotaBreachSentence, standInsText } from '@shared/words/rota'
import { RotaSheet } from '../rota-sheet'

export type Outlook =
  | { refusal: string }
  | {
      /** "Ana, Mon 4: Early → Late" */
      changes: string[]
      breaches: string[]
      short: string[]
      /** The published plans that it outdates, and the days that cannot be judged. */
      notes: string[]
    }

/** `shiftName` counts even where the rota says nothing of it. */
export function outlookOf(
  { table, view, stretch: before }: RotaSheet,
  edit: RotaEdit,
  ids: number[],
  shiftName?: string
): Outlook {
  let after: Stretch
  try {
    after = new Stretch(table, applyRotaEdit(table, view.rota, edit), view.range)
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message }
    throw error
  }
  const workers = ids.map((id) => table.workers.findIndex((one) => one.id === id))
  const changes = datesIn(view.range).flatMap((date) =>
    workers.flatMap((at) => {
      const [was, now] = [before, after].map((one) => listed(one.dutiesOn(date)[at].works) || 'off')
      return was === now ? [] : `${table.workers[at].name}, ${formatNearDay(date)}: ${was} → ${now}`
    })
  )
  const breaches = workers.flatMap((at) => {
    const [old, now] = [before, after].map((stretch) =>
      stretch.breachesOf(at).map((breach) => rotaBreachSentence([table.workers[at].name], breach))
    )
    return now.filter((sentence) => !old.includes(sentence))
  })
  const short = shortenedBy(before, after, view.shifts, shiftName).map((one) => {
    const help =
      one.standIns.length > 0
        ? `${standInsText(table, one.standIns)} could stand in.`
        : 'Nobody who is free and rested could stand in.'
    return `${one.name}, ${formatNearDay(one.date)}: short of ${listed(one.short, 3)}. ${help}`
  })
  const unknown = datesIn(view.range).filter(
    (date) =>
      'from' in edit &&
      date <= edit.to &&
      workers.some((at) => isUnknown(before.dutiesOn(date)[at]))
  )
  const notes = [
    ...(unknown.length > 0 && shiftName === undefined
      ? [
          `The rota says nothing of ${counted(unknown.length, 'day')} from ${formatNearDay(unknown[0])}, so what would be short then is not known.`
        ]
      : []),
    ...outdatedBy(table, before.rota, after.rota, view.published).map(outdatedSentence)
  ]
  return { changes, breaches, short, notes }
}

/** So many days are looked at. */
export const OUTLOOK_DAYS = 92

/** What to load for a change of those days: a breach may show only on a day after them. */
export function outlookRange({ from, to }: DateRange): DateRange | null {
  return to < from
    ? null
    : { from, to: addDays(from, Math.min(daysBetween(from, to), OUTLOOK_DAYS - 1) + 6) }
}
