// How cells become whole costs. Every function here takes a problem from `usableOnly`.
import {
  finestDecimals,
  fromUnits,
  MAX_DECIMALS,
  roundToWhole,
  toUnits,
  unitFactor
} from '@shared/base/decimal'
import { costSign, PLAIN_DAY, type Problem } from '@shared/problem/problem'
import { cellOf, type Row } from '@shared/problem/row'
import { mostPlacesOfAnyone } from './usable'

/** The table is not copied for it: see `costOf`. */
export interface Scale {
  decimals: number
  /** From a cell to units of cost: negative for scores. */
  factor: number
  /** Bounds on the costs. */
  lowest: number
  highest: number
}

export function costOf(cell: number, factor: number): number {
  return roundToWhole(factor * cell)
}

/** The fewest decimals that keep every cell exact, or those wanted, or else the most that fit. */
export function chooseScale(problem: Problem, wanted?: number): Scale {
  const { low, high, decimals: exact } = surveyOf(problem)
  const { rotation, recent, spread } = problem.day ?? PLAIN_DAY
  const largest = recent.reduce(
    (most, { worker, task }) =>
      Math.max(most, Math.abs(cellOf(problem.rows[worker], task)!) + rotation),
    Math.max(-low, high, spread && spread * mostPlacesOfAnyone(problem))
  )
  const decimals = Math.min(wanted ?? exact, finestDecimals(largest, smallerSide(problem)))
  const factor = costSign(problem.settings.goal) * unitFactor(decimals)
  const ends = [costOf(low, factor), costOf(high, factor)]
  return { decimals, factor, lowest: Math.min(...ends), highest: Math.max(...ends) }
}

export function smallerSide({ workers, tasks }: Problem): number {
  return Math.min(workers.length, tasks.length)
}

export interface Survey {
  low: number
  high: number
  /** The fewest that keep every cell and surcharge exact. */
  decimals: number
}

export function surveyOf({
  rows,
  day
}: Pick<Problem, 'day'> & { rows: Pick<Row, 'values'>[] }): Survey {
  const survey = { low: Infinity, high: -Infinity, decimals: 0 }
  for (const row of rows) surveyRow(row.values, survey)
  const [low, high] = survey.low <= survey.high ? [survey.low, survey.high] : [0, 0]
  if (day) surveyRow(Float64Array.of(day.rotation, day.spread), survey)
  return { low, high, decimals: survey.decimals }
}

function surveyRow(values: Float64Array, survey: Survey): void {
  let { low, high, decimals } = survey
  for (let at = 0; at < values.length; at++) {
    const value = values[at]
    if (value < low) low = value
    if (value > high) high = value
    if (Number.isInteger(value)) continue
    while (decimals < MAX_DECIMALS && fromUnits(toUnits(value, decimals), decimals) !== value) {
      decimals++
    }
  }
  survey.low = low
  survey.high = high
  survey.decimals = decimals
}
