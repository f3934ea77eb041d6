// Who in a new version of a file is who in the table.
import { nameKey } from '../base/names'
import { detailOf } from '../problem/details'
import type { Worker } from '../table/table'

/** For each fresh head, the position of the old one with that name. */
export function matchByName(
  old: { name: string }[],
  fresh: { name: string }[]
): (number | undefined)[] {
  const positions = new Map(old.map(({ name }, at) => [nameKey(name), at]))
  return fresh.map(({ name }) => positions.get(nameKey(name)))
}

/**
 * By name, and the rest by the detail `idName`. A wrong match would give one person another's leave
 * and history, so an id in doubt matches nobody.
 */
export function matchWorkers(
  old: Worker[],
  fresh: Worker[],
  idName?: string
): (number | undefined)[] {
  const byName = matchByName(old, fresh)
  if (idName === undefined) return byName
  const [oldIds, freshIds] = [old, fresh].map((workers) => workers.map((one) => idOf(one, idName)))
  const disagrees = byName.some((was, at) => {
    const [before, now] = [was === undefined ? undefined : oldIds[was], freshIds[at]]
    return before !== undefined && now !== undefined && before !== now
  })
  if (disagrees || !identifies(oldIds) || !identifies(freshIds)) return byName

  const named = new Set(byName)
  const others = new Map(
    oldIds.flatMap((id, at) => (id === undefined || named.has(at) ? [] : [[id, at]]))
  )
  return byName.map(
    (was, at) => was ?? (freshIds[at] === undefined ? undefined : others.get(freshIds[at]))
  )
}

/**
 * For each fresh worker whom `matches` leaves unknown, the position of the removed one who they are: by
 * name unless their ids differ, or else by an id that only one has had. Of namesakes, the last removed.
 */
export function matchArchived(
  archived: Worker[],
  fresh: Worker[],
  matches: (number | undefined)[],
  idName?: string
): (number | undefined)[] {
  const [oldIds, given] = [archived, fresh].map((workers) =>
    workers.map((one) => (idName === undefined ? undefined : idOf(one, idName)))
  )
  const ids = identifies(given) ? given : []
  const byName = matchByName(archived, fresh).map((was, at) => {
    if (was === undefined || matches[at] !== undefined) return undefined
    return ids[at] && oldIds[was] && ids[at] !== oldIds[was] ? undefined : was
  })
  const named = new Set(byName)
  return byName.map((was, at) => {
    if (was !== undefined || matches[at] !== undefined || !ids[at]) return was
    // Clock numbers are given out again, so the two names must also share a word.
    const found = oldIds.indexOf(ids[at])
    const isSure = found >= 0 && found === oldIds.lastIndexOf(ids[at]) && !named.has(found)
    return isSure && shareWord(archived[found].name, fresh[at].name) ? found : undefined
  })
}

function shareWord(a: string, b: string): boolean {
  const [first, second] = [a, b].map((name): string[] => nameKey(name).match(/\p{L}{2,}/gu) ?? [])
  return first.some((word) => second.includes(word))
}

/** Excel drops the zeros of 0042 at any chance. A dash or a question mark is no id. */
function idOf(worker: Worker, idName: string): string | undefined {
  const id = nameKey(String(detailOf(worker, idName) ?? '')).replace(/^0+(?=\d+$)/, '')
  return /[\p{L}\p{N}]/u.test(id) ? id : undefined
}

/** Not if one is repeated, or if they only number the rows. */
function identifies(ids: (string | undefined)[]): boolean {
  const given = ids.filter((id) => id !== undefined)
  const countsFrom = (first: number, list: typeof ids): boolean =>
    list.every((id, at) => id === undefined || id === String(first + at))
  const numbersRows = [0, 1].some((first) => countsFrom(first, ids) || countsFrom(first, given))
  return new Set(given).size === given.length && !numbersRows
}
