import { tabbable } from 'tabbable'

/** An attachment for a list: Up and Down go to the like control of the item above or below. */
export function arrowKeys(list: HTMLElement): () => void {
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return
    const from = event.target as HTMLElement
    const items = [...list.children]
    if (event.key === 'ArrowUp') items.reverse()
    const at = items.findIndex((item) => item.contains(from))
    if (at < 0) return
    event.preventDefault()
    const column = tabbable(items[at]).indexOf(from)
    for (const item of items.slice(at + 1)) {
      const stops = tabbable(item)
      if (stops.length > 0) return (stops[column] ?? stops[0]).focus()
    }
  }
  list.addEventListener('keydown', onkeydown)
  return () => list.removeEventListener('keydown', onkeydown)
}
