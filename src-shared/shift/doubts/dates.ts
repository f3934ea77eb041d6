// Dates that are kept with the workers, and end nothing.
import { hasClue, says } from '../../languages/headings'
import { detailNamesOf, detailOf } from '../../problem/details'
import { cellOf } from '../../problem/row'
import { datesUnder, isExpiry, tasksNamedIn } from '../../table/date-columns'
import { staffDetailCalled } from '../../table/staff'
import { atWork, keyOf, takenOff, type Doubt, type Given } from './doubt'

export function dateDoubts(given: Given): Doubt[] {
  const { table, date } = given
  return detailNamesOf(table, 'workers').flatMap((detail): Doubt[] => {
    if (staffDetailCalled(detail)) return []
    const dates = datesUnder(table.workers, detail)
    const linked = table.remembered?.dateColumns?.filter(([own]) => own === detail) ?? []
    if (linked.length === 0 && !dates.some(Boolean) && !hasClue(detail, 'validUntil')) return []
    const tasks =
      linked.length > 0
        ? table.tasks.flatMap(({ id }, at) => (linked.some(([, own]) => own === id) ? at : []))
        : tasksNamedIn(detail, table.tasks)
    if (!dates.some(Boolean)) return unreadDates(given, detail, tasks)
    // A day of hiring or of training ends nothing.
    const isOfThePast = hasClue(detail, 'doneOn') || says(detail, 'remark', 'timestamp')
    if (isOfThePast && !isExpiry(detail, dates, date)) return []
    const names = tasks.map((at) => table.tasks[at].name)
    return [
      {
        kind: 'unused-dates',
        detail,
        tasks: names,
        key: keyOf('dates', detail),
        fix: { kind: 'use-dates', detail, tasks }
      }
    ]
  })
}

/** Such as "expired" or "applied for", of someone who can do the task. */
function unreadDates(given: Given, detail: string, tasks: number[]): Doubt[] {
  const { table } = given
  return atWork(given, 'workers').flatMap((worker): Doubt | [] => {
    const [{ name }, text] = [
      table.workers[worker],
      String(detailOf(table.workers[worker], detail) ?? '')
    ]
    const able = tasks.filter((task) => cellOf(table.rows[worker], task) !== null)
    if (text === '' || able.length === 0) return []
    return {
      kind: 'no-date',
      detail,
      name,
      text,
      key: keyOf('no-date', detail, name, text),
      fix: takenOff([worker], able)
    }
  })
}
