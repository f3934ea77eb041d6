// Loads, times and areas for the rules' formulas, from the details on the Table sheet.
import { LIMITS } from '@shared/base/limits'
import type { Side } from '@shared/base/names'
import { amountOf, AMOUNTS, detailOf, spanOf, TIME_NAMES } from '@shared/problem/details'
import { limitsOf } from '@shared/problem/rules/limit'
import { LOAD_DECIMALS, loadOfPair, loadUnits, sizeOf } from '@shared/problem/rules/load'
import type { Limit, Load } from '@shared/problem/rules/schema'
import { detailCell, type Groups } from './groups'
import type { PlanLines } from './plan-lines'
import type { Column } from './workings'

const IN_UNITS = 'in ten-thousandths'

function inUnits(amount: string): string {
  return `ROUNDDOWN(MIN(MAX(${amount},0),${LIMITS.amount})*10^${LOAD_DECIMALS},0)`
}

export class Amounts {
  private readonly written = new Map<string, Column<string | number>>()

  constructor(
    private readonly lines: PlanLines,
    private readonly groups: Groups
  ) {}

  /** For each line of the plan, what a column of the workers or the tasks has for it. */
  ofLine(title: string, side: Side, { all, values }: Column): Column {
    const { block, pairs } = this.lines
    const key = side === 'workers' ? 'worker' : 'task'
    return block.add(title, (at) => [
      `INDEX(${all},${this.lines[key].at(at)},1)`,
      values[pairs[at][key]]
    ])
  }

  /**
   * Numbers that Shiftproof has read from details, as formulas cannot read every way to write a time.
   * Each becomes an error, and its rule FALSE, once one of those details is changed.
   */
  read(title: string, side: Side, details: string[], values: number[]): Column {
    const formulaOf = this.guard(side, details)
    return this.groups.blockOf(side).add(title, (at) => [formulaOf(at, values[at]), values[at]])
  }

  /** For each line of the plan, with all its places. */
  loads(title: string, load: Load): Column {
    const { block, table, pairs, count } = this.lines
    const [formulaOf, loadOf] = [this.loadOfPlace(title, load), loadOfPair(load, table)]
    return block.add(`${title}: load, ${IN_UNITS}`, (at) => [
      `${count.at(at)}*${formulaOf(at)}`,
      pairs[at].count * loadOf(pairs[at])
    ])
  }

  /** For each worker, or −1 for none. */
  limits(title: string, rule: Limit): Column {
    const limits = limitsOf(rule, this.lines.table).map((own) => (own === Infinity ? -1 : own))
    const heading = `${title}: limit, ${IN_UNITS} (-1: none)`
    if (rule.most === 'budget') return this.live(heading, 'budget', [], limits)
    return this.read(heading, 'workers', rule.most === 'hours' ? TIME_NAMES : [], limits)
  }

  /** For each task, in minutes. One without times has a length of 0. */
  times(title: string): Record<'from' | 'length', Column> {
    const spans = this.lines.table.tasks.map(spanOf).map((span) => span ?? { from: 0, to: 0 })
    const column = (heading: string, values: number[]): Column =>
      this.ofLine(heading, 'tasks', this.read(heading, 'tasks', TIME_NAMES, values))
    return {
      from: column(
        `${title}: starts at minute`,
        spans.map(({ from }) => from)
      ),
      length: column(
        `${title}: minutes`,
        spans.map(({ from, to }) => to - from)
      )
    }
  }

  private loadOfPlace(title: string, load: Load): (line: number) => string {
    const { table, workings, task, cell } = this.lines
    if (load === 'count') return () => `10^${LOAD_DECIMALS}`
    if (load === 'cell') return (at) => inUnits(cell.at(at))
    if (load === 'size') {
      const sizes = table.tasks.map((one) => loadUnits(sizeOf(one) ?? 0))
      const { all } = this.live(`${title}: size, ${IN_UNITS}`, 'size', TIME_NAMES, sizes)
      return (at) => `INDEX(${all},${task.at(at)},1)`
    }
    const names = table.workers.map(({ name }) => name)
    const grid = workings.block(`${title}: the table of loads`, names)
    const columns = table.tasks.map(({ name }, own) =>
      grid.add(name, (worker) => load.cells[worker]?.[own] ?? 0)
    )
    const range = `${columns[0].all.split(':')[0]}:${columns.at(-1)!.all.split(':').at(-1)}`
    return (at) => inUnits(this.lines.inGrid(range, at))
  }

  /** An amount that follows its cell where that holds a number, and is otherwise as it was read. */
  private live(
    title: string,
    amount: 'size' | 'budget',
    others: string[],
    values: number[]
  ): Column {
    const { side, name } = AMOUNTS[amount]
    const { table } = this.lines
    const isLive = table[side].map((head) => amountOf(head, amount) !== undefined)
    const otherwise = this.guard(side, isLive.every(Boolean) ? [] : [name, ...others])
    const cellAt = detailCell(table, side, name)
    return this.groups
      .blockOf(side)
      .add(title, (at) => [
        isLive[at] ? inUnits(cellAt!(at)) : otherwise(at, values[at]),
        values[at]
      ])
  }

  private guard(side: Side, details: string[]): (at: number, value: number) => string {
    const { table } = this.lines
    const conditions = details.flatMap((name) => {
      const cellAt = detailCell(table, side, name)
      if (!cellAt) return []
      const valueAt = (at: number): string | number | undefined => detailOf(table[side][at], name)
      const key = `${side} ${name}`
      const written =
        this.written.get(key) ??
        this.groups.blockOf(side).add(`${name}, as exported`, (at) => valueAt(at) ?? 'none')
      this.written.set(key, written)
      return (at: number): string =>
        `EXACT(${cellAt(at)}&"",${valueAt(at) === undefined ? '""' : `${written.at(at)}&""`})`
    })
    return (at, value) =>
      conditions.length === 0
        ? String(value)
        : `IF(AND(${conditions.map((holds) => holds(at)).join()}),${value},NA())`
  }
}
