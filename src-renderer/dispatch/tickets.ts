// An arrival as it is typed and as it is called on screen.
import type { Ticket } from '@shared/dispatch/events'
import { findByStart } from '../app/names'

const MINUTE = 60_000

/** Its reference, or else its number in the log. */
export function labelOf({ arrival, reference }: Ticket & { arrival: number | null }): string {
  return reference ?? (arrival === null ? '' : `no. ${arrival + 1}`)
}

export function waitedFor(since: number, now: number): string {
  const minutes = Math.floor((now - since) / MINUTE)
  if (minutes < 1) return 'just now'
  if (minutes < 60) return `${minutes} min`
  const hours = Math.floor(minutes / 60)
  if (hours >= 48) return `${Math.floor(hours / 24)} days`
  return minutes % 60 === 0 ? `${hours} h` : `${hours} h ${minutes % 60} min`
}

/**
 * The tasks that the text may mean. In "Laptop INC-4471" the last word is a reference, since it has a
 * digit and the words before it are all of a task's. So "Room 13" is never Room 1 with a reference.
 */
export function readTyped(
  names: string[],
  text: string
): { matches: number[]; reference?: string } {
  const matches = findByStart(names, text)
  const words = text.trim().split(/\s+/)
  const reference = words.pop()!
  if (matches.length > 0 || words.length === 0 || !/\d/.test(reference)) return { matches }
  const before = findByStart(names, words.join(' ')).filter(
    (task) => names[task].split(' ').length === words.length
  )
  return before.length > 0 ? { matches: before, reference } : { matches }
}
