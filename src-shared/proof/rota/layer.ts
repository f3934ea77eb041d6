// One day of a worker's graph: where each option leads from each state, and what it costs.
import { groupBy } from '../../base/group-by'
import type { Tracker } from '../../problem/rota/kind'

export interface Layer {
  /** The options that step alike. */
  kinds: number[][]
  /** By option. */
  kindOf: number[]

  /** For each state, where its arcs start. */
  starts: Int32Array
  to: Int32Array
  kind: Uint8Array
  cost: Float64Array | null
  /** How many states the next layer has. */
  width: number
}

interface Morning {
  day: number
  options: number
  /** Of all the trackers, one state after another. */
  states: number[]
  width: number
}

/** With the next day's states. Null if it has more than `most` arcs. */
export function layerOf(
  trackers: Tracker[],
  { day, options, states, width }: Morning,
  most: number
): { layer: Layer; next: number[] } | null {
  const count = trackers.length
  const reading = [...trackers.keys()].filter(
    (at) => trackers[at].first <= day && day <= trackers[at].last
  )
  const lasting = reading.filter((at) => day < trackers[at].last)
  const kinds = [
    ...groupBy(Array(options).keys(), (option) =>
      reading.map((at) => trackers[at].kindOf(day, option)).join()
    ).values()
  ]
  const steps = reading.map((at) => stepsOf(trackers[at], day, kinds))
  // Equal states have equal keys: a number in mixed radix while that is exact, and otherwise a text.
  let product = 1
  const factors = reading.map((at) =>
    lasting.includes(at) ? (product *= trackers[at].size) / trackers[at].size : 0
  )
  const known = new Map<number | string, number>()
  const starts = new Int32Array(width + 1)
  const room = Math.min(width * kinds.length, Math.ceil(most))
  const [to, kind, cost] = [new Int32Array(room), new Uint8Array(room), new Float64Array(room)]
  const [after, next] = [trackers.map(({ start }) => start), [] as number[]]
  let arcs = 0
  for (let state = 0; state < width; starts[++state] = arcs)
    for (let own = 0; own < kinds.length; own++) {
      let paid = 0
      let number = 0
      for (let at = 0; at < reading.length && paid < Infinity; at++) {
        const step = steps[at](states[state * count + reading[at]])
        paid += step[2 * own + 1]
        number += factors[at] * (after[reading[at]] = step[2 * own] | 0)
      }
      if (paid === Infinity) continue
      if (arcs >= most) return null
      const key = product < 2 ** 53 ? number : lasting.map((at) => after[at]).join()
      let target = known.get(key)
      if (target === undefined) {
        known.set(key, (target = known.size))
        for (let at = 0; at < count; at++) next.push(after[at])
      }
      to[arcs] = target
      kind[arcs] = own
      cost[arcs++] = paid
    }
  const layer = {
    ...{ kinds, starts, to: to.slice(0, arcs), kind: kind.slice(0, arcs), width: known.size },
    kindOf: Array.from({ length: options }, (_, option) =>
      kinds.findIndex((own) => own.includes(option))
    ),
    cost: cost.some((paid) => paid > 0) ? cost.slice(0, arcs) : null
  }
  return { layer, next }
}

/** For a state, the next one and the cost for each kind in turn. Each is worked out once. */
function stepsOf(
  { step }: Tracker,
  day: number,
  kinds: number[][]
): (state: number) => Float64Array {
  const known: Float64Array[] = []
  const stepsFrom = (state: number): number[] =>
    kinds.flatMap(([option]) => {
      const paid = { cost: 0 }
      return [step(state, day, option, paid), paid.cost]
    })
  return (state) => (known[state] ??= Float64Array.from(stepsFrom(state)))
}
