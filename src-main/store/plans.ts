// Published plans. They are only ever added, and a withdrawal is noted beside its plan.
import { addDays } from '@shared/base/calendar'
import { Refusal } from '@shared/base/refusal'
import type { PlanSummary } from '@shared/ipc/history'
import { periodNames, planInPeriods } from '@shared/problem/period-match'
import { placeCount } from '@shared/problem/periods'
import type { Assignment, Day, Pair } from '@shared/problem/problem'
import { asReleased } from '@shared/problem/released'
import type { Solution } from '@shared/proof/proof'
import { fromStored, toStored } from '@shared/proof/released-form'
import type { ShiftKey } from '@shared/rota/shift-types'
import { amountsOf, cellOfAssignment, isProvenBest, type Plan } from '@shared/shift/plan'
import { LAST_TIME_DAYS, occasionOf, type Shift } from '@shared/shift/shift'
import { kindsById, withList, type TaskList } from '@shared/shift/task-list'
import { onDate } from '@shared/table/expiry'
import type { Table } from '@shared/table/table'
import type { LostPair } from '@shared/words/lost-pairs'
import type { Database } from 'better-sqlite3'
import { loadSnapshot, saveSnapshot } from './snapshots'

/** `plans.content` */
export interface PlanContent extends Solution {
  places: number[]
  day?: Day
  /** Version 0.1.0 did not store it. */
  fairness?: Shift['fairness']
  keepsLast?: boolean
  isHeld?: boolean
  list?: TaskList
  /** By id, each listed task with its kind. */
  kinds?: [task: number, kind: number][]
  /** By id, the absent who were not the shift's own people. Before schema 16, only the rota knew. */
  others?: number[]
  /** For History's list, which does not run the checker. */
  isUnproven?: true
  /** Without it, an earlier release made the plan, and it is read as `asReleased` says. */
  isAsMeant?: true
}

export interface Published extends PlanSummary {
  tableId: number
  snapshotId: number
  digest: string
  content: PlanContent
}

/** `workerId` is known in the same table, and `table` is the name of another. */
interface Elsewhere {
  workerId: number | null
  worker: string
  shift: string
  table: string | null
}

export const SUMMARY_COLUMNS = `plans.id, date, shift, version, published_at AS publishedAt, filled, places, total, unit,
  (SELECT withdrawn_at FROM withdrawals WHERE plan_id = plans.id) AS withdrawnAt`

/** The shifts with a plan before :date and :name. Within a date, shifts go by their first version that stands. */
const EARLIER_SHIFTS = `
  SELECT date, shift, min(id) AS first FROM standing_plans
  WHERE table_id = :tableId AND date <= :date GROUP BY date, shift
  HAVING date < :date OR first < coalesce(
    (SELECT min(id) FROM standing_plans WHERE (table_id, date, shift) = (:tableId, :date, :name)), first + 1)`

type StoredPair = Omit<Assignment, 'period'> & { period: number | null }

const PAIR_COLUMNS =
  'worker_id AS worker, task_id AS task, count, iif(period_name IS NULL, NULL, period) AS period'

function assignmentOf({ worker, task, count, period }: StoredPair): Assignment {
  return { worker, task, count, ...(period !== null && { period }) }
}

export class PlanStore {
  /** The open shift asks for the same tables at every change. */
  private lastTables: { planId: number; whole: Table; problem: Table } | undefined

  constructor(
    private readonly database: Database,
    private readonly now: () => number = Date.now
  ) {}

