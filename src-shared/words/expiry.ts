// Last valid days in plain words.
import { formatDay } from '../base/locale'
import { counted } from '../base/names'
import type { DatedPair } from '../table/expiry'
import type { Inputs } from '../table/table'

export function ranOutSentence(inputs: Inputs, pair: DatedPair): string {
  return `${skillOf(inputs, pair)} ran out on ${formatDay(pair.until)}.`
}

export function validUntilSentence(inputs: Inputs, pair: DatedPair): string {
  return `${skillOf(inputs, pair)} is valid until ${formatDay(pair.until)}.`
}

/** Past `most` pairs, the rest are counted. */
export function ranOutSentences(inputs: Inputs, pairs: DatedPair[], most: number): string[] {
  const shown = pairs.length > most ? pairs.slice(0, most - 1) : pairs
  const rest = pairs.length - shown.length
  return [
    ...shown.map((pair) => ranOutSentence(inputs, pair)),
    ...(rest > 0 ? [`${counted(rest, 'other')} have run out too.`] : [])
  ]
}

function skillOf({ workers, tasks }: Inputs, { worker, task }: DatedPair): string {
  return `${workers[worker].name}’s ${tasks[task].name}`
}
