// Why a rule may not do what was meant. People and tasks are named, since some are in no table.
import { minutesOf } from '../../base/clock'
import type { Side } from '../../base/names'
import { timeDetail, type Head } from '../details'
import { placeCount } from '../periods'
import type { Problem } from '../problem'
import { membersOf } from './group'
import type { Group } from './schema'

export type RuleDoubt =
  | { kind: 'no-names'; side: Side }
  | { kind: 'unknown-name'; side: Side; name: string }
  | { kind: 'unknown-detail'; side: Side; detail: string }
  | { kind: 'unused-value'; side: Side; detail: string; value: string }
  | { kind: 'no-such-cell'; least: number; most: number }
  | {
      kind:
        | 'other-scale'
        | 'no-periods'
        | 'few-periods'
        | 'only-one'
        | 'one-task-each'
        | 'cell-out-of-range'
    }
  | { kind: 'no-sizes' | 'no-times' | 'all-too-large' }
  | { kind: 'without-size'; names: string[] }
  | { kind: 'without-area'; detail: string; names: string[] }
  | { kind: 'no-allowance'; allowance: Allowance }
  | { kind: 'without-limit' | 'without-share'; allowance: Allowance; names: string[] }
  | { kind: 'not-a-time'; name: string; text: string }
  | { kind: 'one-time'; name: string }

/** A worker's own amount: their Budget or Weight, or the minutes from their From to their To. */
export type Allowance = 'budget' | 'weight' | 'hours'

/** Rules on loads and times are for people who take several tasks. */
export function capacityDoubts(problem: Problem): RuleDoubt[] {
  const most = problem.workers.reduce((high, { capacity }) => Math.max(high, capacity), 0)
  const mayMatter = most !== 1 || problem.day?.periods || placeCount(problem) < 2
  return mayMatter ? [] : [{ kind: 'one-task-each' }]
}

const MOST_TIME_DOUBTS = 5

/** Times that are there but cannot be used. A task needs both ends or neither. */
export function timeDoubts(heads: Head[], needsBoth: boolean): RuleDoubt[] {
  const doubts = heads.flatMap((head): RuleDoubt | [] => {
    const { name } = head
    const given = (['from', 'to'] as const).flatMap((end) => timeDetail(head, end) ?? [])
    const unread = given.find((value) => minutesOf(value) === null)
    if (unread !== undefined) return { kind: 'not-a-time', name, text: String(unread) }

    return needsBoth && given.length === 1 ? { kind: 'one-time', name } : []
  })
  return doubts.slice(0, MOST_TIME_DOUBTS)
}

/** Of a rule that is about two or more people. */
export function companyDoubts({ who }: { who: Group }, { workers }: Problem): RuleDoubt[] {
  const isOne = 'detail' in who && membersOf(who, workers).filter(Boolean).length === 1
  return isOne ? [{ kind: 'only-one' }] : []
}
