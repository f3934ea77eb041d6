// Doubts in plain words.
import { listed, quoted } from '../base/names'
import type { RuleDoubt } from '../problem/rules/doubt'

export function doubtSentence(doubt: RuleDoubt): string {
  const bySide = (workers: string, tasks: string): string =>
    'side' in doubt && doubt.side === 'tasks' ? tasks : workers
  switch (doubt.kind) {
    case 'no-names':
      return bySide('It names no worker.', 'It names no task.')
    case 'unknown-name':
      return bySide(
        `The table has no worker called ${quoted(doubt.name)}.`,
        `The table has no task called ${quoted(doubt.name)}.`
      )
    case 'unknown-detail':
      return bySide(
        `No worker has a detail called ${quoted(doubt.detail)}.`,
        `No task has a detail called ${quoted(doubt.detail)}.`
      )
    case 'unused-value':
      return bySide(
        `No worker has ${quoted(doubt.value)} as ${doubt.detail}.`,
        `No task has ${quoted(doubt.value)} as ${doubt.detail}.`
      )
    case 'no-such-cell':
      return `No cell is from ${doubt.least} to ${doubt.most}.`
    case 'without-size':
      return `No number is given as the Size of ${listed(doubt.names)}, which counts as 0.`
    case 'without-area':
      return `No ${doubt.detail} is given for ${listed(doubt.names)}, which anyone may then get.`
    case 'no-allowance':
      return `No worker has ${ALLOWANCES[doubt.allowance]}.`
    case 'without-limit':
      return `There is no limit for ${listed(doubt.names)}, for want of ${ALLOWANCES[doubt.allowance]}.`
    case 'without-share':
      return `A full share is assumed for ${listed(doubt.names)}, for want of ${ALLOWANCES[doubt.allowance]}.`
    case 'not-a-time':
      return `${doubt.name} has ${quoted(doubt.text)}, where a time such as 14:30 is needed.`
    case 'same-times':
      return `${doubt.name} has the same time as From and To.`
    case 'one-time':
      return `${doubt.name} needs both a From and a To.`
    default:
      return FIXED[doubt.kind]
  }
}

const ALLOWANCES = { budget: 'a Budget', weight: 'a Weight', hours: 'both a From and a To' }

const FIXED = {
  'other-scale': 'The table’s marks or its goal have changed since this rule was set.',
  'no-periods': 'It has no effect in a shift without periods.',
  'one-task-each':
    'Everyone has a Capacity of 1, so nobody gets a second task, whatever this rule says.',
  'cell-out-of-range': 'A cell below 0 counts as no load, and one above a billion as a billion.',
  'no-sizes': 'No task has a number as its Size.',
  'no-times': 'No task has a From and a To.',
  'all-too-large': 'Every task is larger than the limit. Are both in the same unit?'
}
