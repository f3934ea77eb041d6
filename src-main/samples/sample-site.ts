// A made-up site with three crews that turn weekly, a rule for its trainees, and a rota around the day
// on which it is opened.
import { addDays, mondayOf } from '@shared/base/calendar'
import { crewNameOf, crewNamesOf, turnOn, type Crews } from '@shared/rota/crews'
import type { Rota } from '@shared/rota/rota'
import { USUAL_SHIFTS } from '@shared/rota/shift-types'
import type { Table } from '@shared/table/table'
import { setRule } from '@shared/table/table-rules'
import skills from '../../samples/site.csv?raw'
import { openDelimited } from '../sheets/open/delimited'
import { readTable } from '../sheets/read/read-table'

const DETAIL = 'Team'
const ROTA_DAYS = 56
const HOLIDAY = 'Holiday'
/** Everyone has a day's holiday in so many. */
const HOLIDAY_EVERY = 18

export function sampleSite(today: string): { table: Table; crews: Crews; rota: Rota } {
  const read = readTable(openDelimited(skills), {}, { name: 'Sample site', attended: true })
  const table = withTraineeRule(read.table)
  const names = crewNamesOf(table, DETAIL)
  const crews: Crews = {
    detail: DETAIL,
    start: mondayOf(today),
    turns: names.map((_, week) => ({
      days: 7,
      works: names.map((crew, at) => ({ crew, shift: USUAL_SHIFTS[(at + week) % names.length] }))
    }))
  }
  const entries = Array.from({ length: ROTA_DAYS }, (_, day) => {
    const date = addDays(crews.start, day)
    const { works } = turnOn(crews, date)!
    return table.workers.map((worker, at) => {
      const { shift } = works.find(({ crew }) => crew === crewNameOf(worker, DETAIL))!
      return {
        worker: worker.id,
        date,
        code: (day + 5 * at + 9) % HOLIDAY_EVERY === 0 ? HOLIDAY : shift
      }
    })
  }).flat()
  const meanings: Rota['meanings'] = USUAL_SHIFTS.map((name) => [name, { kind: 'shift', name }])
  return { table, crews, rota: { entries, meanings: [...meanings, [HOLIDAY, { kind: 'leave' }]] } }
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
