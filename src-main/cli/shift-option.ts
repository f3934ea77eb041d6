// `solve --shift`: the places that a sheet's rows give one shift on one weekday.
import { weekdayOf } from '@shared/base/calendar'
import { listed, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { takeNeededRows } from '@shared/rota/needed-rows'
import { NO_ROTA } from '@shared/rota/rota'
import { needOn, typeCalled, withTypes, type ShiftType } from '@shared/rota/shift-types'
import type { Table } from '@shared/table/table'
import type { TableRead } from '../sheets/read/read-table'

export function ofShift(
  read: TableRead,
  asked: string | undefined,
  date: string,
  warnings: string[]
): Table {
  const known = withTypes(NO_ROTA.types, asked === undefined ? [] : [asked])
  const { table, types, rows } = takeNeededRows(read.table, known, date)
  const withPlacesOf = (some: Table, type: ShiftType): Table => ({
    ...some,
    tasks: some.tasks.map((task) => ({
      ...task,
      places: needOn(type, task.id, date).places[weekdayOf(date)] ?? task.places
    }))
  })

  if (asked === undefined) {
    if (rows.length === 0 || read.stated.places) return read.table
    // The releases took such a row for the table's places. The others stay as details, and are doubted.
    warnings.push(`The places of ${rows[0].shift} are used. (--shift)`)
    return withPlacesOf(read.table, typeCalled(types, rows[0].shift)!)
  }
  const type = typeCalled(types, asked)!
  if (!rows.some(({ shift }) => typeCalled(types, shift) === type)) {
    const named = [...new Set(rows.map(({ shift }) => shift))]
    const lack = `The table has no row such as ${quoted(`Needed ${asked}`)}`
    if (!typeCalled(NO_ROTA.types, asked) || rows.length === 0)
      throw new Refusal(
        `--shift: ${lack}.${named.length > 0 ? ` It has rows for ${listed(named)}.` : ''}`
      )
    warnings.push(`${lack}, so the table’s own places are used.`)
  }
  return withPlacesOf(table, type)
}
