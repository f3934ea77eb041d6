// A greedy start. While all prices are 0, a path of pairs at the table's lowest cost is a shortest
// path without any search. Paths of one and of three pairs place nearly every row of a table of
// ratings or ticks. On other tables this soon stops trying.
import { cellOf, type Row } from '@shared/problem/row'
import { costOf } from '../scale'
import { Flow, NO_LINK } from './flow'
import type { Network } from './network'

export function takeLowestPairs(network: Network): Flow {
  const flow = new Flow(network)
  const { rows, needs } = network
  const missed: number[] = []
  for (let row = 0; row < rows.length; row++) {
    takeFreeColumns(network, flow, row)
    if (flow.open[row] > 0 && missed.push(row) > 8 + row / 2) return flow
  }
  if (missed.length > Math.sqrt(rows.length)) return flow
  const roomy: number[] = []
  for (let column = 0; column < flow.room.length && roomy.length < 64; column++)
    if (flow.room[column] > 0) roomy.push(column)
  for (const row of missed) if (needs[row] === 1) swapIn(network, flow, row, roomy)
  return flow
}

function takeFreeColumns({ rows, scale }: Network, flow: Flow, row: number): void {
  const { tasks: columns, values: cells } = rows[row]
  const { room, open } = flow
  const { factor, lowest } = scale
  // From the diagonal, which is where a constant table's plan then lies.
  const diagonal = row % columns.length
  for (let half = 0; half < 2; half++) {
    const end = half === 0 ? columns.length : diagonal
    for (let at = half === 0 ? diagonal : 0; at < end && open[row] > 0; at++) {
      at = nextFree(lowest + 1, rows[row], factor, room, at, end)
      if (at < end && costOf(cells[at], factor) === lowest) flow.take(row, columns[at], lowest)
    }
  }
}

/** Kept small and free of calls, since a table of ratings is solved before much is compiled. */
function nextFree(
  cutoff: number,
  { tasks: columns, values: cells }: Row,
  factor: number,
  room: Float64Array,
  from: number,
  end: number
): number {
  let at = from
  while (at < end && (room[columns[at]] === 0 || factor * cells[at] >= cutoff)) at++
  return at
}

/** Gives the row a full column whose holder can move to one with room. */
function swapIn({ rows, scale }: Network, flow: Flow, row: number, roomy: number[]): void {
  const isLowest = (cell: number | null): boolean =>
    cell !== null && costOf(cell, scale.factor) === scale.lowest
  const { tasks: columns, values: cells } = rows[row]
  for (let at = 0; at < columns.length; at++) {
    const link = flow.firstLinks[columns[at]]
    if (link === NO_LINK || !isLowest(cells[at])) continue
    const holder = flow.linkRows[link]
    const free = roomy.find(
      (to) =>
        flow.room[to] > 0 && !flow.isSaturated(holder, to) && isLowest(cellOf(rows[holder], to))
    )
    if (free === undefined) continue
    flow.release(link, 1)
    flow.use(holder, free, scale.lowest, 1)
    flow.use(row, columns[at], scale.lowest, 1)
    return
  }
}
