// The thread that solves and checks.
import type { Planned } from '@shared/ipc'
import { onDay, type Pair } from '@shared/model/day'
import { pastPairs } from '@shared/model/past-periods'
import type { Alternative, Plan } from '@shared/model/plan'
import type { Inputs } from '@shared/model/table'
import type { Solution } from '@shared/proof/proof'
import type { RuleCost } from '@shared/words/rule-cost'
import { serve } from '../threads/serve'
import { makePlan, recheck } from './make-plan'
import { ruleCost } from './rule-cost'
import { prepareFor } from './rules/highs'
import { alternative, cover, whyNot } from './explain/questions'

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
  async solve({ inputs, stored }: Problem, onProgress: (share: number) => void): Promise<Planned> {
    await prepareFor(inputs)
    const plan = stored ? recheck(inputs, stored) : makePlan(inputs, { onProgress }).plan
    const { pins = [], keep = null } = inputs.day ?? {}
    const afresh = onDay(inputs, { keep: pastPairs(keep, inputs.day?.over) })
    const replan = keep && alternative(afresh, keep)
    // A pin that is in the published plan would be kept anyway, and so would seem to cost nothing.
    const pinning =
      pins.length > 0
        ? {
            pinned: (replan ?? plan).proven,
            free: makePlan(onDay(afresh, { pins: [] })).plan.proven
          }
        : null
    return { plan, pinning, replan }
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

  async whyNot({
    inputs,
    plan,
    pair
  }: Question & { pair: Pair }): Promise<ReturnType<typeof whyNot>> {
    await prepareFor(inputs)
    return whyNot(inputs, plan, pair)
  }
}

export type SolverJobs = typeof jobs
serve(jobs)
