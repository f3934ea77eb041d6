// The one problem that the engines solve: every row places exactly its need, no column takes more
// than its capacity, and the total cost is least. `solve` reduces all fill rules to it.
import { LIMITS } from '@shared/base/limits'
import { firstPositions, type Row } from '@shared/problem/row'
import type { Scale } from '../scale'
import type { Sides } from './flow'

export interface Network extends Sides {
  /** Here `Row.tasks` are columns, whichever side of the table those are. */
  rows: Row[]
  scale: Scale
}

/** The rows of some workers, cut down to some tasks. Rows that lose nothing are not copied. */
export function rowsByWorker(rows: Row[], workers: number[], tasks: number[]): Row[] {
  const columnOf = positionsOf(tasks)
  const keepsPositions = tasks.every((task, column) => task === column)
  return workers.map((worker) => {
    const row = rows[worker]
    const keepsAll = keepsPositions && !(row.tasks[row.tasks.length - 1] >= tasks.length)
    return keepsAll ? row : keepColumns(row, columnOf, tasks.length)
  })
}

/** The pairs between some workers and some tasks, with the tasks as rows. */
export function rowsByTask(rows: Row[], workers: number[], tasks: number[]): Row[] {
  const rowOf = positionsOf(tasks)
  const sizes = new Int32Array(tasks.length)
  for (const worker of workers) countTasks(rows[worker].tasks, rowOf, sizes)
  const turned = Array.from(sizes, (size) => blankRow(size, workers.length))
  const filled = new Int32Array(tasks.length)
  workers.forEach((worker, column) => {
    const { tasks: able, values } = rows[worker]
    for (let at = 0; at < able.length; at++) {
      const row = rowOf[able[at]]
      if (row < 0) continue
      if (sizes[row] < workers.length) turned[row].tasks[filled[row]] = column
      turned[row].values[filled[row]++] = values[at]
    }
  })
  return turned
}

/** Adds a last column that takes any number of units at no cost, and so never has a price. */
export function withIdleColumn(network: Network): Network {
  const idle = network.capacities.length
  return {
    ...network,
    capacities: appended(network.capacities, sum(network.needs) + 1),
    columnOnce: Uint8Array.of(...network.columnOnce, 0),
    scale: withZeroCost(network.scale),
    rows: network.rows.map(({ tasks, values }) => {
      const row = blankRow(tasks.length + 1, idle + 1)
      if (tasks.length < idle) row.tasks.fill(idle).set(tasks)
      row.values.set(values)
      return row
    })
  }
}

/** The capacity that stays unused when every row is placed. */
export function slackOf({ needs, capacities }: Sides): number {
  return sum(capacities) - sum(needs)
}

/**
 * Adds a last row that takes the slack at no cost. Every column then ends up full, so the solving
 * may start from any prices; otherwise a column left with room would have to be back at price 0.
 */
export function withSlackRow(network: Network): Network {
  const slack = slackOf(network)
  if (slack === 0) return network
  const columnCount = network.capacities.length
  return {
    ...network,
    needs: appended(network.needs, slack),
    rowOnce: Uint8Array.of(...network.rowOnce, 0),
    scale: withZeroCost(network.scale),
    rows: [...network.rows, blankRow(columnCount, columnCount)]
  }
}

export function sum(counts: Float64Array): number {
  return counts.reduce((a, b) => a + b, 0)
}

function appended(counts: Float64Array, count: number): Float64Array {
  return Float64Array.of(...counts, count)
}

function withZeroCost(scale: Scale): Scale {
  return { ...scale, lowest: Math.min(scale.lowest, 0), highest: Math.max(scale.highest, 0) }
}

/** A full row's columns are shared and already right; those of any other are left to fill in. */
function blankRow(size: number, columnCount: number): Row {
  return {
    tasks: size === columnCount ? firstPositions(size) : new Uint16Array(size),
    values: new Float64Array(size)
  }
}

/** For each task, its place in the list, or −1. */
function positionsOf(tasks: number[]): Int32Array {
  const positions = new Int32Array(LIMITS.side).fill(-1)
  tasks.forEach((task, position) => (positions[task] = position))
  return positions
}

function countTasks(able: Uint16Array, rowOf: Int32Array, sizes: Int32Array): void {
  for (let at = 0; at < able.length; at++) if (rowOf[able[at]] >= 0) sizes[rowOf[able[at]]]++
}

function keepColumns({ tasks, values }: Row, columnOf: Int32Array, columnCount: number): Row {
  let size = 0
  for (let at = 0; at < tasks.length; at++) if (columnOf[tasks[at]] >= 0) size++
  const kept = blankRow(size, columnCount)
  for (let at = 0, to = 0; to < size; at++) {
    if (columnOf[tasks[at]] < 0) continue
    if (size < columnCount) kept.tasks[to] = columnOf[tasks[at]]
    kept.values[to++] = values[at]
  }
  return kept
}
