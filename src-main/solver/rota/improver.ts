// The ways to a better rota from the best so far: annealing, and solving some of the people or days again.
import { shuffled } from '../search/random'
import type { Roster } from '@shared/problem/rota/frame'
import { RotaAnnealer } from './anneal'
import { diveForRota } from './dive'
import { RotaModel } from './model'
import { Pricing } from './pricing'
import { RotaStanding, type Rostering } from './standing'

export interface RotaKeeper {
  best(): Rostering
  offer(roster: Roster): void
  hasTime(): boolean
  random(): number
}

/** How large its next try is, and the work and the gains of its recent ones. */
interface Way {
  size: number
  used: number
  gained: number
}

export class RotaImprover {
  private readonly parts: Record<'people' | 'days' | 'moves', Way> = {
    people: { size: 4, used: 0, gained: 1 },
    days: { size: 5, used: 0, gained: 1 },
    moves: { size: 200, used: 0, gained: 1 }
  }

  constructor(
    private readonly model: RotaModel,
    private readonly keeper: RotaKeeper
  ) {}

  /** For ever. The way that has lately gained the most for its work gets the most of it. */
  *improve(): Generator<void> {
    const { parts, keeper, model } = this
    const ways = Object.values(parts).map((way) => ({ way, turns: 0 }))
    const worthOf = ({ used, gained }: Way): number => gained / (used + 1e5)
    for (let next = ways[2]; ; next = ways.reduce((a, b) => (b.turns < a.turns ? b : a))) {
      const { way } = next
      let [used, gained] = [0, 0]
      // Between its steps, others work and find rotas too.
      const steps = way === parts.moves ? this.anneal(way) : this.solvePart(way)
      try {
        for (let isDone = false; !isDone; yield) {
          const [units, { cost }] = [model.work.units, keeper.best()]
          isDone = steps.next().done === true
          used += model.work.units - units + 50
          gained += cost - keeper.best().cost
        }
      } finally {
        steps.return(undefined)
      }
      way.used = 0.7 * way.used + used
      way.gained = 0.7 * way.gained + Math.min(gained / (keeper.best().cost + 1), 0.05)
      const most = Math.max(...ways.map((one) => worthOf(one.way)))
      const share =
        keeper.best().cost > model.ceiling && way !== parts.moves
          ? 0.05
          : Math.max(worthOf(way) / most, 0.2)
      next.turns += used / share
    }
  }

  /** `size` is in moves for each person and day. Each run is longer than the last. */
  private *anneal(way: Way): Generator<void> {
    const { model, keeper } = this
    const { roster } = keeper.best()
    const moves = way.size * Math.min(roster.length * model.frame.dates.length, 4000)
    const hot = model.lightest * 0.6 * 12 ** keeper.random()
    way.size = Math.min(1.5 * way.size, 4000)
    for (const found of new RotaAnnealer(model, roster, keeper.random).cool(
      moves,
      hot,
      0.2 * model.lightest
    )) {
      if (found) keeper.offer(found)
      yield
    }
  }

  private *solvePart(part: Way): Generator<void> {
    const { model, parts, keeper } = this
    const { program } = model
    const { roster, cost } = keeper.best()
    const [people, days] = [roster.length, model.frame.dates.length]

    const size = Math.round(part.size * (0.8 + 0.4 * keeper.random()))
    const free = shuffled([...roster.keys()], keeper.random).slice(
      0,
      part === parts.people ? size : Math.max(40, 4 * size)
    )
    const length = part === parts.days ? Math.min(size, days) : days
    const from = Math.min(
      Math.max(Math.floor(keeper.random() * (days - length + 5)) - 2, 0),
      days - length
    )
    const box = {
      lower:
        keeper.random() < 0.5 ? new RotaStanding(model, roster).lowerAsMissed : [...program.lower],
      upper: program.upper
    }
    for (const worker of free)
      roster[worker].forEach(
        (option, day) =>
          (day < from || day >= from + length) && (box.lower[program.cell(worker, day, option)] = 1)
      )

    const pricing = new Pricing(model, free, roster, keeper.hasTime, keeper.offer)
    let isTight: boolean
    try {
      pricing.mix.add(
        free.map((worker) => ({ worker, options: roster[worker] })),
        box
      )
      const enough = (): number => Math.min(cost, keeper.best().cost) + 1
      const first = pricing.solve(box, enough(), undefined, { gap: 0.3, rounds: 40 })
      isTight = first.bound >= cost
      yield
      if (!isTight || keeper.random() < 0.3)
        yield* diveForRota(
          { program, pricing, enough, random: keeper.random, pace: 0.08, retries: 4 },
          box,
          first
        )
    } finally {
      pricing.dispose()
    }
    // A part that could not be better was too small, and one whose dive failed too large.
    const gained = keeper.best().cost < cost
    part.size = Math.min(
      Math.max(part.size * (isTight ? 1.08 : gained ? 1 : 0.95), 2),
      part === parts.people ? people : days
    )
  }
}
