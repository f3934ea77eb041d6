// The parts of the window that are marked `data-pane`. F6 goes from one to the next, as in Excel, and
// the focus stays in its pane when the control that had it goes away.
import { tabbable, type FocusableElement } from 'tabbable'
import { isDialogOpen } from './focus'

const PANE = '[data-pane]'

/** Where each pane was left, which is where F6 comes back to. */
const leftAt = new WeakMap<Element, Element>()

function stopsIn(element: Element): FocusableElement[] {
  return tabbable(element, { includeContainer: true })
}

export function goToNextPane(event: KeyboardEvent): void {
  if (event.key !== 'F6' || isDialogOpen()) return
  event.preventDefault()
  const panes = [...document.querySelectorAll(PANE)]
  if (event.shiftKey) panes.reverse()
  const from = document.activeElement!
  const at = panes.findIndex((pane) => pane.contains(from))
  if (at >= 0) leftAt.set(panes[at], from)
  // From nowhere, the screen's own panes come before the bars above them.
  const next = at >= 0 ? at + 1 : panes.findIndex((pane) => pane.closest('main'))
  for (const pane of [...panes.slice(next), ...panes.slice(0, next)]) {
    const stops = stopsIn(pane)
    if (stops.length > 0)
      return (stops.find((stop) => stop === leftAt.get(pane)) ?? stops[0]).focus()
  }
}

/** Returns how to stop. After a click it does nothing, since a later Enter would then surprise. */
export function keepFocusInPanes(): () => void {
  /** A range stays at the place in the document from which its node is removed. */
  const place = new Range()
  let focused: Element | null = null

  function recover(): void {
    if (!focused || focused.isConnected || document.activeElement !== document.body) return
    const survivor = place.startContainer as Element
    for (let around = survivor; around.closest(PANE); around = around.parentElement!) {
      const stops = stopsIn(around)
      const nearest = stops.find((stop) => place.comparePoint(stop, 0) > 0) ?? stops.at(-1)
      if (nearest) return nearest.focus()
    }
  }

  // A moment later, so that a screen that knows a better place goes first.
  const recoverSoon = (): unknown => focused?.isConnected === false && setTimeout(recover)
  const observer = new MutationObserver(recoverSoon)

  function watch({ target }: FocusEvent): void {
    // A dialog gives the focus back to its opener, which is then the one that may have gone.
    if (!(target instanceof Element) || target.closest('dialog')) return
    observer.disconnect()
    const pane = target.closest(PANE)
    focused = pane && target.matches(':focus-visible') ? target : null
    if (!focused) return
    place.selectNode(focused)
    observer.observe(pane!, { childList: true, subtree: true })
  }

  const listening = new AbortController()
  addEventListener('focusin', watch, { signal: listening.signal })
  addEventListener('close', recoverSoon, { capture: true, signal: listening.signal })
  return () => {
    listening.abort()
    observer.disconnect()
  }
}
