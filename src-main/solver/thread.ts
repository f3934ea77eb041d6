// The thread that solves and checks.
import type { Planned, TriedMove } from '@shared/ipc/ipc'
import type { Inputs, Pin } from '@shared/problem/problem'
import type { Solution } from '@shared/proof/proof'
import type { HandMove } from '@shared/shift/hand-move'
import type { Alternative, Plan } from '@shared/shift/plan'
import type { RuleCost } from '@shared/words/rule-cost'
import { serve } from '../threads/serve'
import { passingOn, type Sofar } from './best-so-far'
import { comparisonsOf, hasComparisons } from './explain/comparisons'
import { cover } from './explain/questions'
import { tryMove } from './explain/try-move'
import { whyNot } from './explain/why-not'
import { makePlan, recheck } from './make-plan'
import { ruleCost } from './rule-cost'
import { loadHighs, prepareFor } from './rules/highs'

export interface Problem {
  inputs: Inputs
  /** A published plan of these inputs, which is checked again instead of solved again. */
  stored?: Solution
}

/** The plan that a question is about. */
export interface Question {
  inputs: Inputs
  plan: Plan
}

const jobs = {
  prepare: (): Promise<void> => loadHighs(),

  async solve(
    { inputs, stored }: Problem,
    report: (share: number) => void,
    tell: (sofar: Sofar) => void
  ): Promise<Planned> {
    const passOn = passingOn(tell)
    const onProgress = (share: number, best?: () => Plan): void =>
      best ? passOn(best) : report(share)
    if (!stored) await prepareFor(inputs)
    const plan = stored ? recheck(inputs, stored) : makePlan(inputs, { onProgress }).plan
    if (!hasComparisons(inputs)) return { plan, pinning: null, replan: null }
    tell({ plan, isFinal: true })
    await prepareFor(inputs)
    return { plan, ...comparisonsOf(inputs, plan) }
  },

  /** Without what only the Today screen shows. */
  async plan({ inputs, stored, work }: Problem & { work?: number }): Promise<Plan> {
    if (stored) return recheck(inputs, stored)
    await prepareFor(inputs)
    return makePlan(inputs, { work }).plan
  },

  recheck: ({ inputs, stored }: Required<Problem>): Plan => recheck(inputs, stored),

  async ruleCost({ inputs, plan, rule }: Question & { rule: number }): Promise<RuleCost> {
    await prepareFor(inputs)
    return ruleCost(inputs, plan, rule)
  },

  async cover({ inputs, plan, worker }: Question & { worker: number }): Promise<Alternative> {
    await prepareFor(inputs)
    return cover(inputs, plan, worker)
  },

  async tryMove({
    inputs,
    plan,
    move,
    isRepair
  }: Question & { move: HandMove; isRepair: boolean }): Promise<TriedMove> {
    await prepareFor(inputs)
    return tryMove(inputs, plan, move, isRepair)
  },

  async whyNot({
    inputs,
    plan,
    pair
  }: Question & { pair: Pin }): Promise<ReturnType<typeof whyNot>> {
    await prepareFor(inputs)
    return whyNot(inputs, plan, pair)
  }
}

export type SolverJobs = typeof jobs
serve(jobs)
