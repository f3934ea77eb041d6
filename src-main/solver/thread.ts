// The thread that solves and checks.
import type { Plan } from '@shared/model/plan'
import type { Inputs } from '@shared/model/table'
import { serve } from '../threads/serve'
import { makePlan } from './make-plan'

const jobs = {
  solve: (inputs: Inputs, onProgress: (share: number) => void): Plan =>
    makePlan(inputs, onProgress).plan
}

export type SolverJobs = typeof jobs
serve(jobs)
