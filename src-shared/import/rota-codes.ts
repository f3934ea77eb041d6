// What the codes of a rota's file mean, and what the shift types learn from them.
import { spanText } from '../base/clock'
import { tidyName } from '../base/names'
import { markKey } from '../cells/marks'
import { JOIN, NOTHING_SAID, writtenFor, type WrittenDay } from '../rota/cell-text'
import { hoursIn, type CodeMeaning } from '../rota/code-meaning'
import type { RotaSettings } from '../rota/rota'
import { LONGEST_CODE, typeCalled, withTypes, type ShiftType } from '../rota/shift-types'
import { typesFault } from '../rota/type-edit'
import { typeText } from '../words/rota'
import type { Choices } from './choices'
import type { FoundCode, RotaReport, WrittenEntry } from './rota-report'

export interface ReadCodes {
  /** Those that the user is shown, and may have to explain. */
  codes: FoundCode[]
  /** By `markKey`, for those that have a meaning. */
  writtenBy: Map<string, WrittenDay>
  settings: RotaSettings
  timed: ShiftType[]
}

/** `ours` leaves out other departments' people, whose codes are nothing to ask about. */
export function readCodes(
  old: RotaSettings,
  report: RotaReport,
  ours: WrittenEntry[],
  choices: Choices
): ReadCodes {
  const used = new Set(ours.map(({ code }) => markKey(code)))
  const known = new Map(old.codes.map(([text, meaning]) => [markKey(text), meaning]))
  const chosen = new Map(choices.codes)
  const found = report.codes.filter(({ key }) => used.has(key))

  // Our own workbook gives each code its shift's name in a key. Elsewhere, L may as well be leave.
  const ownMeaning = ({ label }: FoundCode): CodeMeaning | undefined => {
    const type = label
      ? old.types.find((one) => label === one.name || label === typeText(one))
      : undefined
    return type && { kind: 'shift', name: type.name }
  }
  const ofTypes = new Map(
    old.types.map(({ code: text, name }): [string, FoundCode] => [
      markKey(text),
      { key: markKey(text), text, count: 0, meaning: { kind: 'shift', name } }
    ])
  )
  const partsOf = ({ text }: FoundCode): FoundCode[] | null => {
    const parts = text
      .split(JOIN)
      .map(
        (part) =>
          report.codes.find(({ key }) => key === markKey(part)) ?? ofTypes.get(markKey(part))
      )
    return parts.length > 1 && parts.every((part) => part !== undefined) ? parts : null
  }
  const isJoined = (code: FoundCode): boolean => !known.has(code.key) && partsOf(code) !== null
  const single = found.flatMap((code) => (isJoined(code) ? partsOf(code)! : code))
  const codes = [...new Set(single)]
    .filter(({ text }) => text !== NOTHING_SAID || known.has(text))
    .map((code) => ({
      ...code,
      meaning: chosen.get(code.key) ?? ownMeaning(code) ?? known.get(code.key) ?? code.meaning
    }))

  const ofShifts = codes.flatMap((code) =>
    code.meaning?.kind === 'shift' ? { ...code, name: tidyName(code.meaning.name) } : []
  )
  const before = withTypes(
    old.types,
    ofShifts.map(({ name }) => name)
  )
  const types = before.reduce((all, type, at) => {
    const own = ofShifts.filter(({ name }) => typeCalled(before, name) === type)
    const isNew = !old.codes.some(([, one]) => one.kind === 'shift' && one.name === type.name)
    const coded =
      isNew &&
      own.length === 1 &&
      own[0].text.length <= LONGEST_CODE &&
      all.with(at, { ...type, code: own[0].text })
    const next = coded && !typesFault(coded) ? coded : all
    const hours = own.map(({ text, label = '' }) => hoursIn(text) ?? hoursIn(label))
    const agree = new Set(hours.flatMap((one) => (one ? spanText(one) : []))).size === 1
    return type.hours || !agree ? next : next.with(at, { ...next[at], hours: hours.find(Boolean)! })
  }, before)

  const meanings = codes.flatMap(({ text, meaning }): RotaSettings['codes'] => {
    if (meaning?.kind !== 'shift') return meaning ? [[text, meaning]] : []
    return [[text, { ...meaning, name: typeCalled(types, meaning.name)!.name }]]
  })
  const writtenBy = new Map<string, WrittenDay>([[NOTHING_SAID, null]])
  for (const [text, meaning] of meanings) writtenBy.set(markKey(text), writtenFor(meaning))
  for (const code of found.filter(isJoined))
    writtenBy.set(
      code.key,
      partsOf(code)!
        .map(({ key }) => writtenBy.get(key))
        .filter(Array.isArray)
        .flat()
    )
  const learnt = new Set(meanings.map(([text]) => markKey(text)))
  return {
    codes,
    writtenBy,
    settings: {
      ...old,
      types,
      codes: [...old.codes.filter(([text]) => !learnt.has(markKey(text))), ...meanings]
    },
    timed: types.filter(({ hours }, at) => hours !== before[at].hours)
  }
}
