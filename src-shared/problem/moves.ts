import { ofPeriod } from './periods'
import type { Assignment } from './problem'

/** One worker's part in the change from one plan to another, in one period. */
export interface Move {
  worker: number
  from: number[]
  to: number[]
  /** Exactly where the plans have periods. */
  period?: number
}

/** By how many places each pair's count differs, for the pairs and periods where it does. */
export function changesBetween(before: Assignment[], after: Assignment[]): Assignment[] {
  const changes = new Map<string, Assignment>()
  for (const [pairs, sign] of [
    [before, -1],
    [after, 1]
  ] as const) {
    for (const { worker, task, count, period } of pairs) {
      const key = `${worker} ${task} ${period}`
      const sum = (changes.get(key)?.count ?? 0) + sign * count
      changes.set(key, { worker, task, count: sum, ...(period !== undefined && { period }) })
    }
  }
  return [...changes.values()].filter(({ count }) => count !== 0)
}

/**
 * Period by period. A pair that names none holds in all of them, and `periods` says how many there
 * are, in case the last ones have no pair of their own.
 */
export function movesBetween(before: Assignment[], after: Assignment[], periods = 0): Move[] {
  const length = [...before, ...after].reduce(
    (most, { period = -1 }) => Math.max(most, period + 1),
    periods
  )
  if (length === 0) return chainedMoves(before, after)
  return Array.from({ length }, (_, period) =>
    chainedMoves(ofPeriod(before, period), ofPeriod(after, period)).map((move) => ({
      ...move,
      period
    }))
  ).flat()
}

/** A move that is the same in later periods too. */
export interface JoinedMove extends Move {
  alsoIn?: number[]
}

export function joinedMoves(moves: Move[]): JoinedMove[] {
  const joined = new Map<string, JoinedMove>()
  for (const move of moves) {
    const key = [move.worker, move.from, move.to].join(' ')
    const first = joined.get(key)
    joined.set(key, first ? { ...first, alsoIn: [...(first.alsoIn ?? []), move.period!] } : move)
  }
  return [...joined.values()]
}

export function peopleMoved(moves: Move[]): number {
  return new Set(moves.map(({ worker }) => worker)).size
}

/** In the order of a chain: after someone leaves a task comes whoever takes it over. */
function chainedMoves(before: Assignment[], after: Assignment[]): Move[] {
  const byWorker = new Map<number, Move>()
  for (const { worker, task, count } of changesBetween(before, after)) {
    const move = byWorker.get(worker) ?? { worker, from: [], to: [] }
    byWorker.set(worker, move)
    move[count < 0 ? 'from' : 'to'].push(task)
  }
  for (const { from, to } of byWorker.values())
    for (const tasks of [from, to]) tasks.sort((a, b) => a - b)
  const left = new Set([...byWorker.values()].sort((a, b) => a.to.length - b.to.length))
  const takers = new Map<number, Move[]>()
  for (const move of left)
    for (const task of move.to) takers.set(task, [...(takers.get(task) ?? []), move])
  const chained: Move[] = []
  for (const start of left) {
    for (
      let move: Move | undefined = start;
      move;
      move = move.from.flatMap((task) => takers.get(task) ?? []).find((next) => left.has(next))
    ) {
      left.delete(move)
      chained.push(move)
    }
  }
  return chained
}
