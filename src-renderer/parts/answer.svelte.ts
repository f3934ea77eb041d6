import { messageOf } from '@shared/refusal'

/**
 * The answer to a question that depends on reactive state: null until it comes, and asked again when
 * that state changes. `ask` returns null while there is nothing to ask. Call it while a component starts.
 */
export function answerTo<T>(ask: () => Promise<T> | null): {
  readonly value: T | null
  readonly failure: string | null
} {
  let value = $state.raw<T | null>(null)
  let failure = $state<string | null>(null)
  $effect(() => {
    let isWanted = true
    value = failure = null
    ask()?.then(
      (answer) => isWanted && (value = answer),
      (error) => isWanted && (failure = messageOf(error))
    )
    return () => (isWanted = false)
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
