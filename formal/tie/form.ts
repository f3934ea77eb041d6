// What main.ml reads: nested lists of whole numbers and words.
import type { Pair, Problem } from '@shared/problem/problem'

export type Form = number | boolean | string | Form[]

export function textOf(form: Form): string {
  if (Array.isArray(form)) return `(${form.map(textOf).join(' ')})`
  // A cost far above 2^53 is whole too, and no plan has it: to the checker it is as dear as can be written.
  return typeof form === 'string' ? form : String(Math.min(Number(form), Number.MAX_SAFE_INTEGER))
}

export function flags(length: number, members: number[]): Form {
  const set = new Set(members)
  return Array.from({ length }, (_, at) => set.has(at))
}

export function entries<T extends Pair>(pairs: T[], value: (pair: T) => Form): Form {
  return pairs.map((pair) => [pair.worker, pair.task, value(pair)])
}

export function allowedPairs({ rows }: Problem): Pair[] {
  return rows.flatMap(({ tasks }, worker) => Array.from(tasks, (task) => ({ worker, task })))
}
