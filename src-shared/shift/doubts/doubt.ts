// A doubt: something that the user gave us, and that the plan does not go by or may have misread.
import { nameKey, type Side } from '../../base/names'
import { placesOverShift } from '../../problem/periods'
import type { RuleDoubt } from '../../problem/rules/doubt'
import type { Rule } from '../../problem/rules/schema'
import type { SiteRule } from '../../rota/site-rules'
import { Stretch, type RotaBreach } from '../../rota/stretch'
import type { Edit } from '../../table/edit'
import type { Table } from '../../table/table'
import type { Shift } from '../shift'
import type { ShiftEdit } from '../shift-edit'

/** People and tasks are named. `value` is empty where they have none. */
export type Finding =
  | { kind: 'rule'; rule: Rule; why: RuleDoubt }
  | { kind: 'odd-value'; rule: Rule; detail: string; value: string; names: string[] }
  | { kind: 'unused-dates'; detail: string; tasks: string[] }
  | { kind: 'no-date'; detail: string; name: string; text: string }
  | { kind: 'unused-hours'; names: string[] }
  | { kind: 'unread-hours'; why: RuleDoubt }
  | { kind: 'unused-times' | 'unused-budgets' | 'no-rota' | 'no-kinds' }
  | { kind: 'column-gone'; heading: string; role: 'places' | 'priority' }
  | { kind: 'times-in-periods'; task: string; periods: string[] }
  | { kind: 'unused-places' | 'unused-need'; detail: string }
  | { kind: 'below-level'; task: string; detail: string; names: string[] }
  | { kind: 'unsupervised'; label: string; names: string[] }
  | { kind: 'staff'; text: string }
  | { kind: 'not-on-rota' | 'assumed-in' | 'without-kind'; names: string[] }
  | { kind: 'working-time'; breach: RotaBreach; names: string[] }
  | { kind: 'no-shift-hours'; names: string[] }
  | { kind: 'rule-for-nobody'; workRule: SiteRule }

/** One click makes an edit, or leads to where the user must say more. */
export type Fix =
  | { kind: 'add-rule' | 'change-rule'; rule: Rule }
  | { kind: 'several-each' | 'take-off'; edit: Edit }
  | ({ kind: 'respell'; value: string } & ({ edit: Edit } | { shiftEdit: ShiftEdit }))
  | { kind: 'use-places' | 'close-periods'; shiftEdit: ShiftEdit }
  | { kind: 'use-dates'; detail: string; tasks: number[] }
  | { kind: 'periods' | 'table' | 'list' | 'rota' | 'shift-types' }

export type Doubt = Finding & {
  /** By this, "That is fine" is remembered. It is stored, and so must not change between releases. */
  key: string
  fix?: Fix
}

/** What doubts are looked for in. The command line has no shift, and one table for all three. */
export interface Given {
  /** The lasting table, which a fix edits. */
  table: Table
  /** What is solved. */
  problem: Table
  /** From `asOnShift`. */
  seen: Table
  date: string
  shift?: Shift
  /** The rota around the shift, and whether the table has one on any date. */
  stretch?: Stretch
  hasRota?: boolean
}

export function keyOf(...parts: (string | number | undefined)[]): string {
  return JSON.stringify(parts.map((part) => nameKey(String(part ?? ''))))
}

/** The positions of the workers who are in, or of the tasks that are open. */
export function atWork({ problem }: Pick<Given, 'problem'>, side: Side): number[] {
  if (side === 'tasks')
    return placesOverShift(problem).flatMap((places, at) => (places > 0 ? at : []))
  const absent = new Set(problem.day?.absent)
  return problem.workers.flatMap(({ capacity }, at) => (capacity > 0 && !absent.has(at) ? at : []))
}

/** Of the table or the command line. One that is switched off was the user's own choice. */
export function allRules({ table, problem }: Given): Rule[] {
  return table.rules ?? problem.day?.rules ?? []
}

/** Makes those cells of the lasting table "cannot". */
export function takenOff(workers: number[], tasks: number[]): Fix {
  const [height, width] = [workers.length, tasks.length]
  const block = {
    worker: 0,
    task: 0,
    height,
    width,
    pattern: [Float64Array.of(NaN)],
    among: { workers, tasks }
  }
  return { kind: 'take-off', edit: { kind: 'write', workers: [], tasks: [], block } }
}
