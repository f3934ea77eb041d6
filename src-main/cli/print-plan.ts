import { exactDecimal, formatExact } from '@shared/base/decimal'
import { listed } from '@shared/base/names'
import { movesBetween } from '@shared/problem/moves'
import { placeCount } from '@shared/problem/periods'
import { hasSurcharges, type Problem } from '@shared/problem/problem'
import { ruleSentence } from '@shared/problem/rules/rule'
import type { OpenAim, Proven } from '@shared/proof/proof'
import { claimedStatus, type Claim } from '@shared/proof/proof-file'
import { adviceFor } from '@shared/shift/advice'
import {
  amountsOf,
  cellOfAssignment,
  groupAssignments,
  withoutTask,
  type Plan
} from '@shared/shift/plan'
import { isCause, rulesBehind, type Cause } from '@shared/shift/shortfall'
import type { Table } from '@shared/table/table'
import { adviceSentence } from '@shared/words/advice'
import { markOfPair } from '@shared/words/amounts'
import { amountText } from '@shared/words/cells'
import { moveSentence } from '@shared/words/changes'
import { WEAK_BOUND } from '@shared/words/evenness'
import { loadColumns } from '@shared/words/load-columns'
import { shortfallText } from '@shared/words/shortfall'
import { plainStatus } from '@shared/words/status'

/** Released programs depend on these fields. Add to them, but do not change them. */
export interface PlanJson {
  /** `feasible` where an aim is open, or rounding could have hidden a noticeably better plan. */
  status: Claim['status']
  /** The first aim in which another plan may be better, and how good that could be. */
  open?: OpenAim
  bound?: string
  /** With an `even` rule. */
  loads?: Proven['loads']
  verified: true
  /** Null, with no assignments, when there is no plan. */
  total: string | null
  /** When there is no plan: the most that can be filled. */
  filled: number
  places: number
  /** `mark` only where the cell is written as one, such as "Expert". */
  assignments: {
    worker: string
    task: string
    cost: string
    count: number
    mark?: string
    period?: string
  }[]
  unfilled: { task: string; missing: number }[]
  /** Those who are in and could take a place, but have none. */
  idle: string[]
  /** Only when there can be any. */
  surcharges?: string
  /** Only where something is rounded. */
  rounding?: RoundingJson
  /** Only in a repair. */
  moves?: { worker: string; from: string[]; to: string[]; period?: string; message: string }[]
  shortfalls: {
    tasks: string[]
    workers: string[]
    missing: number
    message: string
    causes?: CauseJson[]
    /** With periods, each has entries of its own. */
    period?: string
    /** The sentence of the rule that keeps someone from the place. */
    rule?: string
  }[]
}

/** Lifting it would fill a place. A capacity has no `task`, and only an expiry has `until`. */
interface CauseJson {
  kind: Cause['kind']
  worker: string
  task?: string
  until?: string
}

export interface RoundingJson {
  unit: string
  trueTotal: string
  mostCost: string
  /** Only where the rounding could be noticed. */
  cause?: { kind: 'cell'; worker: string; task: string } | { kind: 'rotation' | 'spread' }
}

export function roundingJson(
  { workers, tasks }: Problem,
  { rounding }: Proven
): RoundingJson | undefined {
  if (!rounding) return undefined
  const { unit, total, mostCost, noticeable } = rounding
  const cause =
    noticeable?.kind === 'cell'
      ? {
          ...noticeable,
          worker: workers[noticeable.worker].name,
          task: tasks[noticeable.task].name
        }
      : (noticeable ?? undefined)
  return { unit, trueTotal: total, mostCost, cause }
}

