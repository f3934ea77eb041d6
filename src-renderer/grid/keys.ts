import { latinKey } from '@shared/ipc/commands'
import type { GridCursor } from './cursor.svelte'
import { isSingle } from './selection'

export type Key = Pick<
  KeyboardEvent,
  'key' | 'code' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'
>

const ARROWS = new Map([
  ['ArrowUp', [-1, 0]],
  ['ArrowDown', [1, 0]],
  ['ArrowLeft', [0, -1]],
  ['ArrowRight', [0, 1]]
])

/** Whether the key was the grid's. Any other goes on to the text field or the window. */
export function pressKey(grid: GridCursor, event: Key, pageRows: number): boolean {
  const { key, shiftKey: extend } = event
  if (event.altKey) return false
  const far = event.ctrlKey || event.metaKey
  const step = extend ? -1 : 1
  const arrow = ARROWS.get(key)

  if (grid.draft) {
    if (key === 'Escape') grid.draft = null
    else if (key === 'F2') grid.draft.typedOver = !grid.draft.typedOver
    else if (key === 'Enter' && far) grid.commit(true)
    else if (key === 'Enter' || key === 'Tab' || (arrow && grid.draft.typedOver)) {
      if (grid.commit()) pressKey(grid, event, pageRows)
    } else return false
    return true
  }

  const { row } = grid.origin(extend)
  if (arrow) grid.move(arrow[0], arrow[1], { extend, far })
  else if (key === 'Tab') return grid.tab(step)
  else if (key === 'Enter') grid.enter(step)
  else if (key === 'PageDown' || key === 'PageUp')
    grid.move(key === 'PageUp' ? -pageRows : pageRows, 0, { extend })
  else if (key === 'Home') grid.goTo(far ? grid.first : { row, column: 0 }, extend)
  else if (key === 'End') grid.goTo(far ? grid.last : { row, column: grid.last.column }, extend)
  else if (key === 'F2') grid.startTyping()
  else if (key === 'Backspace' && isSingle(grid.range)) grid.startTyping('')
  else if (key === 'Delete' || key === 'Backspace') grid.clear()
  else if (key === ' ' && (extend || far)) grid.selectWhole(extend, far)
  else if (far && latinKey(event) === 'A') grid.selectWhole(true, true)
  else if (far && latinKey(event) === 'D') grid.fill('down')
  else if (far && latinKey(event) === 'R') grid.fill('right')
  else return false
  return true
}
