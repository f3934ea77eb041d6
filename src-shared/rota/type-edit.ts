// Adding, renaming and removing shift types.
import * as v from 'valibot'
import { ShiftNameSchema } from '../base/limits'
import { formatDay } from '../base/locale'
import { nameKey, quoted } from '../base/names'
import { Refusal } from '../base/refusal'
import { isReserved, JOIN } from './cell-text'
import { withEntries, withSettings, type RotaEntry, type Rota, type RotaSettings } from './rota'
import type { ShiftType } from './shift-types'

export const RenamedSchema = v.array(v.tuple([ShiftNameSchema, ShiftNameSchema]))
export type Renamed = v.InferOutput<typeof RenamedSchema>

/** Why a table cannot have these. Null if it can. */
export function typesFault(types: ShiftType[]): string | null {
  if (types.length === 0) return 'At least one shift is needed.'
  if (types.some(({ name }) => nameKey(name) === '')) return 'Every shift needs a name.'
  for (const type of types) {
    const { name, code, hours, unpaidMinutes } = type
    const others = types.filter((one) => one !== type)
    if (others.some((one) => nameKey(one.name) === nameKey(name)))
      return `Two shifts are called ${quoted(name)}.`
    if (nameKey(code) === '') return `${name} needs a code.`
    if (isReserved(code) || code.includes(JOIN))
      return `${quoted(code)} means something else in the rota. Give ${name} another code.`
    const twin = others.find((one) => [one.code, one.name].map(nameKey).includes(nameKey(code)))
    if (twin) return `${quoted(code)} would stand for both ${name} and ${twin.name}.`
    if (hours && unpaidMinutes >= hours.to - hours.from)
      return `The break of ${name} is as long as the shift.`
  }
  return null
}

/** The entries, the pattern, the rules and the codes follow a new name. A type that any but the last has cannot go. */
export function withEditedTypes(rota: Rota, types: ShiftType[], renamed: Renamed): Rota {
  const fault = typesFault(types)
  if (fault) throw new Refusal(fault)
  const { crews, rules, codes, types: before } = rota.settings
  const taken = renamed.find(([from, to]) =>
    before.some(({ name }) => name === to && name !== from)
  )
  if (taken)
    throw new Refusal(
      `${quoted(taken[1])} is still the name of another shift. Apply one change at a time.`
    )
  const newNames = new Map(renamed)
  const nameOf = (name: string): string => newNames.get(name) ?? name
  const isGone = (name: string): boolean => types.every((type) => type.name !== nameOf(name))
  const gone = before.map(({ name }) => name).filter(isGone)
  const follow = (name: string, where: string): string => {
    if (!gone.includes(name)) return nameOf(name)
    throw new Refusal(
      `${name} cannot be removed, since ${where} has it. To stop using it, untick its days.`
    )
  }

  const turns = crews?.turns.map((turn) => ({
    ...turn,
    works: turn.works.map((one) => ({ ...one, shift: follow(one.shift, 'the pattern') }))
  }))
  const ofRule = (names: string[]): string[] => names.map((name) => follow(name, 'a rule'))
  const changed = withSettings(rota, {
    rules:
      rules &&
      rules.map((rule) => ({
        ...rule,
        ...(rule.shifts && { shifts: ofRule(rule.shifts) }),
        ...(rule.kind === 'never-after' && { first: ofRule(rule.first), then: ofRule(rule.then) })
      })),
    types,
    crews: crews && { ...crews, turns: turns! },
    codes: codes.flatMap(([code, meaning]): RotaSettings['codes'] => {
      if (meaning.kind !== 'shift') return [[code, meaning]]
      return isGone(meaning.name) ? [] : [[code, { ...meaning, name: nameOf(meaning.name) }]]
    })
  })
  const isTouched = ({ given, shifts = [], ticks = [], wish = [] }: RotaEntry): boolean =>
    [...(given?.shifts ?? []), ...shifts, ...wish, ...ticks.map(([name]) => name)].some(
      (name) => newNames.has(name) || gone.includes(name)
    )
  const cells = [...rota.days].flatMap(([date, entries]) =>
    [...entries].flatMap(([worker, entry]) => (isTouched(entry) ? { worker, date } : []))
  )
  return withEntries(changed, cells, ({ given, shifts, ticks, away, wish }, { date }) => {
    const all = (names: string[]): string[] =>
      names.map((name) => follow(name, `the rota on ${formatDay(date)}`))
    return {
      given: given && { ...given, shifts: all(given.shifts) },
      shifts: shifts && all(shifts),
      wish: wish && all(wish),
      ticks: ticks?.flatMap(([name, isIn]) =>
        gone.includes(name) && !isIn ? [] : [[all([name])[0], isIn]]
      ),
      away
    }
  })
}
