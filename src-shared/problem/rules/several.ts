// Rules on loads and times are for people who take several tasks.
import type { Inputs } from '../../table/table'
import { placeCount } from '../periods'
import type { Doubt } from './kind'

export function capacityDoubts(inputs: Inputs): Doubt[] {
  const most = inputs.workers.reduce((high, { capacity }) => Math.max(high, capacity), 0)
  if (most !== 1 || inputs.day?.periods || placeCount(inputs) < 2) return []
  const text =
    'Everyone has a Capacity of 1, so nobody gets a second task, whatever this rule says.'
  return [{ text, isUnknown: false, isOfCapacity: true }]
}
