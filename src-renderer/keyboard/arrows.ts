import { tabbable } from 'tabbable'
import { isTyping } from './focus'
import { nearest, type Direction } from './nearest'

const DIRECTIONS = new Map<string, Direction>([
  ['ArrowUp', 'up'],
  ['ArrowDown', 'down'],
  ['ArrowLeft', 'left'],
  ['ArrowRight', 'right']
])

/** An attachment for a list: an arrow goes to the control that lies that way, Home and End to the ends. */
export function arrowKeys(list: HTMLElement): () => void {
  function onkeydown(event: KeyboardEvent): void {
    const { key, target } = event
    const direction = DIRECTIONS.get(key)
    const isVertical = direction === 'up' || direction === 'down'
    if ((!direction && key !== 'Home' && key !== 'End') || (isTyping() && !isVertical)) return
    event.preventDefault()
    const stops = tabbable(list)
    const boxes = stops.map((stop) => stop.getBoundingClientRect())
    const from = (target as Element).getBoundingClientRect()
    const way = direction ?? (key === 'Home' ? 'up' : 'down')
    let to = nearest(from, boxes, way)
    for (let next = to; !direction && next >= 0; next = nearest(boxes[to], boxes, way)) to = next
    stops[to]?.focus()
  }
  list.addEventListener('keydown', onkeydown)
  return () => list.removeEventListener('keydown', onkeydown)
}
