// A proof by cases, one aim after another. For each, it shows that no plan is as good in the aims
// before and below the bound in this one. The plan must be valid.
import { formatExact, formatUnits, parseExact, sumExact } from '../../base/decimal'
import { Refusal } from '../../base/refusal'
import { isOver, ofPeriod } from '../../problem/periods'
import { onDay, type Problem } from '../../problem/problem'
import { cellOf } from '../../problem/row'
import { loadText } from '../../problem/rules/load'
import { isShort, sumOverPlan } from '../plan-sums'
import { PricedProblem } from '../priced-problem'
import type { Aim, CaseProof, OpenAim, Rounding, Solution, Verdict } from '../proof'
import { roundingOf, roundsSurcharges } from '../rounding'
import { addSums, aimValues } from './aim-values'
import { loadRange } from './bundle'
import { extremesOf } from './evenness'
import { excessOf, narrowed } from './leaf'
import { makeProgram, periodProblems } from './make-program'
import { aimAtMost, finestForCases, PROGRAM_LIMITS, type Program } from './program'
import { caseFault } from './tree'

export function checkCases(problem: Problem, { assignments, proof }: Solution<CaseProof>): Verdict {
  const refuse = (reason: string): Verdict => ({ holds: false, reason })
  const { decimals } = proof
  const program = programOrReason(problem, decimals)
  if (typeof program === 'string') return refuse(program)
  const problems = periodProblems(problem, decimals)
  const byPeriod = problems.map((one, period) => sumOverPlan(one, ofPeriod(assignments, period)))
  const sums = byPeriod.reduce(addSums)
  const values = aimValues(problem, program, assignments, sums)
  const { sign } = problems[0]

  const constraints = [...program.constraints]
  let open: { aim: Aim; bound: number } | undefined
  for (const [at, sum] of program.aims.entries()) {
    const claim = proof.aims.at(at)
    if (claim?.aim !== sum.aim) return refuse(`The proof says nothing of the aim “${sum.aim}”.`)
    const { aim, bound, cases } = claim
    if (!Number.isSafeInteger(bound) || bound > values[aim])
      return refuse(
        `The bound on the aim “${aim}” is no whole number, or the plan itself beats it.`
      )
    const box = { lower: [...program.lower], upper: [...program.upper] }
    const conditions = {
      constraints: [...constraints, aimAtMost(sum, bound - 1)],
      bundles: program.bundles
    }
    const fault = caseFault(box, cases, (leaf) => {
      const excess = excessOf(conditions, box, leaf)
      if (excess === null) return 'a price is negative, too large, or of no constraint'
      return excess > 0n ? null : 'the prices of one case leave room for a better plan'
    })
    if (fault) return refuse(`For the aim “${aim}”, ${fault}.`)
    if (bound < values[aim]) {
      open = claim
      break
    }
    constraints.push(aimAtMost(sum, bound))
  }

  const whole = wholeShift(problem, problems)
  const rounded =
    roundsSurcharges(whole) ||
    program.pairs.some(({ worker, task }) =>
      whole.rounds(sign * cellOf(problem.rows[worker], task)!)
    )
  const rounding = rounded
    ? roundingOf(whole, assignments, sums, { finest: finestForCases, periods: problems.length })
    : undefined
  if (rounding === null) return refuse('The proof rounds the table more than is needed.')

  const loads = program.even && extremesOf(program.even, problem, assignments).actual
  const reach = narrowed(
    program,
    program.aims.map((sum) => aimAtMost(sum, values[sum.aim]))
  )!
  const isWeak = program.bundles.some((bundle) => bundle.loads && !loadRange(bundle, reach))
  const lacks = problems.some((one, at) => !isOver(problem, at) && isShort(one, byPeriod[at]))
  const status = problem.settings.fill === 'all' && lacks ? 'infeasible' : 'optimal'
  return {
    holds: true,
    status,
    filled: sums.filled,
    kept: sums.kept,
    total: formatUnits(BigInt(sign) * sums.total, decimals),
    surcharges: formatUnits(sums.surcharges, decimals),
    rounded,
    ...(rounding && status === 'optimal' && { rounding }),
    ...(open && {
      open: { ...openAim(open, values[open.aim], whole, rounding), ...(isWeak && { isWeak }) }
    }),
    ...(loads && {
      loads: { heaviest: loadText(loads.heaviest), lightest: loadText(loads.lightest) },
      evenness: [values.heaviest, values.lightest]
    })
  }
}

function programOrReason(problem: Problem, decimals: number): Program | string {
  try {
    const program = makeProgram(problem, decimals)
    const { step, factors } = program.aims.at(-1)!
    // Twice, since a cell and its surcharge are rounded apart.
    const fits = factors.every((factor) => Math.abs(step * factor) <= 2 * PROGRAM_LIMITS.cost)
    return fits ? program : 'The proof has too many decimals.'
  } catch (error) {
    if (error instanceof Refusal) return error.message
    throw error
  }
}

/** For rounding: one period in which every pair is usable that is so in any. */
function wholeShift(problem: Problem, problems: PricedProblem[]): PricedProblem {
  const tasks = problem.tasks.map((task, at) => ({
    ...task,
    places: Math.max(...problems.map((one) => one.problem.tasks[at].places))
  }))
  const workers = problem.workers.map((worker, at) => ({
    ...worker,
    capacity: Math.max(...problems.map((one) => one.problem.workers[at].capacity))
  }))
  const whole = onDay(
    { ...problem, workers, tasks },
    isOver(problem) ? { absent: [], bars: [] } : {}
  )
  return new PricedProblem(whole, problems[0].decimals)
}

/** In the user's terms: places count up, and a total has the table's sign. */
function openAim(
  { aim, bound }: { aim: Aim; bound: number },
  value: number,
  { sign, decimals }: PricedProblem,
  rounding: Rounding | undefined
): OpenAim {
  if (aim === 'heaviest' || aim === 'lightest') {
    // The heaviest load counts up and the lightest down. A bound below 0 on the heaviest says nothing.
    const loads = aim === 'heaviest' ? [value, Math.max(bound, 0)] : [0 - value, 0 - bound]
    const [own, least, gap] = [...loads, Math.abs(loads[0] - loads[1])].map(loadText)
    return { aim, value: own, bound: least, gap }
  }
  if (aim !== 'total')
    return { aim, value: String(0 - value), bound: String(0 - bound), gap: String(value - bound) }
  const gap = sumExact([
    { units: BigInt(value - bound), decimals },
    parseExact(rounding?.mostCost ?? '0')
  ])
  const [own, least] = [value, bound].map((units) => formatUnits(sign * units + 0, decimals))
  return { aim, value: own, bound: least, gap: formatExact(gap) }
}
