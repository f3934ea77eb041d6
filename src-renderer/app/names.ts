// Finding names from what is typed.
import { nameKey } from '@shared/model/table'

/** Without case or accents. */
export function foldedName(name: string): string {
  return nameKey(name).normalize('NFD').replace(/\p{M}/gu, '')
}

export function matches(name: string, query: string): boolean {
  return query === '' || foldedName(name).includes(foldedName(query))
}

/** The task that is called so, or else all that start so. */
export function findTasks(names: string[], typed: string): number[] {
  const key = nameKey(typed)
  const starting = names.flatMap((name, task) => (nameKey(name).startsWith(key) ? task : []))
  const exact = starting.filter((task) => nameKey(names[task]) === key)
  return exact.length > 0 ? exact : starting
}
