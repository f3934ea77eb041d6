// Ways to spoil a proof, its plan or its problem. Some leave it true, and then both checkers must still
// accept. None breaks the format, which is no part of the proved checker.
import { isOver } from '@shared/problem/periods'
import { isRanked, onDay } from '@shared/problem/problem'
import { packRow } from '@shared/problem/row'
import { withWorkToShare } from '@shared/problem/rules/even'
import { makeProgram } from '@shared/proof/cases/make-program'
import { allShiftPlans } from '@shared/testing/ruled-brute-force'
import { cellsOf } from '@shared/testing/tables'

/** `pick(n)` is a whole number below n. Gives up to `count` spoiled copies of a claim. */
export function spoiled(claim, pick, count) {
  const { problem, solution } = claim
  const anyOf = (list) => list[pick(list.length)]
  const nudged = (list) => {
    const at = pick(list.length)
    return list.map((value, own) => (own === at ? value + anyOf([-1, 1, -3, 40]) : value))
  }
  const toggled = (list, length) => {
    const at = pick(length)
    return list.includes(at) || length === 0 ? list.filter((own) => own !== at) : [...list, at]
  }
  const withProof = (change) => ({
    problem,
    solution: { ...solution, proof: { ...solution.proof, ...change } }
  })
  const withPlan = (assignments) => ({ problem, solution: { ...solution, assignments } })
  const withInputs = (changed) =>
    isRanked(changed) === isRanked(problem) ? { problem: changed, solution } : claim
  const { proof, assignments } = solution
  const { workers, tasks, day } = problem
  const somePair = () => ({
    worker: pick(workers.length),
    task: pick(tasks.length),
    ...(day?.periods && { period: pick(day.periods.length) })
  })

  const ofPlan = [
    () =>
      withPlan(
        anyOf((workers.length * tasks.length <= 15 && allShiftPlans(problem, 3000)) || [solution])
          .assignments
      ),
    () => withPlan(assignments.toSpliced(pick(assignments.length), 1)),
    () => {
      if (workers.length * tasks.length === 0) return claim
      const added = somePair()
      const at = assignments.findIndex((one) =>
        ['worker', 'task', 'period'].every((key) => one[key] === added[key])
      )
      return withPlan(
        at < 0
          ? [...assignments, { ...added, count: 1 }]
          : assignments.with(at, { ...added, count: assignments[at].count + 1 })
      )
    }
  ]
  const ofPrices = [
    () => withProof({ workerPrices: nudged(proof.workerPrices) }),
    () => withProof({ taskPrices: nudged(proof.taskPrices) }),
    () => withProof({ placePrice: nudged([proof.placePrice])[0] }),
    () => {
      const side = anyOf(['workers', 'tasks'])
      const field = `${side.slice(0, -1)}Prices`
      if (proof.rank)
        return withProof({ rank: { ...proof.rank, [field]: nudged(proof.rank[field]) } })
      return proof.cut
        ? withProof({
            cut: { ...proof.cut, [side]: toggled(proof.cut[side], problem[side].length) }
          })
        : claim
    },
    () =>
      withInputs({
        ...problem,
        workers: workers.map((one) => ({ ...one, capacity: one.capacity + pick(2) }))
      }),
    () =>
      withInputs({
        ...problem,
        tasks: tasks.map((one) => ({ ...one, places: one.places + pick(2) }))
      }),
    () =>
      withInputs({
        ...problem,
        settings: { ...problem.settings, repeats: !problem.settings.repeats }
      }),
    () =>
      withInputs({
        ...problem,
        rows: cellsOf(problem).map((row) =>
          packRow(row.map((cell) => (cell ?? NaN) - Number(pick(4) === 0)))
        )
      }),
    () => withInputs(onDay(problem, { absent: toggled(day?.absent ?? [], workers.length) })),
    () => withInputs(onDay(problem, anyOf([{ pins: [] }, { bars: [] }, { recent: [] }])))
  ]

  const inTree = (change) => () => {
    const at = pick(proof.aims.length)
    const walk = (one) => {
      if (!('variable' in one) || pick(3) === 0) return change(one, at)
      const side = anyOf(['low', 'high'])
      return { ...one, [side]: walk(one[side]) }
    }
    return withProof({
      aims: proof.aims.with(at, { ...proof.aims[at], cases: walk(proof.aims[at].cases) })
    })
  }
  const ofCases = [
    inTree((one) =>
      'prices' in one
        ? { ...one, prices: nudged(one.prices) }
        : { ...one, low: one.high, high: one.low }
    ),
    inTree((one) =>
      'prices' in one
        ? { ...one, prices: one.prices.map((price) => price * pick(3)) }
        : anyOf([one.low, one.high])
    ),
    inTree(({ bundles, ...one }) =>
      bundles || 'variable' in one ? one : { ...one, bundles: true }
    ),
    () => {
      const at = pick(proof.aims.length)
      const bound =
        proof.aims[at].bound +
        anyOf([-1, 1]) * makeProgram(withWorkToShare(problem), proof.decimals).aims[at].step
      return withProof({ aims: [...proof.aims.slice(0, at), { ...proof.aims[at], bound }] })
    }
  ]
  const ways = [
    ...(isOver(problem) ? [] : ofPlan),
    ...(proof.kind === 'cases' ? ofCases : ofPrices)
  ]
  return Array.from({ length: count }, () => anyOf(ways)())
}
