// What the rules that read From and To have in common.
import { minutesOf } from '../../base/clock'
import { quoted } from '../../base/names'
import { spanOf, TIME_DETAILS, timeDetail, type Head } from '../details'
import type { Doubt } from './kind'

export const TIME_NAMES = Object.values(TIME_DETAILS).flat()

const MOST_DOUBTS = 5

/** Times that are there but cannot be used. A task needs both ends or neither. */
export function timeDoubts(heads: Head[], needsBoth: boolean): Doubt[] {
  const texts = heads.flatMap((head) => {
    const given = [timeDetail(head, 'from'), timeDetail(head, 'to')].filter(
      (one) => one !== undefined
    )
    const unread = given.find((value) => minutesOf(value) === null)
    if (unread !== undefined)
      return `${head.name} has ${quoted(String(unread))}, where a time such as 14:30 is needed.`
    if (given.length === 2 && !spanOf(head)) return `${head.name} has the same time as From and To.`
    return needsBoth && given.length === 1 ? `${head.name} needs both a From and a To.` : []
  })
  return texts.slice(0, MOST_DOUBTS).map((text) => ({ text, isUnknown: true }))
}
