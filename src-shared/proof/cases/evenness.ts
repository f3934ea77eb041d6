// The two aims of an `even` rule. Each load is first scaled to a full share, so that a half-timer's
// 100 minutes count as 200, and is then measured in whole steps.
import { Refusal } from '../../base/refusal'
import { isOver } from '../../problem/periods'
import type { Assignment, Problem } from '../../problem/problem'
import { allowanceOf, loadOfPair, loadsOf, loadUnits } from '../../problem/rules/load'
import type { Even } from '../../problem/rules/schema'
import type { Builder } from './builder'
import { commonDivisor, type Evenness } from './program'

export function evennessOf(build: Builder, { load, within, share }: Even): Evenness {
  const { problem, pairs, upper, problems } = build
  const loadOf = loadOfPair(load, problem)
  const loads = pairs.map(loadOf)
  const able = new Set(
    pairs.flatMap(({ worker, period }) => (isOver(problem, period) ? [] : worker))
  )
  const given = problem.workers.map((worker) => share && allowanceOf(worker, share))
  const largest =
    Math.max(0, ...given.map((amount, at) => (able.has(at) && amount ? loadUnits(amount) : 0))) || 1
  const amounts = given.map((amount, at) =>
    !able.has(at) ? 0 : amount === undefined ? largest : loadUnits(amount)
  )
  const common = commonDivisor(amounts) || 1
  const shares = amounts.map((amount) => amount / common)
  const full = Math.max(1, ...shares)
  const divisor = commonDivisor(loads) || 1
  const step = shares.every((own) => own === 0 || own === full)
    ? divisor
    : commonDivisor([divisor, loadUnits(1)])

  const offered = problem.workers.map(() => 0)
  pairs.forEach(({ worker }, at) => (offered[worker] += (upper[at] * loads[at]) / step))
  if (offered.some((sum) => sum * full * Math.max(full, step) > 2 ** 50))
    throw new Refusal(
      'The loads or shares are too large, or have too many digits, to share evenly.'
    )
  const most = Math.max(
    0,
    ...shares.map((own, at) => (own ? Math.ceil((offered[at] * full) / own) : 0))
  )
  if (!within) return { load, shares, full, step, enough: [0, most], most }

  // The fair load: all places, each at its least load, shared out in proportion.
  let work = 0n
  problems.forEach((priced, period) =>
    build.ofTask[period].forEach((own, task) => {
      const least = Math.min(...own.map((one) => loads[one]))
      const possible = own.reduce((sum, one) => sum + upper[one], 0)
      if (possible > 0)
        work += BigInt(least) * BigInt(Math.min(possible, priced.problem.tasks[task].places))
    })
  )
  const all = BigInt(shares.reduce((sum, own) => sum + own, 0) || 1)
  const [fair, slack, per] = [
    work * BigInt(full),
    BigInt(loadUnits(within)) * all,
    all * BigInt(step)
  ]
  const ends = [(fair + slack) / per, fair > slack ? (fair - slack + per - 1n) / per : 0n]
  const [heaviest, lightest] = ends.map((end) => Math.min(Number(end), most))
  return { load, shares, full, step, enough: [heaviest, lightest], most }
}

/** In units of load, scaled to a full share: as they are, and as far as they count. */
export function extremesOf(
  { load, shares, full, step, enough }: Evenness,
  problem: Problem,
  plan: Assignment[]
): Record<'actual' | 'counted', { heaviest: number; lightest: number }> {
  const scaled = loadsOf(load, problem, plan).flatMap((own, at) =>
    shares[at] > 0 ? ((own / step) * full) / shares[at] : []
  )
  const [high, low] =
    scaled.length > 0 ? [Math.ceil(Math.max(...scaled)), Math.floor(Math.min(...scaled))] : [0, 0]
  return {
    actual: { heaviest: step * high, lightest: step * low },
    counted: {
      heaviest: step * Math.max(high, enough[0]),
      lightest: step * Math.min(low, enough[1])
    }
  }
}
