import type { Assignment } from '../proof/proof'

/** One worker's part in the change from one plan to another. */
export interface Move {
  worker: number
  from: number[]
  to: number[]
}

/** By how many places each pair's count differs, for the pairs where it does. */
export function changesBetween(before: Assignment[], after: Assignment[]): Assignment[] {
  const changes = new Map<string, Assignment>()
  for (const [pairs, sign] of [
    [before, -1],
    [after, 1]
  ] as const) {
    for (const { worker, task, count } of pairs) {
      const key = `${worker} ${task}`
      changes.set(key, { worker, task, count: (changes.get(key)?.count ?? 0) + sign * count })
    }
  }
  return [...changes.values()].filter(({ count }) => count !== 0)
}

/** In the order of a chain: after someone leaves a task comes whoever takes it over. */
export function movesBetween(before: Assignment[], after: Assignment[]): Move[] {
  const byWorker = new Map<number, Move>()
  for (const { worker, task, count } of changesBetween(before, after)) {
    const move = byWorker.get(worker) ?? { worker, from: [], to: [] }
    byWorker.set(worker, move)
    move[count < 0 ? 'from' : 'to'].push(task)
  }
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
