// The heaviest and the lightest load, where two plans are compared, and how far they are proven.
import { formatNumber } from '../base/locale'
import type { Problem } from '../problem/problem'
import type { Proven } from '../proof/proof'
import { scaledNote } from './loads'

export type Extremes = NonNullable<Proven['loads']>

export const WEAK_BOUND =
  'The loads are too large, or have too many decimals, for the stronger proof, so this bound is the weaker one. Rounder sizes may give a closer bound.'

/** "from 105 to 205". */
function extremesText({ lightest, heaviest }: Extremes): string {
  const [least, most] = [lightest, heaviest].map(formatNumber)
  return lightest === heaviest ? `level at ${most}` : `from ${least} to ${most}`
}

/** "would run from 105 to 205". */
export function loadsWould(problem: Problem, loads: Extremes): string {
  const verb = loads.lightest === loads.heaviest ? 'be' : 'run'
  return `would ${verb} ${extremesText(loads)}${scaledNote(problem)}`
}

/** Below 0 if the first is more even. Loads that are even enough count as alike. */
export function compareEvenness({ evenness: a }: Proven, { evenness: b }: Proven): number {
  return a && b ? a[0] - b[0] || a[1] - b[1] : 0
}

/** "is less even (loads from 105 to 205, not from 150 to 160)". Null if they are as even. */
export function evennessPhrase(problem: Problem, base: Proven, other: Proven): string | null {
  const order = compareEvenness(other, base)
  if (order === 0) return null
  const [own, before] = [other, base].map(({ loads }) => extremesText(loads!))
  return `is ${order < 0 ? 'more' : 'less'} even (loads ${own}${scaledNote(problem)}, not ${before})`
}
