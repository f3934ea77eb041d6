// What one rule costs a shift: how much better the best plan would be without it.
import type { Table } from '../model/table'
import type { ShowAmount } from './changes'
import { counted } from './lists'

/** In the first aim in which the two plans differ. */
export type Loss =
  | { aim: 'must' | 'needed' | 'filled' | 'kept'; places: number }
  | { aim: 'total'; amount: string }
  | { aim: 'fairness' }

export interface RuleCost {
  loss: Loss | null
  /** Both plans are proven best. */
  isExact: boolean
}

export const NO_COST: RuleCost = { loss: null, isExact: true }

export function ruleCostText(
  { settings, day, keepsLast }: Table,
  { loss, isExact }: RuleCost,
  show: ShowAmount
): string {
  if (!loss && !isExact) return 'no cost found, but not proven'
  if (!loss) return `costs nothing ${day?.keep && !keepsLast ? 'in this repair' : 'today'}`
  const verb = (word: string): string => (isExact ? `${word}s` : `seems to ${word}`)
  switch (loss.aim) {
    case 'must':
      return `${verb('leave')} ${counted(loss.places, 'must-fill place')} empty`
    case 'needed':
    case 'filled':
      return `${verb('leave')} ${counted(loss.places, 'place')} empty`
    case 'kept':
      return `${verb('change')} ${counted(loss.places, 'more place')}`
    case 'fairness':
      return `${verb('make')} the plan less fair`
    case 'total':
      return settings.goal === 'cost'
        ? `${verb('cost')} ${show(loss.amount)}`
        : `${verb('lower')} the score by ${show(loss.amount)}`
  }
}