  /** `problem` is `table` as the shift sees it. Returns the plan's id. */
  publish(
    tableId: number,
    {
      date,
      name,
      fairness,
      list,
      others
    }: ShiftKey & Pick<PlanContent, 'fairness' | 'list' | 'others'>,
    lasting: Table,
    problem: Table,
    plan: Plan
  ): number {
    const { database } = this
    const { assignments, proof, proven } = plan
    const [table, kinds] = [withList(lasting, list), kindsById(lasting, list)]
    const content: PlanContent = {
      list,
      kinds: list && [...kinds].map(([task, { id }]) => [task, id]),
      places: problem.tasks.map(({ places }) => places),
      day: problem.day,
      fairness,
      others,
      keepsLast: problem.keepsLast,
      isHeld: problem.isHeld,
      isUnproven: isProvenBest(proven) ? undefined : true,
      isAsMeant: true,
      assignments,
      proof
    }
    return database.transaction(() => {
      const { lastInsertRowid: id } = database
        .prepare(
          `INSERT INTO plans (table_id, date, shift, version, published_at, snapshot_id, filled, places, total, unit, content)
           SELECT :tableId, :date, :name, count(*) + 1, :now, :snapshot, :filled, :places, :total, :unit, :content
           FROM plans WHERE (table_id, date, shift) = (:tableId, :date, :name)`
        )
        .run({
          ...{
            tableId,
            date,
            name,
            now: this.now(),
            snapshot: saveSnapshot(database, tableId, table)
          },
          ...{
            filled: proven.filled,
            places: placeCount(problem),
            total: amountsOf(proven).total,
            unit: table.unit
          },
          content: JSON.stringify({ ...content, proof: toStored(proof) })
        })
      const put = database.prepare(
        'INSERT INTO plan_pairs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)'
      )
      for (const pair of assignments) {
        const [worker, task] = [table.workers[pair.worker], table.tasks[pair.task]]
        put.run(
          id,
          worker.id,
          task.id,
          worker.name,
          task.name,
          pair.count,
          cellOfAssignment(problem, plan, pair),
          pair.period ?? 0,
          problem.day?.periods?.[pair.period!].name ?? null,
          kinds.get(task.id)?.id ?? null,
          kinds.get(task.id)?.name ?? null
        )
      }
      return Number(id)
    })()
  }

  /** Returns the plan's shift. */
  withdraw(tableId: number, planId: number): ShiftKey {
    const found = this.find('(plans.table_id, plans.id) = (?, ?)', tableId, planId)
    if (!found) throw new Refusal('That plan no longer exists.')
    if (found.withdrawnAt !== null) throw new Refusal('That plan has been withdrawn already.')
    this.database.prepare('INSERT INTO withdrawals VALUES (?, ?)').run(planId, this.now())
    return { date: found.date, name: found.shift }
  }

  /** Withdrawn versions keep their numbers. */
  nextVersion(tableId: number, { date, name }: ShiftKey): number {
    return this.database
      .prepare<[number, string, string], number>(
        'SELECT count(*) + 1 FROM plans WHERE (table_id, date, shift) = (?, ?, ?)'
      )
      .pluck()
      .get(tableId, date, name)!
  }

  /** Of those that have not been withdrawn. */
  latest(tableId: number, { date, name }: ShiftKey): Published | undefined {
    return this.find(
      '(plans.table_id, date, shift) = (?, ?, ?) AND withdrawnAt IS NULL ORDER BY version DESC',
      tableId,
      date,
      name
    )
  }

  /** With the table as its shift saw it then. */
  load(id: number): {
    table: Table
    solution: Solution
    tableId: number
    shift: ShiftKey
    others?: number[]
  } {
    const found = this.find('plans.id = ?', id)
    if (!found) throw new Refusal('That plan no longer exists.')
    const { assignments, proof } = found.content
    const { problem } = this.tablesOf(found)
    return {
      table:
        found.withdrawnAt === null
          ? problem
          : { ...problem, occasion: `${problem.occasion}, withdrawn` },
      solution: { assignments, proof },
      tableId: found.tableId,
      others: found.content.others,
      shift: { date: found.date, name: found.shift }
    }
  }

  /** The table of the time: whole, and as the plan's shift saw it. */
  tablesOf(plan: Published): { whole: Table; problem: Table } {
    if (this.lastTables?.planId === plan.id) return this.lastTables
    const { places, day, keepsLast, isHeld, isAsMeant } = plan.content
    const stored = loadSnapshot(this.database, plan.snapshotId)
    const whole = isAsMeant ? stored : asReleased(stored)
    const tasks = whole.tasks.map((task, at) => ({ ...task, places: places[at] }))
    const occasion = `${occasionOf({ date: plan.date, name: plan.shift })}, version ${plan.version}`
    const problem = { ...onDate(whole, plan.date), tasks, day, occasion, keepsLast, isHeld }
    this.lastTables = { planId: plan.id, whole, problem }
    return this.lastTables
  }

  /** By id. */
  pairs(planId: number): Assignment[] {
    return this.database
      .prepare<[number], StoredPair>(`SELECT ${PAIR_COLUMNS} FROM plan_pairs WHERE plan_id = ?`)
      .all(planId)
      .map(assignmentOf)
  }

