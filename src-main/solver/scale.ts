import {
  finestDecimals,
  fromUnits,
  MAX_DECIMALS,
  roundToWhole,
  toUnits,
  unitFactor
} from '@shared/model/decimal'
import { largestCost, type Inputs } from '@shared/model/table'

/** How cells become whole costs. The table is not copied for it: see `costOf`. */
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

/** The fewest decimals that keep every cell exact, or else the most that fit. */
export function chooseScale(inputs: Inputs): Scale {
  const { workers, tasks, rows, rules, day } = inputs
  const survey = { low: Infinity, high: -Infinity, decimals: 0 }
  for (const row of rows) surveyRow(row.values, survey)
  const [low, high] = survey.low <= survey.high ? [survey.low, survey.high] : [0, 0]

  if (day) surveyRow(Float64Array.of(day.rotation, day.spread), survey)

  const finest = finestDecimals(
    largestCost(inputs, Math.max(-low, high)),
    Math.min(workers.length, tasks.length)
  )
  const decimals = Math.min(survey.decimals, finest)
  const factor = (rules.goal === 'cost' ? 1 : -1) * unitFactor(decimals)
  const ends = [costOf(low, factor), costOf(high, factor)]
  return { decimals, factor, lowest: Math.min(...ends), highest: Math.max(...ends) }
}

function surveyRow(
  values: Float64Array,
  survey: { low: number; high: number; decimals: number }
): void {
  let { low, high, decimals } = survey
  for (let at = 0; at < values.length; at++) {
    const value = values[at]
    if (value < low) low = value
    if (value > high) high = value
    if ((value | 0) === value) continue
    while (decimals < MAX_DECIMALS && fromUnits(toUnits(value, decimals), decimals) !== value) {
      decimals++
    }
  }
  survey.low = low
  survey.high = high
  survey.decimals = decimals
}
