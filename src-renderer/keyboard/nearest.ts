export type Direction = 'up' | 'down' | 'left' | 'right'
type Box = Pick<DOMRect, 'top' | 'bottom' | 'left' | 'right'>

/**
 * The position of the box that comes next in a direction, or −1. One in line with `from` wins over any
 * that is not, so that Down from "Done" is never "Void" while another "Done" follows.
 */
export function nearest(from: Box, boxes: Box[], direction: Direction): number {
  const isVertical = direction === 'up' || direction === 'down'
  const sign = direction === 'up' || direction === 'left' ? -1 : 1
  const span = (box: Box, vertical: boolean): number[] =>
    vertical ? [box.top, box.bottom] : [box.left, box.right]
  const [start, end] = span(from, isVertical)
  const [low, high] = span(from, !isVertical)
  let best = { at: -1, aside: Infinity, ahead: Infinity }
  boxes.forEach((box, at) => {
    const [near, far] = span(box, isVertical)
    const ahead = sign * ((near + far) / 2 - (sign > 0 ? end : start))
    const [side, otherSide] = span(box, !isVertical)
    const aside = Math.max(side - high, low - otherSide, 0)
    const isOnLine = side < (low + high) / 2 && (low + high) / 2 < otherSide
    if (ahead <= 0 || !(isVertical || isOnLine)) return
    if ((aside - best.aside || ahead - best.ahead) < 0) best = { at, aside, ahead }
  })
  return best.at
}
