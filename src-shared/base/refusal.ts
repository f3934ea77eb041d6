/** Something the user asked for cannot be done. The message is written for them, and says why. */
export class Refusal extends Error {
  override readonly name = 'Refusal'
}

/** How a result crosses a thread or process border, where errors lose their class. */
export type Envelope<T> = { ok: true; value: T } | { ok: false; refused: boolean; message: string }

export async function seal<T>(work: () => T | Promise<T>): Promise<Envelope<T>> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    return { ok: false, refused: error instanceof Refusal, message: messageOf(error) }
  }
}

export function unseal<T>(envelope: Envelope<T>): T {
  if (envelope.ok) return envelope.value
  throw envelope.refused ? new Refusal(envelope.message) : new Error(envelope.message)
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
