// What one rule costs a shift: how much better the best plan would be without it.
import { counted } from '../base/names'
import type { Table } from '../table/table'
import type { ShowAmount } from './changes'
import { loadsWould, type Extremes } from './evenness'

/** In the first aim in which the two plans differ. */
export type Loss =
  | { aim: 'must' | 'needed' | 'filled' | 'kept'; places: number }
  | { aim: 'total'; amount: string }
  | { aim: 'fairness' | 'loads' }

export interface RuleCost {
  loss: Loss | null
  /** Both plans are proven best. */
  isExact: boolean
  /** Of the plan without the rule, where the rule evens them out or makes them less even. */
  loads?: Extremes
}

export const NO_COST: RuleCost = { loss: null, isExact: true }

export function ruleCostText(table: Table, cost: RuleCost, show: ShowAmount): string {
  const text = lossText(table, cost, show)
  return cost.loads ? `${text}; without it, loads ${loadsWould(table, cost.loads)}` : text
}

function lossText(
  { settings, day, keepsLast, isHeld }: Table,
  { loss, isExact }: RuleCost,
  show: ShowAmount
): string {
  if (!loss && !isExact) return 'no cost found, but not proven'
  if (!loss)
    return `costs nothing ${day?.keep && !keepsLast && !isHeld ? 'in this repair' : 'today'}`
  const verb = (word: string): string => (isExact ? `${word}s` : `seems to ${word}`)
  switch (loss.aim) {
    case 'must':
      return `${verb('leave')} ${counted(loss.places, 'must-fill place')} empty`
    case 'needed':
    case 'filled':
      return `${verb('leave')} ${counted(loss.places, 'place')} empty`
    case 'kept':
      return `${verb('change')} ${counted(loss.places, 'more place')}`
    case 'loads':
      return `${verb('make')} the loads less even`
    case 'fairness':
      return `${verb('make')} the plan less fair`
    case 'total':
      return settings.goal === 'cost'
        ? `${verb('cost')} ${show(loss.amount)}`
        : `${verb('lower')} the score by ${show(loss.amount)}`
  }
}
