// The most places that some people can fill: a maximum flow by augmenting paths. People may be there
// only in part, which is how the search finds the tasks that a rota in fractions leaves short.

export interface Staff {
  /** For each task, those who can do it. */
  able: number[][]
  /** For each worker, how many places they may take in all, and of one task. */
  room: ArrayLike<number>
  each: ArrayLike<number>
}

export interface Matched {
  /** By task. */
  filled: number[]
  /** The tasks on which one more able person would fill a place. Together they are short by all that is. */
  wanted: number[]
}

const TINY = 1e-9

/** A task that is filled stays filled, so those late in `order` are the ones left short. */
export function matched(
  { able, room, each }: Staff,
  places: number[],
  order = [...places.keys()]
): Matched {
  const held: Map<number, number>[] = []
  const left = Float64Array.from(room)
  const filled = places.map(() => 0)
  // No path from one of these reaches anyone with room, and none ever will.
  const wanted = new Set<number>()
  const share = (worker: number, task: number): number => held[worker]?.get(task) ?? 0
  const give = (worker: number, task: number, amount: number): unknown =>
    (held[worker] ??= new Map()).set(task, share(worker, task) + amount)

  function augment(start: number): boolean {
    /** How each task was reached: this worker would leave it for that other task. */
    const reached = new Map<number, { worker: number; to: number; most: number }>([
      [start, { worker: -1, to: -1, most: places[start] - filled[start] }]
    ])
    for (const [task, { most }] of reached)
      for (const worker of able[task]) {
        const more = Math.min(most, each[worker] - share(worker, task))
        if (more <= TINY) continue
        if (left[worker] > TINY) {
          const amount = Math.min(more, left[worker])
          left[worker] -= amount
          filled[start] += amount
          give(worker, task, amount)
          for (let from = task; from !== start; from = reached.get(from)!.to) {
            const step = reached.get(from)!
            give(step.worker, from, -amount)
            give(step.worker, step.to, amount)
          }
          return true
        }
        for (const [other, own] of held[worker] ?? [])
          if (own > TINY && !reached.has(other) && !wanted.has(other))
            reached.set(other, { worker, to: task, most: Math.min(more, own) })
      }
    for (const task of reached.keys()) wanted.add(task)
    return false
  }

  for (const task of order) while (places[task] - filled[task] > TINY && augment(task));
  return { filled, wanted: [...wanted] }
}
