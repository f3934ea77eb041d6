// The parts of the window that are marked `data-pane`. F6 goes from one to the next, as in Excel, and
// the focus stays in its pane when the control that had it goes away. Where the next control along
// would act on something else, the screen marks a `data-home` for it to go to instead.
import { tabbable, type FocusableElement } from 'tabbable'
import { isDialogOpen } from './focus'

const PANE = '[data-pane]'

/** Where each pane was left, which is where F6 comes back to. */
const leftAt = new WeakMap<Element, Element>()

/** Whether the last thing done was a key, and not a click. */
let byKeyboard = false

function stopsIn(element: Element): FocusableElement[] {
  return tabbable(element, { includeContainer: true })
}

/** An attachment: whoever comes to the screen by keyboard starts in this element. */
export function startHere(element: Element): void {
  if (byKeyboard && !isDialogOpen()) stopsIn(element)[0]?.focus()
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
    const home = document.querySelector<HTMLElement>('[data-home]')
    if (home) return home.focus()
    const survivor = place.startContainer as Element
    for (let around = survivor; around.closest(PANE); around = around.parentElement!) {
      const stops = stopsIn(around)
      const nearest = stops.find((stop) => place.comparePoint(stop, 0) > 0) ?? stops.at(-1)
      if (nearest) return nearest.focus()
    }
  }

  // A moment later, so that a screen that knows a better place goes first.
  const observer = new MutationObserver(() => focused?.isConnected === false && setTimeout(recover))
  observer.observe(document.body, { childList: true, subtree: true })

  function watch({ target }: FocusEvent): void {
    // A dialog gives the focus back to its opener, which is then the one that may have gone.
    if (!(target instanceof Element) || target.closest('dialog')) return
    focused = byKeyboard ? target : null
    place.selectNode(target)
  }

  const listening = new AbortController()
  const options = { capture: true, signal: listening.signal }
  addEventListener('focusin', watch, options)
  addEventListener('keydown', () => (byKeyboard = true), options)
  addEventListener('pointerdown', () => ((byKeyboard = false), (focused = null)), options)
  return () => {
    listening.abort()
    observer.disconnect()
  }
}
