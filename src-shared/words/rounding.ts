// What rounding can hide, in plain words.
import { formatUnits } from '../base/decimal'
import { formatNumber } from '../base/locale'
import { PLAIN_DAY, type Problem } from '../problem/problem'
import { cellOf } from '../problem/row'
import type { Rounding, RoundingCause } from '../proof/proof'
import type { Plan } from '../shift/plan'

type Show = (amount: string) => string

/** Stands in place of "proven best". */
export function roundingPhrase(
  problem: Problem,
  { mostCost, unit }: Rounding,
  cause: RoundingCause,
  show: Show
): string {
  return `up to ${show(mostCost)} from the best: ${causeName(problem, cause)} forces rounding to the nearest ${show(unit)}`
}

/** Null if nothing is rounded. */
export function roundingNote(
  problem: Problem,
  { proof, proven }: Pick<Plan, 'proof' | 'proven'>,
  show: Show = formatNumber
): string | null {
  if (!proven.rounded) return null
  const { rounding } = proven
  if (!rounding?.noticeable || proven.open) {
    const unit = formatNumber(formatUnits(1, proof.decimals))
    return `Some cells have more digits than can be added up exactly, so all were rounded to the nearest ${unit}.`
  }
  const cause = rounding.noticeable
  const remedy =
    cause.kind === 'cell'
      ? 'Make that number smaller, or clear the cell if it means “cannot”.'
      : 'Make that amount smaller.'
  return [
    `This plan may not be the best. Because ${causeName(problem, cause)} is as large as ${show(String(causeAmount(problem, cause)))},`,
    `every number was rounded to the nearest ${show(rounding.unit)}.`,
    roundingCostSentence(rounding, show),
    remedy
  ].join(' ')
}

export function roundingCostSentence({ total, mostCost }: Rounding, show: Show): string {
  return `The true total is ${show(total)}, and another plan could be better by at most ${show(mostCost)}.`
}

function causeName({ workers, tasks }: Problem, cause: RoundingCause): string {
  if (cause.kind === 'cell') return `${workers[cause.worker].name}’s ${tasks[cause.task].name}`
  return cause.kind === 'rotation' ? 'the amount for rotation' : 'the amount for an even spread'
}

function causeAmount({ rows, day = PLAIN_DAY }: Problem, cause: RoundingCause): number {
  return cause.kind === 'cell' ? cellOf(rows[cause.worker], cause.task)! : day[cause.kind]
}
