// What one line of a grid is. Its side is known by now, so that Page among the people is a person. The
// heading is weighed with the cells and the position, and a close call is marked as one.
import { isCount } from '@shared/base/limits'
import { nameKey, type Side } from '@shared/base/names'
import { hasClue, isProse, says } from '@shared/languages/headings'
import { TIME_NAMES } from '@shared/problem/details'
import { neededRowOf, soundsLikeShift } from '@shared/rota/needed-rows'
import { mostAre } from '../measures'
import { lastDayIn } from '../read/dates'
import { kindOf, type Cell } from '../sheet'
import { isPersonName } from '../words/names'
import type { Contents, Likeness, Usual } from './contents'
import { countOf } from './counts'
import type { LineUse } from './lines'
import { isStaffHeading } from './staff-days'
import type { COMBINE } from './totals'

const TIME_KEYS = new Set(TIME_NAMES.map(nameKey))

export interface Evidence {
  name: string
  /** Who the other lines of its axis are. */
  side: Side
  contents: Contents
  usual: Usual
  likeness: Likeness
  /** Whether it lies before the first or after the last line that is plainly a worker or task. */
  isOutside: boolean
  /** How many such lines it has on the side where it has fewer. */
  peers: number
  /** Whether its name is of another sort than the others', without being a known heading. */
  standsOut: boolean
  /** Whether it has no team, id or the like, where nearly all the others have. */
  lacksFacts: boolean
  combines(how: keyof typeof COMBINE): boolean
}

export interface Verdict {
  use: LineUse
  /** Completes "Left out, as …". It is missing where there is nothing to tell. */
  as?: string
  /** Whether it may as well be a worker or task, or, if it is taken for one, not be. */
  isClose?: boolean
  /** Whether only the cells speak for it, and no heading. */
  isUnexplained?: boolean
}

/** Headings of what is no worker or task on that side, whatever stands under them. */
export function isFactHeading(name: string, side: Side): boolean {
  return says(name, 'id', 'detail', side === 'tasks' ? 'workerDetail' : 'taskDetail')
}

export function isAmountHeading(name: string): boolean {
  return /^(weight|budget|size)s?\W*(\(.*\))?$/i.test(name)
}

export function isTellingHeading(name: string, side: Side): boolean {
  return (
    isAmountHeading(name) ||
    isFactHeading(name, side) ||
    says(name, 'capacity', 'places', 'total', 'timestamp', 'remark', 'key')
  )
}

export function verdictOn(evidence: Evidence): Verdict {
  return byHeading(evidence) ?? byContents(evidence)
}

/** For a column that is known to be no worker or task. */
export function verdictBeside(name: string, cells: Cell[]): LineUse {
  const filled = cells.filter((cell) => cell !== undefined)
  if (name === '' || filled.length === 0 || says(name, 'timestamp')) return 'left out'
  return says(name, 'capacity', 'places') && areCounts(name, filled) ? 'counts' : 'detail'
}

