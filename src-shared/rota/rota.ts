// Who works which shift on which date, as made elsewhere. Workers are named by id.
import { isDate } from '../base/calendar'
import { nameKey, quoted, tidyName } from '../base/names'
import { Refusal } from '../base/refusal'
import type { Crews } from './crews'

export type CodeMeaning = { kind: 'shift'; name: string } | { kind: 'off' } | { kind: 'leave' }

export interface Rota {
  /** A worker may have several on one date. */
  entries: { worker: number; date: string; code: string }[]
  meanings: [code: string, meaning: CodeMeaning][]
  /** What the user has said of a file's names, by `nameKey`. Null is nobody of the table. */
  names?: [name: string, worker: number | null][]
}

export type DayCodes = [worker: number, code: string][]

/** All of a rota that the shifts of one date need. */
export interface RotaOnDate extends Pick<Rota, 'meanings'> {
  /** Whom the rota names on any date. */
  workers: number[]
  /** Null on a date that the rota does not cover. */
  codes: DayCodes | null
  /** Those of the week's other days, from the nearest. Only leave needs them. */
  nearby(): DayCodes
}

export function shiftNamesOf({ meanings }: Pick<Rota, 'meanings'>): string[] {
  return meanings.flatMap(([, meaning]) => (meaning.kind === 'shift' ? tidyName(meaning.name) : []))
}

export function requireValidRota({ entries, meanings }: Rota): void {
  for (const date of new Set(entries.map((entry) => entry.date)))
    if (!isDate(date)) throw new Refusal(`The rota has ${quoted(date)}, which is not a date.`)
  for (const [code, meaning] of meanings)
    if (meaning.kind === 'shift' && tidyName(meaning.name) === '')
      throw new Refusal(`The shift that ${quoted(code)} stands for needs a name.`)
}

/** The `known` names, and those that only the rota or the crews' pattern has. */
export function shiftNames(
  known: string[],
  rota: Pick<Rota, 'meanings'> | null,
  crews: Crews | null
): string[] {
  const names = new Set(known)
  const ofCrews = crews?.turns.flatMap(({ works }) => works.map(({ shift }) => shift)) ?? []
  for (const name of [...(rota ? shiftNamesOf(rota) : []), ...ofCrews])
    if (![...names].some((own) => nameKey(own) === nameKey(name))) names.add(name)
  return [...names]
}
