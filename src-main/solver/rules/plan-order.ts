import type { Assignment, Inputs } from '@shared/problem/problem'
import { aimsInOrder, compareAims } from '@shared/proof/cases/aim-values'
import { makeProgram, periodProblems } from '@shared/proof/cases/make-program'

/** Compares valid plans of a shift with rules. Below 0 if the first is better. */
export function planOrder(
  inputs: Inputs,
  decimals: number
): (a: Assignment[], b: Assignment[]) => number {
  const [program, problems] = [makeProgram(inputs, decimals), periodProblems(inputs, decimals)]
  const aimsOf = (plan: Assignment[]): number[] => aimsInOrder(inputs, program, problems, plan)
  return (a, b) => compareAims(aimsOf(a), aimsOf(b))
}
