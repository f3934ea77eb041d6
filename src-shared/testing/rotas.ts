// Rotas for tests, with a letter for each day.
import { addDays } from '../base/calendar'
import { applyRotaEdit } from '../rota/edit'
import { readWritten, writtenOf, writtenText } from '../rota/cell-text'
import { usualHours } from '../rota/code-meaning'
import { dutiesOver } from '../rota/duties'
import { NO_ROTA } from '../rota/rota'

export const MONDAY = '2027-03-01'
export const dayAt = (day) => addDays(MONDAY, day)
export const EMPTY_ROTA = { settings: NO_ROTA, days: new Map() }

/** Early from 06:00, Late from 14:00 and Night from 22:00, each for eight hours. */
export const TIMED_TYPES = NO_ROTA.types.map((type) => ({ ...type, hours: usualHours(type.name) }))

const LETTERS = { '.': '', H: 'Leave', S: 'Sick', D: 'E+L' }

/** A row for each worker: E, L or N, D for Early and Late, H for leave, S for sick, a dot for off, ? for nothing. */
export function cellsTyped({ workers }, rows, from = MONDAY) {
  return rows.flatMap((row, at) =>
    [...row].map((letter, day) => ({
      worker: workers[at].id,
      date: addDays(from, day),
      written: readWritten(NO_ROTA, LETTERS[letter] ?? letter)
    }))
  )
}

export function typedRota(table, rows, settings = {}, from = MONDAY) {
  const empty = { settings: { ...NO_ROTA, types: TIMED_TYPES, ...settings }, days: new Map() }
  return applyRotaEdit(table, empty, { kind: 'write', cells: cellsTyped(table, rows, from) })
}

/** The other way round. */
export function lettersOf(table, rota, count, from = MONDAY) {
  const days = dutiesOver(
    table,
    rota,
    Array.from({ length: count }, (_, day) => addDays(from, day))
  )
  const letterOf = (text) => Object.keys(LETTERS).find((letter) => LETTERS[letter] === text) ?? text
  return table.workers.map((_, at) =>
    days.map((day) => letterOf(writtenText(rota.settings, writtenOf(day[at])))).join('')
  )
}
