// Sends proofs through the checkers that Coq has extracted.
import { isOver } from '@shared/problem/periods'
import { isRuled, needsCases, type Problem } from '@shared/problem/problem'
import { withWorkToShare } from '@shared/problem/rules/even'
import { makeProgram } from '@shared/proof/cases/make-program'
import type { Solution } from '@shared/proof/proof'
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { casesForms, programJob } from './cases-form'
import { textOf, type Form } from './form'
import { dayForm, planForm, pricesForm, rosterForm, shiftForm, tableForm } from './problem-form'

const CHECKER = fileURLToPath(new URL('../out/checker', import.meta.url))

/**
 * `best`: the plan is valid, and none is better. `bounded`: it is valid, and none is better than the proof's
 * bounds. Where periods are past, `bounded` says only that the cases hold for our checker's program.
 */
export type Finding = 'best' | 'bounded' | 'refused'

/** The last one decides, unless another refuses, or there is none. */
function jobsFor(stated: Problem, { assignments, proof }: Solution): Form[] {
  const problem = withWorkToShare(stated)
  const { decimals } = proof
  if (proof.kind !== 'cases') {
    // The theorem on prices is about the aims of one plain period.
    if (needsCases(problem)) return []
    const prices = pricesForm(problem, proof)
    return isRuled(problem)
      ? [['priced-shift', shiftForm(problem, decimals), rosterForm(problem, assignments), prices]]
      : [
          [
            'prices',
            tableForm(problem, decimals),
            dayForm(problem, decimals),
            planForm(assignments),
            prices
          ]
        ]
  }
  const program = makeProgram(problem, decimals)
  if (isOver(problem)) return [programJob(program, proof)]
  const whole = ['shift', shiftForm(problem, decimals, program), rosterForm(problem, assignments)]
  return [programJob(program, proof), [...whole, ...casesForms(problem, program, proof)]]
}

/** Gives a line for each. */
export function runJobs(jobs: Form[]): string[] {
  const input = jobs.map((job) => `${textOf(job)}\n`).join('')
  // Coq's lists and sums are not tail-recursive.
  const command = ['-c', 'ulimit -s "$(ulimit -Hs)"; exec "$0"', CHECKER]
  return execFileSync('sh', command, { input, encoding: 'utf8' }).trim().split('\n')
}

export function provedFindings(claims: { problem: Problem; solution: Solution }[]): Finding[] {
  const jobs = claims.map(({ problem, solution }) => jobsFor(problem, solution))
  const lines = runJobs(jobs.flat()) as Finding[]
  return jobs.map(({ length }) => {
    const own = lines.splice(0, length)
    return length === 0 || own.includes('refused') ? 'refused' : own[length - 1]
  })
}
