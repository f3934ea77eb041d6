// How much of a plan with rules or periods formulas can confirm, and those formulas. Like the Proof
// sheet's own, they use only what Excel 2007 and LibreOffice have, and are saved with their results.
import { counted } from '@shared/base/names'
import type { Checked } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import type { OutSheet } from '../../../sheets/write/xlsx'
import { MOST_LIVE_CELLS } from '../../write/proof-sheet'
import type { Check } from '../proof-checks'
import { Amounts } from './amounts'
import { addBound } from './bound'
import { Groups } from './groups'
import { PlanLines } from './plan-lines'
import { addRule } from './rule-kinds'
import { addValidity } from './validity'
import { Workings } from './workings'

/** For each pair and rule, a formula looks through all pairs. */
const MOST_COMPARISONS = 20_000_000
/** Of a rule with a pair, a worker or a task. */
const MOST_MEETINGS = 40_000

interface Live {
  sheet: OutSheet
  /** For each rule, whether it is met. */
  rules: string[]
  /** Empty with a proof by prices, whose Proof sheet checks all but the rules by itself. */
  validity: Check[]
}

/** An obstacle is a sentence without its full stop. */
export type RuledFormulas =
  | { kind: 'none'; obstacle: string }
  | ({ kind: 'rules' } & Live)
  | ({ kind: 'valid'; obstacle: string } & Live)
  | ({ kind: 'best'; bound: Check[] } & Live)

export function ruledFormulas(table: Table, plan: Checked): RuledFormulas {
  const obstacle = obstacleToAny(table, plan)
  if (obstacle) return { kind: 'none', obstacle }
  const workings = new Workings()
  const lines = new PlanLines(workings, table, plan)
  const groups = new Groups(lines)
  const amounts = new Amounts(lines, groups)
  const rules = (table.day?.rules ?? []).map((rule, at) =>
    addRule(rule, { lines, groups, amounts, title: `Rule ${at + 1}` })
  )
  const { proof } = plan
  if (proof.kind !== 'cases')
    return { kind: 'rules', sheet: workings.finish(), rules, validity: [] }

  const { checks, aims } = addValidity(lines, plan)
  const bound = addBound(workings, table, { ...plan, proof }, aims)
  const live = { sheet: workings.finish(), rules, validity: checks }
  return typeof bound === 'string'
    ? { kind: 'valid', obstacle: bound, ...live }
    : { kind: 'best', bound, ...live }
}

function obstacleToAny({ workers, tasks, day }: Table, { assignments }: Checked): string | null {
  const rules = day?.rules ?? []
  if (workers.length * tasks.length > MOST_LIVE_CELLS)
    return `The table has more than ${counted(MOST_LIVE_CELLS, 'cell')}`
  const isLarge =
    assignments.length ** 2 * (rules.length + 4) > MOST_COMPARISONS ||
    (assignments.length + workers.length + tasks.length) * rules.length > MOST_MEETINGS
  return isLarge ? 'The plan and its rules are too large' : null
}
