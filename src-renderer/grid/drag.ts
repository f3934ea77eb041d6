// Selecting with the pointer held down.
import type { GridCursor } from './cursor.svelte'
import { FROZEN, type Position } from './selection'

const SCROLL_EVERY_MS = 60

export type Pointer = Pick<PointerEvent, 'clientX' | 'clientY'>

export interface GridView {
  positionAt(pointer: Pointer): Position
  /** The last row and column that are scrolled under the frozen ones, or else the last frozen ones. */
  lastHidden(): Position
}

export class Drag {
  private timer: ReturnType<typeof setInterval> | undefined
  private pointer: Pointer | null = null

  constructor(
    private readonly grid: () => GridCursor,
    private readonly view: GridView
  ) {}

  /** The timer goes on scrolling while the pointer rests outside the view. */
  start(): void {
    this.stop()
    this.timer = setInterval(() => this.pointer && this.move(this.pointer), SCROLL_EVERY_MS)
  }

  move(pointer: Pointer): void {
    if (!this.timer) return
    this.pointer = pointer
    const grid = this.grid()
    const [to, hidden] = [this.view.positionAt(pointer), this.view.lastHidden()]
    const { anchor } = grid.selection
    const reach = (axis: keyof Position): number => {
      // Towards the frozen cells, what is scrolled under them comes back first.
      const uncovers = to[axis] < FROZEN && anchor[axis] >= FROZEN && hidden[axis] >= FROZEN
      return Math.min(uncovers ? hidden[axis] : to[axis], Math.max(grid.last[axis], anchor[axis]))
    }
    grid.goTo({ row: reach('row'), column: reach('column') }, true)
  }

  stop(): void {
    clearInterval(this.timer)
    this.timer = undefined
    this.pointer = null
  }
}
