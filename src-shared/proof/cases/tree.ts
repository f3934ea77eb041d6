import type { Case, Leaf } from '../proof'
import type { Box } from './program'

/**
 * The first fault of any case. `leafFault` is called with `box` narrowed to that case. Both sides of a
 * split are always there, so the cases cover the box by their very form.
 */
export function caseFault(
  box: Box,
  one: Case,
  leafFault: (leaf: Leaf) => string | null
): string | null {
  if (!('variable' in one)) return leafFault(one)
  const { variable, at, low, high } = one
  const [lower, upper] = [box.lower[variable], box.upper[variable]]
  if (!(Number.isInteger(at) && lower <= at && at < upper && low && high))
    return 'a split does not divide its case in two'
  box.upper[variable] = at
  const fault = caseFault(box, low, leafFault)
  box.upper[variable] = upper
  if (fault) return fault
  box.lower[variable] = at + 1
  const other = caseFault(box, high, leafFault)
  box.lower[variable] = lower
  return other
}
