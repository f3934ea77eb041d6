import { formatDate } from '@shared/base/locale'
import { counted, listed, quoted } from '@shared/base/names'
import type { RotaChange } from '@shared/import/rota-update'
import type { ImportedRota } from '@shared/ipc/imports'
import { AWAY_NAMES, type WrittenDay } from '@shared/rota/cell-text'
import type { CodeMeaning } from '@shared/rota/code-meaning'

export function meaningName(meaning: CodeMeaning): string {
  return meaning.kind === 'shift'
    ? meaning.name
    : meaning.kind === 'off'
      ? 'Off'
      : AWAY_NAMES[meaning.kind]
}

/** The table's shifts, those that codes have been given since, and the ways to be away. */
export function offeredMeanings({ settings, codes }: ImportedRota): CodeMeaning[] {
  const shifts = settings.types.map(({ name }) => name)
  const given = codes.flatMap(({ meaning }) => (meaning?.kind === 'shift' ? meaning.name : []))
  return [
    ...[...new Set([...shifts, ...given])].map((name) => ({ kind: 'shift' as const, name })),
    { kind: 'off' },
    { kind: 'leave' },
    { kind: 'sick' }
  ]
}

/** Why the rota cannot be imported yet, or null. */
export function openSentence({ codes, people }: ImportedRota): string | null {
  const meanings = codes.filter(({ meaning }) => meaning === null).length
  const names = people.filter(({ worker }) => worker === 'open').length
  if (people.every(({ worker }) => worker === null))
    return 'None of these people is in the table. Say who they are, or choose another table.'
  const open = [
    meanings > 0 && `what ${counted(meanings, 'code')} ${meanings === 1 ? 'means' : 'mean'}`,
    names > 0 && `who ${counted(names, 'name')} ${names === 1 ? 'is' : 'are'}`
  ].filter(Boolean)
  return open.length > 0 ? `Say ${open.join(', and ')}.` : null
}

/** For each worker whom several names are taken for. */
export function doubleSentences({ people, workers }: ImportedRota): string[] {
  return workers.flatMap(({ id, name }) => {
    const names = people.flatMap(({ worker, written }) => (worker === id ? quoted(written) : []))
    return names.length > 1 ? `${listed(names)} are taken for one person, ${name}.` : []
  })
}

function dayText(written: WrittenDay): string {
  return Array.isArray(written) ? listed(written) || 'off' : written ? AWAY_NAMES[written] : 'empty'
}

export function changeLine(
  { date, before, after }: RotaChange,
  name: string
): [what: string, how: string] {
  return [`${name}, ${formatDate(date)}`, `${dayText(before)} → ${dayText(after)}`]
}

export function clashLine({ date, before, after }: RotaChange, name: string): string {
  return `${name}, ${formatDate(date)}: ${dayText(before)}. The file says ${dayText(after)}.`
}
