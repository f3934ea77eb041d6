// The thread that solves and checks.
import type { Answers, Planned, WhatIf } from '@shared/ipc/shifts'
import type { Problem } from '@shared/problem/problem'
import type { Solution } from '@shared/proof/proof'
import type { Plan } from '@shared/shift/plan'
import { serve } from '../threads/serve'
import { passingOn, type Sofar } from './best-so-far'
import { comparisonsOf, hasComparisons } from './explain/comparisons'
import { cover } from './explain/questions'
import { tryMove } from './explain/try-move'
import { whyNot } from './explain/why-not'
import { makePlan, recheck } from './make-plan'
import { ruleCost } from './rule-cost'
import { loadHighs, prepareFor } from './search/highs'

export interface SolveJob {
  problem: Problem
  /** A published plan of this problem, which is checked again instead of solved again. */
  stored?: Solution
}

/** The plan that a question is about. */
export interface PlanInQuestion {
  problem: Problem
  plan: Plan
  /** It is not published as it stands. */
  isDraft?: boolean
}

const jobs = {
  prepare: (): Promise<void> => loadHighs(),

  async solve(
    { problem, stored }: SolveJob,
    report: (share: number) => void,
    tell: (sofar: Sofar) => void
  ): Promise<Planned> {
    const passOn = passingOn(tell)
    const onProgress = (share: number, best?: () => Plan): void =>
      best ? passOn(best) : report(share)
    if (!stored) await prepareFor(problem)
    const plan = stored ? recheck(problem, stored) : makePlan(problem, { onProgress }).plan
    if (!hasComparisons(problem)) return { plan, pinning: null, replan: null }
    tell({ plan, isFinal: true })
    await prepareFor(problem)
    return { plan, ...comparisonsOf(problem, plan) }
  },

  /** Without what only the Today screen shows. */
  async plan({ problem, stored, work }: SolveJob & { work?: number }): Promise<Plan> {
    if (stored) return recheck(problem, stored)
    await prepareFor(problem)
    return makePlan(problem, { work }).plan
  },

  recheck: ({ problem, stored }: Required<SolveJob>): Plan => recheck(problem, stored),

  async whatIf({
    problem,
    plan,
    isDraft,
    about
  }: PlanInQuestion & { about: WhatIf }): Promise<Answers[WhatIf['kind']]> {
    await prepareFor(problem)
    if (about.kind === 'cover') return cover(problem, plan, about.worker, isDraft)
    if (about.kind === 'whyNot') return whyNot(problem, plan, about.pair)
    if (about.kind === 'ruleCost') return ruleCost(problem, plan, about.rule)
    return tryMove(problem, plan, about.move, about.isRepair)
  }
}

export type SolverJobs = typeof jobs
serve(jobs)
