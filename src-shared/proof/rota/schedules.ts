// All the schedules that some trackers allow, as a graph with a layer of states for each day. One
// worker's best answer to some prices is a shortest path through it.
import { layerOf, type Layer } from './layer'

import { Frame } from '../../problem/rota/frame'
import type { Tracker } from '../../problem/rota/kind'

export interface Cheapest {
  /** Infinite if there is none. */
  cost: number
  options: number[]
}

export class Schedules {
  /** How many arcs the last search looked at. */
  steps = 0

  private constructor(
    private readonly layers: Layer[],
    readonly arcs: number
  ) {}

  /** Null if there are more than `most` arcs. */
  static of(trackers: Tracker[], days: number, options: number, most: number): Schedules | null {
    const layers: Layer[] = []
    let [states, width, arcs] = [trackers.map(({ start }) => start), 1, 0]
    for (let day = 0; day < days; day++) {
      const made = layerOf(trackers, { day, options, states, width }, most - arcs)
      if (!made) return null
      layers.push(made.layer)
      ;[states, width, arcs] = [made.next, made.layer.width, arcs + made.layer.to.length]
    }
    return new Schedules(layers, arcs)
  }

  /** For the search: goes on along `options` from a day whose state and sum are set. Gives the last sum. */
  follow(
    { options, states, paid }: { options: number[]; states: Int32Array; paid: Float64Array },
    from: number
  ): number {
    for (let day = from; day < options.length; day++) {
      const { kindOf, starts, to, kind, cost } = this.layers[day]
      const end = starts[states[day] + 1]
      let arc = starts[states[day]]
      while (arc < end && kind[arc] !== kindOf[options[day]]) arc++
      if (arc === end) return Infinity
      states[day + 1] = to[arc]
      paid[day + 1] = paid[day] + (cost === null ? 0 : cost[arc])
    }
    return paid[options.length]
  }

  /** `prices` has a number for each day and option, and Infinity forbids it. A rule's cost counts `scale` times. */
  cheapest(prices: Float64Array, scale: number): Cheapest {
    const { layers } = this
    const options = prices.length / layers.length
    const { distance, from, via } = roomFor(layers.reduce((sum, { width }) => sum + width, 1))
    const [best, bestOf] = [new Float64Array(options), new Uint8Array(options)]
    let [here, there, steps] = [0, 1, 0]
    distance[0] = 0
    for (let day = 0; day < layers.length; day++) {
      const { kinds, starts, to, kind, cost, width } = layers[day]
      kinds.forEach((own, at) => {
        bestOf[at] = own.reduce((a, b) =>
          prices[day * options + b] < prices[day * options + a] ? b : a
        )
        best[at] = prices[day * options + bestOf[at]]
      })
      distance.fill(Infinity, there, there + width)
      for (let state = 0; state < starts.length - 1; state++) {
        const sofar = distance[here + state]
        if (sofar === Infinity) continue
        const end = starts[state + 1]
        steps += end - starts[state]
        for (let arc = starts[state]; arc < end; arc++) {
          const length = sofar + best[kind[arc]] + (cost === null ? 0 : scale * cost[arc])
          const target = there + to[arc]
          if (length >= distance[target]) continue
          distance[target] = length
          from[target] = here + state
          via[target] = bestOf[kind[arc]]
        }
      }
      steps += width / 2
      ;[here, there] = [there, there + width]
    }
    this.steps = steps
    // No tracker lasts beyond the last day, so all paths end in one state.
    const cost = there > here ? distance[here] : Infinity
    const path: number[] = []
    for (let state = here; cost < Infinity && state > 0; state = from[state])
      path.unshift(via[state])
    return { cost, options: path }
  }
}

let room = { distance: new Float64Array(), from: new Int32Array(), via: new Uint8Array() }

/** One search runs at a time, and all share their arrays. */
function roomFor(states: number): typeof room {
  if (room.via.length < states)
    room = {
      distance: new Float64Array(states),
      from: new Int32Array(states),
      via: new Uint8Array(states)
    }
  return room
}

/** Workers whose trackers are alike share a graph. */
export class ScheduleStore {
  private readonly known = new Map<string, { graph: Schedules | null; most: number }>()
  /** Of all that it has built or tried. */
  arcs = 0

  constructor(private readonly frame: Frame) {}

  of(trackers: Tracker[], most: number): Schedules | null {
    const key = trackers
      .map((tracker) => tracker.key)
      .sort()
      .join()
    let found = this.known.get(key)
    if (!found || (!found.graph && found.most < most)) {
      found = {
        graph: Schedules.of(trackers, this.frame.dates.length, this.frame.options.length, most),
        most
      }
      this.known.set(key, found)
      this.arcs += found.graph?.arcs ?? most
    }
    return found.graph && found.graph.arcs <= most ? found.graph : null
  }
}
