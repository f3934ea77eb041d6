// The table's rules as one shift has them, for Today.
import { LIMITS } from '@shared/base/limits'
import { counted } from '@shared/base/names'
import type { ShiftView } from '@shared/ipc/tables'
import { placeCount } from '@shared/problem/periods'
import { PLAIN_DAY } from '@shared/problem/problem'
import type { RuleDoubt } from '@shared/problem/rules/doubt'
import { ruleSentence } from '@shared/problem/rules/rule'
import { withList, withListAndTasks } from '@shared/shift/task-list'
import type { Edit } from '@shared/table/edit'
import type { Table, TableRule } from '@shared/table/table'
import { doubtsInTable } from '@shared/table/table-rules'

export interface ShiftRule {
  rule: TableRule
  sentence: string
  isOn: boolean
  doubts: RuleDoubt[]
  /** The message that says why there is no plan names it. */
  isBlamed: boolean
}

/** More than so many are folded into one line. */
export const ALWAYS_SHOWN = 3

/** Enough that a longer list of tasks on another day does not run into it. */
const SEVERAL = 99

type Seen = Pick<ShiftView, 'tasks' | 'day' | 'shift'>

/** With a list, it also has the kinds, closed, since a rule may name them. */
export function asOnShift(table: Table, { tasks, day, shift: { list } }: Seen): Table {
  if (!list) return { ...table, tasks, day }
  const places = new Map(tasks.map((task) => [task.id, task.places]))
  const whole = withListAndTasks(table, list)
  return {
    ...whole,
    workers: withList(table, list).workers,
    tasks: whole.tasks.map((task) => ({ ...task, places: places.get(task.id) ?? 0 })),
    // The rest of the day goes by the positions of a plan's tasks.
    day: day && {
      ...PLAIN_DAY,
      absent: day.absent,
      rules: day.rules,
      periods: day.periods?.map((period) => ({ ...period, places: [] }))
    }
  }
}

/** Someone with a capacity of 0 keeps it. */
export function severalEach(table: Table, view: Seen): Edit {
  const count = Math.min(Math.max(SEVERAL, placeCount(asOnShift(table, view))), LIMITS.count)
  const workers = table.workers.flatMap(({ capacity }, at) => (capacity === 1 ? { at, count } : []))
  return { kind: 'write', workers, tasks: [] }
}

export function shiftRules(table: Table, view: Seen, failure = ''): ShiftRule[] {
  const seen = asOnShift(table, view)
  const rules = (table.rules ?? []).map((rule) => {
    const sentence = ruleSentence(rule, table)
    const isOn = !view.shift.rulesOff?.includes(rule.id)
    const doubts = isOn ? doubtsInTable(rule, seen).filter(({ kind }) => kind !== 'no-periods') : []
    return { rule, sentence, isOn, doubts, isBlamed: failure.includes(`“${sentence.slice(0, -1)}`) }
  })
  const first = rules.findIndex(({ doubts }) => doubts.some(({ kind }) => kind === 'one-task-each'))
  return rules.map((one, at) => ({
    ...one,
    doubts: one.doubts.filter(({ kind }) => kind !== 'one-task-each' || at === first)
  }))
}

/** Those that are shown even when the list is folded. What stops the plan comes first. */
export function notable(rules: ShiftRule[], also?: number): ShiftRule[] {
  const others = rules.filter(({ isBlamed }) => !isBlamed)
  return [
    ...rules.filter(({ isBlamed }) => isBlamed),
    ...others.filter(({ rule, isOn, doubts }) => !isOn || doubts.length > 0 || rule.id === also)
  ]
}

/** "20 rules, 2 switched off, 1 to check". */
export function rulesSummary(rules: ShiftRule[]): string {
  const off = rules.filter(({ isOn }) => !isOn).length
  const doubted = rules.filter(({ doubts }) => doubts.length > 0).length
  return [
    counted(rules.length, 'rule'),
    off && `${off} switched off`,
    doubted && `${doubted} to check`
  ]
    .filter(Boolean)
    .join(', ')
}
