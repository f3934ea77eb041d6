// Turns a small table into a maximum-weight matching for the primal-dual method, or says why not.
import { largestSolvable, toUnits } from '../base/decimal'
import { isRanked, isRuled, PLAIN_DAY, samePair, type Problem } from '../problem/problem'
import { cellOf } from '../problem/row'
import { primalDual, type Step, type Weights } from './primal-dual'

const LESSON_SIZE = 14

export interface Lesson {
  applies: true
  /** Positions in the table. One with a capacity or places of n is here n times. */
  workers: number[]
  tasks: number[]
  /** In units: a pair's weight is `shift` less its cost, or `shift` plus its score. */
  shift: number
  weights: Weights
  steps: Step[]
}

export function makeLesson(
  problem: Problem,
  decimals: number
): Lesson | { applies: false; reason: string } {
  const { rows, settings } = problem
  const { absent, bars, pins, recent } = problem.day ?? PLAIN_DAY
  if (isRuled(problem)) {
    const reason = 'The steps show a method that knows nothing of rules or periods.'
    return { applies: false, reason }
  }
  if (isRanked(problem) || pins.length + recent.length > 0) {
    const reason = 'The steps are drawn for a plan without pins, priorities, fairness or a repair.'
    return { applies: false, reason }
  }
  const capacities = problem.workers.map((worker, at) =>
    absent.includes(at) ? 0 : worker.capacity
  )
  const places = problem.tasks.map((task) => task.places)
  if ([capacities, places].some((counts) => counts.reduce((a, b) => a + b, 0) > LESSON_SIZE)) {
    const reason = `The steps are drawn for tables of up to ${LESSON_SIZE} workers and ${LESSON_SIZE} places, counting a worker once for each place they may take. This table is larger.`
    return { applies: false, reason }
  }
  const [workers, tasks] = [capacities, places].map((counts) =>
    counts.flatMap((count, position) => new Array<number>(count).fill(position))
  )
  const sign = settings.goal === 'score' ? 1 : -1
  const gains = workers.map((worker) =>
    tasks.map((task) => {
      const cell = cellOf(rows[worker], task)
      return cell === null || bars.some((bar) => samePair(bar, { worker, task }))
        ? null
        : toUnits(sign * cell, decimals)
    })
  )
  const ceiling = largestSolvable(Math.min(problem.workers.length, problem.tasks.length))
  if (gains.flat().some((gain) => Math.abs(gain ?? 0) > ceiling))
    return {
      applies: false,
      reason: 'The steps cannot be drawn with so large a number in the table.'
    }
  const couldRepeat = gains.some((row, i) =>
    row.some((gain, j) => gain !== null && capacities[workers[i]] > 1 && places[tasks[j]] > 1)
  )
  if (couldRepeat && !settings.repeats) {
    const reason =
      'The steps pair one worker with one place. Here someone who may take several places can do a task that has several, and the drawing could put them on it twice.'
    return { applies: false, reason }
  }

  const shifted = (shift: number): Weights =>
    gains.map((row) => row.map((gain) => (gain === null ? null : gain + shift)))
  const fullest = pairsAtEnd(
    primalDual(
      gains.map((row) => row.map((gain) => (gain === null ? null : 1))),
      tasks.length
    )
  )
  for (const shift of settings.fill === 'worthwhile' ? [0] : shiftsToTry(gains, decimals)) {
    const weights = shifted(shift)
    const steps = primalDual(weights, tasks.length)
    if (steps && (settings.fill === 'worthwhile' || pairsAtEnd(steps) === fullest)) {
      return { applies: true, workers, tasks, shift, weights, steps }
    }
  }
  return { applies: false, reason: 'On this table the method takes too many steps to show.' }
}

/**
 * Adding the same to every weight favours fuller plans, and keeps the order of equally full ones.
 * Small round shifts read best, so they come first. The last is sure to give a fullest plan.
 */
function shiftsToTry(gains: Weights, decimals: number): number[] {
  const all = gains.flat().filter((gain) => gain !== null)
  if (all.length === 0) return [0]
  const [low, high] = [Math.min(...all), Math.max(...all)]
  const round = 10 ** Math.max(decimals, Math.floor(Math.log10(high - low + 1)) - 1, 0)
  const least = (times: number): number => Math.max(times * (high - low) - low + 1, 0)
  const tidy = (shift: number): number =>
    round > high - low ? shift : Math.ceil(shift / round) * round
  return [0, 1, 3, LESSON_SIZE].map((times) => tidy(least(times)))
}

function pairsAtEnd(steps: Step[] | null): number | undefined {
  return steps?.at(-1)?.matched.filter((task) => task >= 0).length
}
