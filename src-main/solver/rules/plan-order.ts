import type { Assignment, Problem } from '@shared/problem/problem'
import { aimsInOrder, compareAims } from '@shared/proof/cases/aim-values'
import { makeProgram, periodProblems } from '@shared/proof/cases/make-program'

/** Compares valid plans of a shift with rules. Below 0 if the first is better. */
export function planOrder(
  problem: Problem,
  decimals: number
): (a: Assignment[], b: Assignment[]) => number {
  const [program, problems] = [makeProgram(problem, decimals), periodProblems(problem, decimals)]
  const aimsOf = (plan: Assignment[]): number[] => aimsInOrder(problem, program, problems, plan)
  return (a, b) => compareAims(aimsOf(a), aimsOf(b))
}