  /** By the names of the time, the pairs whose worker or task is no longer in the table, or not in `tasks`. */
  lostPairs(tableId: number, planId: number, tasks: { id: number }[]): LostPair[] {
    return this.database
      .prepare<[object], Omit<LostPair, 'periods'> & { periods: string }>(
        `SELECT worker, task,
           json_group_array(period_name ORDER BY period) FILTER (WHERE period_name IS NOT NULL) AS periods,
           CASE WHEN worker_id NOT IN (SELECT id FROM workers WHERE table_id = :tableId) THEN 'worker'
             WHEN task_id < 0 OR task_id IN (SELECT id FROM tasks WHERE table_id = :tableId) THEN 'listed'
             ELSE 'task' END AS removed
         FROM plan_pairs WHERE plan_id = :planId AND (
           worker_id NOT IN (SELECT id FROM workers WHERE table_id = :tableId) OR
           task_id NOT IN (SELECT value FROM json_each(:tasks)))
         GROUP BY worker_id, task_id`
      )
      .all({ tableId, planId, tasks: JSON.stringify(tasks.map(({ id }) => id)) })
      .map(({ periods, ...pair }) =>
        periods === '[]' ? pair : { ...pair, periods: JSON.parse(periods) }
      )
  }

  /** By id, the pairs of the last shifts before this one. */
  recentPairs(tableId: number, { date, name }: ShiftKey, shifts: number): Pair[] {
    return this.database
      .prepare<[object], Pair>(
        `WITH earlier AS (${EARLIER_SHIFTS} ORDER BY date DESC, first DESC LIMIT :shifts)
         SELECT DISTINCT worker_id AS worker, task_id AS task
         FROM earlier CROSS JOIN latest_plans AS plans USING (date, shift) JOIN plan_pairs ON plan_id = plans.id
         WHERE table_id = :tableId ORDER BY worker_id, task_id`
      )
      .all({ tableId, date, name, shifts })
  }

  /**
   * By id, each worker's pairs in the last shift before this one in which they had a task, put into
   * this shift's `periods`. Without any, the last period in which they had a task counts.
   */
  lastPairs(tableId: number, { date, name }: ShiftKey, periods: string[] = []): Assignment[] {
    const pairs = this.database
      .prepare<[object], StoredPair & { planId: number }>(
        `WITH earlier AS (SELECT * FROM (${EARLIER_SHIFTS}) WHERE date >= :since)
         SELECT * FROM (
           SELECT plan_id AS planId, ${PAIR_COLUMNS}, rank() OVER (
             PARTITION BY worker_id ORDER BY date DESC, first DESC, iif(:isWhole, period, 0) DESC) AS age
           FROM earlier CROSS JOIN latest_plans AS plans USING (date, shift) JOIN plan_pairs ON plan_id = plans.id
           WHERE table_id = :tableId)
         WHERE age = 1 ORDER BY worker, task, period`
      )
      .all({
        ...{ tableId, date, name },
        since: addDays(date, -LAST_TIME_DAYS),
        isWhole: Number(periods.length === 0)
      })
    return [...new Set(pairs.map(({ planId }) => planId))]
      .flatMap((id) => {
        const own = pairs.filter(({ planId }) => planId === id)
        const day = own[0].period === null ? undefined : this.find('plans.id = ?', id)!.content.day
        return planInPeriods(own.map(assignmentOf), periodNames(day), periods)
      })
      .sort((a, b) => a.worker - b.worker)
  }

  /** Who is in another published plan that day, of this table or any other. */
  plannedElsewhere(tableId: number, { date, name }: ShiftKey): Elsewhere[] {
    return this.database
      .prepare<[object], Elsewhere>(
        `SELECT DISTINCT iif(table_id = :tableId, worker_id, NULL) AS workerId, worker, plans.shift,
           iif(table_id = :tableId, NULL, tables.name) AS "table"
         FROM latest_plans AS plans JOIN plan_pairs ON plan_id = plans.id JOIN tables ON tables.id = table_id
         WHERE date = :date AND removed_at IS NULL AND (table_id, plans.shift) <> (:tableId, :name)`
      )
      .all({ tableId, date, name })
  }

  private find(where: string, ...values: unknown[]): Published | undefined {
    const record = this.database
      .prepare<unknown[], Omit<Published, 'content'> & { content: string }>(
        `SELECT ${SUMMARY_COLUMNS}, plans.table_id AS tableId, snapshot_id AS snapshotId, plan_digest AS digest, content
         FROM plans JOIN snapshots ON snapshots.id = snapshot_id WHERE ${where} LIMIT 1`
      )
      .get(...values)
    if (!record) return undefined
    const content = JSON.parse(record.content)
    return { ...record, content: { ...content, proof: fromStored(content.proof) } }
  }
}
