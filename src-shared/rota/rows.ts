// The order of people in the rota's grid, on its paper and in its workbook.
import { datesIn } from '../base/calendar'
import { groupBy } from '../base/group-by'
import { nameKey } from '../base/names'
import { isTemp } from '../table/staff'
import { crewDetailOf, crewLabel, crewNameOf, crewNamesOf } from './crews'
import { Stretch } from './stretch'

export interface RotaRow {
  /** A position in the table. */
  worker: number
  /** As it is shown. Empty for those in no crew, who come last. */
  crew: string
}

/** Without those who are not on the staff in the range, and temps who have no shift in it. */
export function rotaRows(stretch: Stretch): RotaRow[] {
  const { table, rota, range } = stretch
  const days = datesIn(range).map((date) => stretch.dutiesOn(date))
  const detail = crewDetailOf(table, rota.settings.crews)
  const crews = detail ? crewNamesOf(table, detail) : []
  const shown = [...table.workers.keys()].filter((at) =>
    isTemp(table.workers[at])
      ? days.some(
          ({ [at]: { works, due, unticked } }) => works.length + due.length + unticked.length > 0
        )
      : days.some((duties) => duties[at].lacking !== 'not-on-staff')
  )
  const byCrew = groupBy(shown, (at) =>
    detail ? nameKey(crewNameOf(table.workers[at], detail)) : ''
  )
  return [...crews, ''].flatMap((crew) =>
    (byCrew.get(nameKey(crew)) ?? []).map((worker) => ({
      worker,
      crew: crew && crewLabel(detail!, crew)
    }))
  )
}
