import { dayAt, MONDAY, typedRota } from '@shared/testing/rotas'
import { tableOf } from '@shared/testing/tables'
import { RotaSheet } from '../rota-sheet'

/** All can do Dock, and all but Ben Till. */
export const table = tableOf(
  [
    [1, 1],
    [2, null],
    [3, 3],
    [4, 2]
  ],
  { workers: ['Ana', 'Ben', 'Cy', 'Di'], tasks: ['Dock', 'Till'] }
)

export const sheetFor = (rota, days = 7) =>
  new RotaSheet(table, {
    range: { from: MONDAY, to: dayAt(days - 1) },
    rota,
    shifts: [],
    published: []
  })
export const typedSheet = (rows, settings, days) => sheetFor(typedRota(table, rows, settings), days)
