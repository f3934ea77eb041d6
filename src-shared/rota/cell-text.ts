// A person's day as the grid, the clipboard and the workbook write it, and as it is typed.
import * as v from 'valibot'
import { ShiftNameSchema } from '../base/limits'
import { nameKey } from '../base/names'
import { markKey } from '../cells/marks'
import { suggestedMeaning, type CodeMeaning } from './code-meaning'
import { isUnknown, type Duty } from './duties'
import { AWAY, typeOf, type Away, type RotaSettings } from './rota'
import { typeCalled } from './shift-types'

/** Shifts, of which none is a day off; an absence; or null to take back what a hand has said. */
const WrittenDaySchema = v.nullable(v.union([v.array(ShiftNameSchema), v.picklist(AWAY)]))
export type WrittenDay = v.InferOutput<typeof WrittenDaySchema>

/** A wish is typed with a question mark: E? or off? */
export const TypedDaySchema = v.union([
  WrittenDaySchema,
  v.object({ wish: v.array(ShiftNameSchema) })
])
export type TypedDay = v.InferOutput<typeof TypedDaySchema>

export const AWAY_NAMES: Record<Away, string> = { leave: 'Leave', sick: 'Sick' }
export const NOTHING_SAID = '?'
export const JOIN = '+'
const OFF = ['', '-', '–', '—', 'off', 'out']

export function writtenOf(duty: Duty): WrittenDay {
  if (duty.works.length > 0) return duty.works
  return duty.away ?? (isUnknown(duty) ? null : [])
}

export function writtenText(settings: RotaSettings, written: WrittenDay): string {
  if (written === null) return NOTHING_SAID
  if (!Array.isArray(written)) return AWAY_NAMES[written]
  return written.map((name) => typeOf(settings, name).code).join(JOIN)
}

export function isSameWritten(a: WrittenDay, b: WrittenDay): boolean {
  const [one, other] = [a, b].map((own) =>
    JSON.stringify(Array.isArray(own) ? own.toSorted() : own)
  )
  return one === other
}

export function writtenFor(meaning: CodeMeaning): WrittenDay {
  return meaning.kind === 'shift' ? [meaning.name] : meaning.kind === 'off' ? [] : meaning.kind
}

/** Whether a text has a meaning of its own, and so cannot be a shift's code or name. */
export function isReserved(text: string): boolean {
  return [...OFF, ...AWAY, NOTHING_SAID].includes(nameKey(text))
}

/** By a shift's code or name, a code of an imported file, or a word such as Holiday. Undefined if it is none. */
export function readWritten(settings: RotaSettings, text: string): WrittenDay | undefined {
  const { types, codes } = settings
  const key = nameKey(text)
  const type = types.find(({ code }) => nameKey(code) === key) ?? typeCalled(types, text)
  if (type) return [type.name]
  if (key === NOTHING_SAID) return null
  const learnt = codes.find(([code]) => markKey(code) === markKey(text))?.[1]
  if (learnt) return writtenFor(learnt)
  if (OFF.includes(key)) return []
  if (key.includes(JOIN)) {
    const parts = key.split(JOIN).map((part) => readWritten(settings, part))
    const areShifts = parts.every((part) => Array.isArray(part) && part.length > 0)
    return areShifts ? [...new Set(parts.flat() as string[])] : undefined
  }
  const meaning = suggestedMeaning(text)
  return meaning && meaning.kind !== 'shift' ? writtenFor(meaning) : undefined
}

export function isWish(typed: TypedDay): typed is { wish: string[] } {
  return typed !== null && typeof typed === 'object' && 'wish' in typed
}

export function wishText(settings: RotaSettings, wish: string[]): string {
  return `${writtenText(settings, wish) || 'off'}${NOTHING_SAID}`
}

export function readTypedDay(settings: RotaSettings, text: string): TypedDay | undefined {
  const [key, { types }] = [nameKey(text), settings]
  if (
    key.length < 2 ||
    !key.endsWith(NOTHING_SAID) ||
    types.some(({ code }) => nameKey(code) === key)
  )
    return readWritten(settings, text)
  const wish = readWritten(settings, key.slice(0, -1))
  return Array.isArray(wish) ? { wish } : undefined
}
