// Two plans that are each the best of their kind may differ in more than a question forces, by ties.
import { changesBetween } from '@shared/problem/moves'
import { ofPeriod } from '@shared/problem/periods'
import { samePair, type Assignment, type Pin, type Problem } from '@shared/problem/problem'
import { check } from '@shared/proof/check'
import { planFault } from '@shared/proof/valid'
import type { Plan } from '@shared/shift/plan'
import { planOrder } from '../rules/plan-order'

/**
 * A plan of `pinned` that is as good as `best`, and near to `before`. One chain of swaps is enough
 * in a flow. Under rules it may not be, and then only changes that stand apart are left undone.
 */
export function withFewestSwaps(
  pinned: Problem,
  before: Assignment[],
  best: Plan,
  pair: Pin
): Pick<Plan, 'assignments' | 'proven'> {
  const { proof } = best
  const order = proof.kind === 'cases' && planOrder(pinned, proof.decimals)
  const isAsGood = (plan: Assignment[]): boolean =>
    order
      ? !planFault(pinned, plan) && order(plan, best.assignments) === 0
      : check(pinned, { assignments: plan, proof }).holds

  const { period } = pair
  const [from, to] = [before, best.assignments].map((plan) => ofPeriod(plan, period ?? 0))
  const chain = oneChain(from, to, { worker: pair.worker, task: pair.task })
  let assignments = plus(
    before,
    chain.map((change) => ({ ...change, period }))
  )
  if (!isAsGood(assignments)) {
    assignments = knotsOf(changesBetween(best.assignments, before))
      .filter((knot) => !knot.some((one) => samePair(one, pair) && one.period === period))
      .reduce(
        (plan, knot) => (isAsGood(plus(plan, knot)) ? plus(plan, knot) : plan),
        best.assignments
      )
  }
  const proven = check(pinned, { assignments, proof })
  if (!proven.holds) throw new Error(`The checker refused a chain of swaps. ${proven.reason}`)
  return { assignments, proven }
}

function plus(plan: Assignment[], changes: Assignment[]): Assignment[] {
  return changesBetween(
    changes.map((change) => ({ ...change, count: -change.count })),
    plan
  )
}

/** The changes in groups that share no worker or task in a period. */
function knotsOf(changes: Assignment[]): Assignment[][] {
  const left = new Set(changes)
  const knots: Assignment[][] = []
  for (const first of left) {
    const knot = [first]
    left.delete(first)
    for (const { worker, task, period } of knot) {
      for (const other of left) {
        if (other.period !== period || (other.worker !== worker && other.task !== task)) continue
        left.delete(other)
        knot.push(other)
      }
    }
    knots.push(knot)
  }
  return knots
}

/**
 * The shortest cycle of the differences from `before` to `after` that adds `pair`.
 * The differences fall into cycles through workers, tasks, the source and the sink. In a flow, where
 * both plans are the best of their kind, every other cycle changes nothing that counts.
 */
function oneChain(before: Assignment[], after: Assignment[], pair: Pin): Assignment[] {
  const arcs = new Map<string, { to: string; change?: Assignment }[]>()
  const link = (from: string, to: string, count: number, change?: Assignment): void => {
    const [tail, head] = count > 0 ? [from, to] : [to, from]
    if (count !== 0) arcs.set(tail, [...(arcs.get(tail) ?? []), { to: head, change }])
  }
  const net = new Map<string, number>()
  for (const { worker, task, count } of changesBetween(before, after)) {
    link(`w${worker}`, `t${task}`, count, { worker, task, count: Math.sign(count) })
    for (const node of [`w${worker}`, `t${task}`, 'all'])
      net.set(node, (net.get(node) ?? 0) + count)
  }
  for (const [node, count] of net) {
    if (node === 'all') link('sink', 'source', count)
    else if (node[0] === 'w') link('source', node, count)
    else link(node, 'sink', count)
  }

  const paths = new Map([[`t${pair.task}`, [{ ...pair, count: 1 }]]])
  for (const [node, path] of paths) {
    for (const { to, change } of arcs.get(node) ?? [])
      if (!paths.has(to)) paths.set(to, change ? [...path, change] : path)
  }
  return paths.get(`w${pair.worker}`)!
}
