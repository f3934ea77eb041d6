// A week as a workbook of names by dates, and one person's week as a calendar.
import { Refusal } from '@shared/base/refusal'
import { dayText, personShiftText, shiftsByPerson, type Week } from '@shared/shift/week'
import ical from 'ical-generator'
import { createHash } from 'node:crypto'
import { dateCell, fitted, styled, STYLES } from './styles'
import type { OutSheet } from './xlsx'

export function weekSheet(week: Week): OutSheet {
  const { table, dates } = week
  const people = shiftsByPerson(week)
  const cells = people.map(([, shifts]) => dates.map((date) => dayText(shifts, date)))
  return {
    name: 'Week',
    rows: [
      [styled(`${table}, ${dates[0]} to ${dates.at(-1)}`, STYLES.title)],
      ['A shift that is named without a task has not been published yet.'],
      [
        styled('Name', STYLES.header),
        ...dates.map((date) => dateCell(Date.parse(date), 'ddd d mmm', STYLES.header))
      ],
      ...people.map(([worker], at) => [
        styled(worker, STYLES.name),
        ...cells[at].map((text) => text || undefined)
      ])
    ],
    widths: [
      fitted(people.map(([worker]) => worker)),
      ...dates.map(() => fitted(cells.flat(), 14))
    ],
    frozen: { rows: 3, columns: 1 },
    titleRow: 2
  }
}

/** Shifts have no clock times, so each is an event of its whole day. */
export function calendarOf(week: Week, worker: string): string {
  const shifts = new Map(shiftsByPerson(week)).get(worker)?.filter(({ isOut }) => !isOut)
  if (!shifts?.length) throw new Refusal(`${worker} has no shift in that week.`)
  const events = shifts.map((shift) => ({
    // The same for the same shift, so that a calendar can replace the event of an earlier file.
    id: createHash('sha256')
      .update(JSON.stringify([week.table, worker, shift.date, shift.name]))
      .digest('hex')
      .slice(0, 32),
    start: new Date(shift.date),
    allDay: true,
    summary: personShiftText(shift),
    description: week.table
  }))
  return ical({ prodId: { company: 'Shiftproof', product: 'Shiftproof' }, events }).toString()
}