/** "Availability" may as well be over "Mornings", or over hours. */
function areCounts(name: string, filled: Cell[]): boolean {
  const isWords = (cell: Cell): boolean => kindOf(cell) !== 'number' && countOf(cell) === null
  return !/\((h|hours?)\b|%/i.test(name) && !(filled.length > 1 && mostAre(filled, isWords))
}

function byHeading({
  name,
  side,
  contents,
  usual,
  likeness,
  isOutside,
  peers,
  combines
}: Evidence): Verdict | null {
  const { filled } = contents
  const extreme = /^(min|max)(imum)?$/.exec(nameKey(name))?.[1] as 'min' | 'max' | undefined
  if (extreme && combines(extreme)) return { use: 'left out', as: 'totals' }
  const isCounts =
    says(name, 'capacity', 'places') ||
    (side === 'tasks'
      ? extreme === 'max'
      : isOutside && /^(people|staff|workers|positions)$/i.test(name))
  // Among levels, "Required" may as well be the level that the task calls for.
  const mayBeLevel = usual.topLevel !== null && likeness === 'alike' && says(name, 'aside')
  if (isCounts) return { use: areCounts(name, filled) ? 'counts' : 'detail', isClose: mayBeLevel }
  const needed = side === 'workers' && neededRowOf(name)
  if (needed && soundsLikeShift(needed.shift)) return { use: 'detail' }
  if (needed && isOutside && !isFactHeading(name, side) && /need|required/i.test(name))
    return { use: 'detail', isClose: true }
  if (isAmountHeading(name)) return { use: 'detail' }
  if (side === 'tasks' && isStaffHeading(name, filled)) return { use: 'detail' }
  // Only one person may need the licence.
  if (
    side === 'tasks' &&
    likeness !== 'alike' &&
    hasClue(name, 'validUntil') &&
    filled.some(lastDayIn)
  )
    return { use: 'detail' }
  // Somebody's hours. Among durations, Start and End may as well be tasks.
  if (TIME_KEYS.has(nameKey(name)) && contents.isTimes && !usual.isTimes) return { use: 'detail' }
  if (says(name, 'timestamp')) return { use: 'left out' }
  if (says(name, 'key') && !says(name, 'remark') && isOutside && likeness !== 'alike')
    return { use: 'left out', as: 'a key' }
  // "Stock count" among the tasks is one of them.
  if (
    says(name, 'total') &&
    (isOutside || likeness !== 'alike' || combines('sum') || /total/i.test(name))
  )
    return { use: 'left out', as: 'totals' }

  if (isFactHeading(name, side)) {
    if (likeness !== 'alike' || filled.length === 0) return { use: 'detail' }
    // Ids do not repeat, so "VS Code" over levels is a skill.
    if (says(name, 'id') && new Set(filled).size < filled.length) return null
    // A team is not given as yes and no.
    if (contents.family === 'words' && says(name, 'detail')) return null
    if (isOutside) return { use: 'detail', isClose: side === 'tasks' && !says(name, 'id') }
    const isAmongPeers = side === 'workers' || peers > 1 || hasClue(name, 'work')
    return isAmongPeers ? null : { use: 'detail', isClose: true }
  }
  const isAboutOthers = says(name, 'remark', 'name', 'workerDetail', 'taskDetail')
  const isLongNumbers = mostAre(contents.numbers, (number) => Math.abs(number) >= 1e6)
  if (isAboutOthers && (likeness === 'other' || isLongNumbers || contents.family === 'text'))
    return { use: 'detail' }
  if (says(name, 'remark') && isOutside && filled.length === 0 && !isPersonName(name))
    return { use: 'left out' }
  if (
    side === 'workers' &&
    isProse(name) &&
    filled.length <= 1 &&
    contents.numbers.length === 0 &&
    contents.family !== 'words'
  )
    return { use: 'left out', as: 'remarks' }
  return null
}

function byContents(evidence: Evidence): Verdict {
  const { name, side, contents, usual, likeness, isOutside, standsOut } = evidence
  const { family, numbers, filled } = contents
  const isPerson = side === 'workers' && isPersonName(name)
  const isTotal = isOutside && filled.length > 2 && !contents.isBinary && evidence.combines('sum')
  if (isTotal && !isPerson) return { use: 'left out', as: 'totals', isClose: true }
  // One word alone may be a typo, and is then a bad cell.
  if (isPerson || (likeness === 'other' && filled.length < 2)) return { use: 'data' }

  const mayBePlaces =
    side === 'workers' &&
    numbers.length === filled.length &&
    numbers.every(
      (number) => isCount(number) && (usual.family !== 'numbers' || number <= usual.most)
    ) &&
    !contents.isTimes
  if (likeness === 'other') {
    const isPlain =
      side === 'tasks' &&
      (standsOut || (isOutside && usual.family === 'numbers' && family !== 'words'))
    const isCounts = mayBePlaces && evidence.lacksFacts
    return { use: isCounts ? 'counts' : 'detail', isClose: !isPlain, isUnexplained: true }
  }
  if (!isOutside) return { use: 'data' }
  const mayBeFact = side === 'tasks' && (hasClue(name, 'fact') || says(name, 'value'))
  if (family !== 'numbers')
    return standsOut && mayBeFact ? { use: 'detail', isClose: true } : { use: 'data' }
  const isFlag = contents.isBinary && usual.most > 1
  if (side === 'workers' && says(name, 'value')) return { use: 'detail', isClose: true }
  if (evidence.lacksFacts || (standsOut && (likeness === 'odd' || isFlag)))
    return { use: mayBePlaces ? 'counts' : 'detail', isClose: true }
  // Among levels, a column of forties is somebody's age or hours.
  if (likeness === 'odd' && usual.topLevel !== null)
    return { use: side === 'tasks' ? 'detail' : 'data', isClose: true }
  return { use: 'data', isClose: standsOut && side === 'tasks' }
}
