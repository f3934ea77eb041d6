import {
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer
} from '@tanstack/virtual-core'
import { untrack } from 'svelte'
import { FROZEN } from './selection'

/** The rows, or the columns, past the frozen ones that are in view. Call it while a component starts. */
export function virtualLines(
  horizontal: boolean,
  scroller: () => HTMLElement | undefined,
  /** Where each line starts, and where the last ends. */
  edges: () => number[]
): { readonly shown: number[]; reveal(line: number): void } {
  let shown = $state.raw<number[]>([])
  const update = (virtualizer: Virtualizer<HTMLElement, Element>): void => {
    const lines = virtualizer.getVirtualIndexes().map((index) => index + FROZEN)
    if (lines[0] !== shown[0] || lines.length !== shown.length) shown = lines
  }
  const options = (
    at: number[]
  ): ConstructorParameters<typeof Virtualizer<HTMLElement, Element>>[0] => ({
    horizontal,
    count: at.length - 1 - FROZEN,
    estimateSize: (index) => at[index + FROZEN + 1] - at[index + FROZEN],
    paddingStart: at[FROZEN],
    overscan: horizontal ? 2 : 4,
    getScrollElement: () => scroller() ?? null,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: update
  })
  const virtualizer = new Virtualizer(options(untrack(edges)))

  $effect(() => virtualizer._didMount())
  $effect(() => {
    virtualizer.setOptions(options(edges()))
    untrack(() => {
      virtualizer._willUpdate()
      virtualizer.measure()
    })
  })

  return {
    get shown() {
      return shown.filter((line) => line < edges().length - 1)
    },
    reveal(line) {
      const element = scroller()
      const at = edges()
      if (!element || line < FROZEN) return
      const [offset, size] = horizontal
        ? (['scrollLeft', 'clientWidth'] as const)
        : (['scrollTop', 'clientHeight'] as const)
      const inGrid = Math.min(line, at.length - 2)
      element[offset] = Math.min(
        Math.max(element[offset], at[inGrid + 1] - element[size]),
        at[inGrid] - at[FROZEN]
      )
    }
  }
}
