import { messageOf } from '@shared/base/refusal'

/**
 * The answer to a question that depends on reactive state: null until it comes, and asked again when
 * that state changes. `ask` returns null while there is nothing to ask, and its signal tells when the
 * answer is no longer wanted. Call it while a component starts.
 */
export function answerTo<T>(ask: (dropped: AbortSignal) => Promise<T> | null): {
  readonly value: T | null
  readonly failure: string | null
} {
  let value = $state.raw<T | null>(null)
  let failure = $state<string | null>(null)
  $effect(() => {
    const wanted = new AbortController()
    value = failure = null
    ask(wanted.signal)?.then(
      (answer) => !wanted.signal.aborted && (value = answer),
      (error) => !wanted.signal.aborted && (failure = messageOf(error))
    )
    return () => wanted.abort()
  })
  return {
    get value() {
      return value
    },
    get failure() {
      return failure
    }
  }
}
