import type { Worker } from 'node:worker_threads'
export interface Console {
  input(): AsyncIterable<Uint8Array>
  out(text: string): void
  error(text: string): void
  /** Starts a thread for a second search. Without it, both take turns in this one. */
  thread?: () => Worker
}

export const EXIT = {
  done: 0,
  /** No plan fills every place, or a proof does not hold. */
  negative: 1,
  badInput: 2,
  /** A fault of Shiftproof's own. */
  fault: 70
} as const

/** Names come from files, and must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, '\uFFFD')
}
