// RANKING's random draws. They depend on the seed alone, so a stored run can be replayed. Changing
// this file would change what stored logs replay to.

/** The draw Y of a worker's best copy, once `taken` copies are in use. */
export type Draws = (worker: number, taken: number) => number

/**
 * A capacity of b is b copies with a uniform draw each, and the least free one always wins. So only
 * their order statistics matter, which are made one by one, however large b is.
 */
export function seededDraws(seed: number, capacities: number[]): Draws {
  const made = capacities.map((): number[] => [])
  return (worker, taken) => {
    const own = made[worker]
    while (own.length <= taken) {
      const uniform = (mix(mix(mix(seed) + worker) + own.length) + 0.5) / 2 ** 32
      own.push(1 - (1 - (own.at(-1) ?? 0)) * uniform ** (1 / (capacities[worker] - own.length)))
    }
    return own[taken]
  }
}

/** MurmurHash3's 32-bit finaliser, after a step of a Weyl sequence. */
function mix(value: number): number {
  let bits = (value + 0x9e3779b9) | 0
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return (bits ^ (bits >>> 16)) >>> 0
}