export function planJson(table: Table, plan: Plan): PlanJson {
  const { workers, tasks } = table
  const { status, filled } = plan.proven
  const { total, surcharges } = amountsOf(plan.proven)
  const { missing } = groupAssignments(table, plan.assignments)
  const keep = table.day?.keep
  const isPlan = status === 'optimal'
  const causeJson = (cause: Cause): CauseJson => ({
    ...cause,
    worker: workers[cause.worker].name,
    task: 'task' in cause ? tasks[cause.task].name : undefined
  })
  return {
    status: plan.proven.rounding?.noticeable ? 'feasible' : claimedStatus(plan.proven),
    open: plan.proven.open,
    bound: plan.proven.open?.bound,
    loads: plan.proven.loads,
    verified: plan.proven.holds,
    total: isPlan ? total : null,
    filled,
    places: placeCount(table),
    assignments: (isPlan ? plan.assignments : []).map(({ worker, task, count, period }) => ({
      worker: workers[worker].name,
      task: tasks[task].name,
      cost: formatExact(exactDecimal(cellOfAssignment(table, plan, { worker, task, count }))),
      count,
      mark: markOfPair(table, { worker, task }) ?? undefined,
      period: period === undefined ? undefined : table.day!.periods![period].name
    })),
    unfilled: tasks.flatMap(({ name }, task) =>
      missing[task] > 0 ? { task: name, missing: missing[task] } : []
    ),
    idle: isPlan ? withoutTask(table, plan).free : [],
    surcharges: hasSurcharges(table) ? surcharges : undefined,
    rounding: roundingJson(table, plan.proven),
    moves:
      isPlan && keep
        ? movesBetween(keep, plan.assignments, table.day?.periods?.length).map((move) => ({
            worker: workers[move.worker].name,
            from: move.from.map((task) => tasks[task].name),
            to: move.to.map((task) => tasks[task].name),
            period: move.period === undefined ? undefined : table.day!.periods![move.period].name,
            message: moveSentence(table, move)
          }))
        : undefined,
    shortfalls: plan.shortfalls.flatMap((shortfall) => {
      const [rule] = rulesBehind(shortfall.reason)
      const causes = shortfall.remedies.filter(isCause)
      return (shortfall.periods ?? [undefined]).map((period) => ({
        tasks: shortfall.tasks.map((task) => tasks[task].name),
        workers: shortfall.workers.map((worker) => workers[worker].name),
        missing: shortfall.places - shortfall.filled,
        message: shortfallText(table, plan, {
          ...shortfall,
          periods: period === undefined ? null : [period]
        }),
        causes: causes.length > 0 ? causes.map(causeJson) : undefined,
        period: period === undefined ? undefined : table.day!.periods![period].name,
        rule: rule === undefined ? undefined : ruleSentence(table.day!.rules![rule], table)
      }))
    })
  }
}

export function planText(table: Table, plan: Plan): string {
  const { assignments, unfilled, idle, total, moves = [] } = planJson(table, plan)
  const rows = [
    ['Worker', 'Task', table.settings.goal === 'cost' ? 'Cost' : 'Score'],
    ...assignments.map(({ worker, task, cost, count, mark, period }) => {
      const cell = mark ?? (table.numberStyle ? amountText(table, cost) : cost)
      return [
        worker,
        period === undefined ? task : `${period}  ${task}`,
        count > 1 ? `${count} × ${cell}` : cell
      ]
    })
  ]
  const empty = unfilled.map(({ task, missing }) => (missing > 1 ? `${task} (${missing})` : task))
  const reasons = plan.shortfalls.map((one) => {
    const advice = adviceFor(table, plan, one).map((way) => adviceSentence(table, way))
    return [shortfallText(table, plan, one), ...advice].join(' ')
  })
  return [
    ...(assignments.length > 0 ? [...aligned(rows), '', ...loadLines(table, plan)] : []),
    ...(total !== null && empty.length > 0 ? [`Unfilled: ${listed(empty, 20)}.`] : []),
    ...moves.map(({ message }) => message),
    ...reasons,
    ...(idle.length > 0 ? [`Without a task: ${listed(idle, 20)}.`] : []),
    ...(plan.proven.open?.isWeak ? [WEAK_BOUND] : []),
    `${plainStatus(table, plan)}\n`
  ].join('\n')
}

function loadLines(table: Table, { assignments }: Plan): string[] {
  const loads = loadColumns(table, assignments)
  if (!loads) return []
  const rows = loads.totals.map(({ worker, load }) => [table.workers[worker].name, String(load)])
  return [...aligned([['Worker', loads.loadTitle], ...rows]), '']
}

/** The last column holds numbers. */
function aligned(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0)
  )
  return rows.map((row) =>
    row
      .map((text, at) =>
        at === row.length - 1 ? text.padStart(widths[at]) : text.padEnd(widths[at])
      )
      .join('  ')
  )
}
