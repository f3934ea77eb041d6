// A made-up site with three crews that turn weekly, a rule for its trainees, and some leave around the
// day on which it is opened.
import { addDays, datesIn, mondayOf, monthOf, weekdayOf, WEEKDAYS } from '@shared/base/calendar'
import { STARTING_RULES } from '@shared/problem/rota/rule'
import { usualHours } from '@shared/rota/code-meaning'
import { crewNamesOf } from '@shared/rota/crews'
import { turnsOf } from '@shared/rota/patterns'
import { NO_ROTA, withEntries, type Rota } from '@shared/rota/rota'
import { USUAL_SHIFTS } from '@shared/rota/shift-types'
import type { Table } from '@shared/table/table'
import { setRule } from '@shared/table/table-rules'
import skills from '../../samples/site.csv?raw'
import { openDelimited } from '../sheets/open/delimited'
import { readTable } from '../sheets/read/read-table'

const DETAIL = 'Team'
const ROTA_DAYS = 56

/** Everyone has a day's holiday in so many. */
const HOLIDAY_EVERY = 18
/** Away on Thursdays, so that every week has a gap to look at. */
const ONLY_DRIVER = 'Mei Chen'

export function sampleSite(today: string): { table: Table; rota: Rota } {
  const read = readTable(openDelimited(skills), {}, { name: 'Sample site', attended: true })
  const table = withTraineeRule(read.table)
  const start = mondayOf(monthOf(today).from)
  const turns = turnsOf('weekly', crewNamesOf(table, DETAIL), USUAL_SHIFTS)
  const types = NO_ROTA.types.map((type) => ({
    ...type,
    hours: usualHours(type.name),
    weekdays: WEEKDAYS.slice(0, 5)
  }))
  const settings = {
    ...NO_ROTA,
    types,
    rules: STARTING_RULES,
    crews: { detail: DETAIL, start, turns }
  }
  const leave = datesIn({ from: mondayOf(today), to: addDays(mondayOf(today), ROTA_DAYS) }).flatMap(
    (date, day) =>
      table.workers.flatMap(({ id, name }, at) =>
        (
          name === ONLY_DRIVER
            ? weekdayOf(date) === 3
            : weekdayOf(date) < 5 && (day + 5 * at + 9) % HOLIDAY_EVERY === 0
        )
          ? { worker: id, date }
          : []
      )
  )
  return {
    table,
    rota: withEntries({ settings, days: new Map() }, leave, () => ({ away: 'leave' }))
  }
}

function withTraineeRule(table: Table): Table {
  const level = (text: string): number => table.marks!.find((mark) => mark.text === text)!.value!
  return setRule(table, {
    kind: 'supervised',
    who: { cell: [level('Trainee'), level('Trainee')] },
    by: { cell: [level('Competent'), level('Expert')] },
    tasks: { names: ['Picking', 'Packing'] }
  })
}
