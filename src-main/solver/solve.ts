// From a problem to a plan and its proof.
import { Refusal } from '@shared/base/refusal'
import { isRanked, type Assignment, type Problem } from '@shared/problem/problem'
import type { PriceProof, Solution } from '@shared/proof/proof'
import { pinConflict } from '@shared/shift/pins'
import { solveByRule } from './flow/fill-rules'
import type { PlaceOptions } from './flow/place-rows'
import { solveRanked } from './flow/ranked'
import { openProblem } from './open-problem'
import { chooseScale, type Scale } from './scale'
import { usableOnly } from './usable'

/** The assignments are in the order of the workers, and then of the tasks. */
export function solve(problem: Problem, options: PlaceOptions = {}): Solution<PriceProof> {
  const conflict = pinConflict(problem)
  if (conflict) throw new Refusal(conflict)
  const usable = usableOnly(problem)
  return solveAt(problem, usable, chooseScale(usable), options)
}

/** The costs are those of `usable`. The problem decides which kind of proof the checker expects. */
export function solveAt(
  problem: Problem,
  usable: Problem,
  scale: Scale,
  options: PlaceOptions = {}
): Solution<PriceProof> {
  const { day } = usable
  if (!day) return inOrder(solveByRule(usable, scale, options), [])

  const open = openProblem(usable, day, scale)
  const solution = isRanked(problem)
    ? solveRanked(open, day, options)
    : solveByRule(open.problem, open.scale, options)
  return inOrder(
    solution,
    open.pinned.flatMap((own, worker) => [...own].map((task) => ({ worker, task, count: 1 })))
  )
}

/** Adds the pins, and makes one assignment of each pair. */
function inOrder(
  { assignments, proof }: Solution<PriceProof>,
  pins: Assignment[]
): Solution<PriceProof> {
  const merged: Assignment[] = []
  for (const pair of assignments
    .concat(pins)
    .sort((a, b) => a.worker - b.worker || a.task - b.task)) {
    const last = merged[merged.length - 1]
    if (last?.worker === pair.worker && last.task === pair.task) last.count += pair.count
    else merged.push(pair)
  }
  return { assignments: merged, proof }
}
