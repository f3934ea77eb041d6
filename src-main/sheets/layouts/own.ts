// Shiftproof's own layout, as in its exports and its template. A line that has a count is a worker or
// a task whatever it is called, so that any table imports again unchanged.
import { OWN_HEADINGS } from '@shared/cells/own-layout'
import type { Axis } from '@shared/import/choices'
import { says } from '@shared/languages/headings'
import type { Block } from '../find/blocks'
import { cellAt, type Cell } from '../sheet'
import { roughNumber } from './contents'
import { countOf } from './counts'
import { gridReading, tooLarge } from './grid'
import { gridOf } from './labels'
import type { Recogniser } from './layout'
import { crossing, usedAs, type Line } from './lines'
import type { AxisToJudge } from './roles'

export function isOwnLayout({ sheet, range: { top, left } }: Block): boolean {
  return (
    cellAt(sheet, top, left) === OWN_HEADINGS.corner &&
    cellAt(sheet, top, left + 1) === OWN_HEADINGS.capacity &&
    cellAt(sheet, top + 1, left) === OWN_HEADINGS.places
  )
}

export const own: Recogniser = (block, findings) => {
  if (!isOwnLayout(block)) return null
  const refused = tooLarge(block)
  if (refused) return refused
  const { sheet, range } = block
  const whole = gridOf(findings, range, [range.left])
  const fixedOn = (axis: Axis): AxisToJudge['fixed'] => {
    const [group, countsAt] =
      axis === 'row' ? [whole.rows, range.left + 1] : [whole.columns, range.top + 1]
    const countIn = ({ at }: Line): Cell => cellAt(sheet, ...crossing(axis, at, countsAt))
    return (line, { contents, combines }) => {
      if (line.at === (axis === 'row' ? range.top : range.left) + 1) return { use: 'counts' }
      if (countIn(line) === OWN_HEADINGS.detail) return { use: 'detail' }
      if (line.name === '' || countOf(countIn(line)) === null) return null
      const before = (): Line[] => usedAs(group, 'data').filter(({ at }) => at < line.at)
      const isTotal =
        says(line.name, 'total') &&
        contents.filled.filter((cell) => cell !== 0).length > 1 &&
        combines('sum') &&
        before().reduce((sum, other) => sum + (roughNumber(countIn(other)) || 0), 0) ===
          countOf(countIn(line))
      return isTotal ? { use: 'left out', as: 'totals' } : { use: 'data' }
    }
  }
  const fixed = { row: fixedOn('row'), column: fixedOn('column') }
  return gridReading(findings, whole, { rowsAre: 'workers', isOwn: true, fixed }, true)
}
