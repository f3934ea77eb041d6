// A task on its way to someone else: while it is dragged, and while its cost is looked at.
import type { HTMLAttributes } from 'svelte/elements'
import type { Job } from './workloads'

export class Mover {
  /** The worker whom a task is being dragged over. */
  over = $state<number | null>(null)
  /** Without `to`, the dialog asks who. */
  asked = $state.raw<{ job: Job; to: number | null } | null>(null)
  private dragged: Job | null = null

  source(job: Job): HTMLAttributes<HTMLElement> {
    return {
      draggable: true,
      'aria-haspopup': 'dialog',
      onclick: () => (this.asked = { job, to: null }),
      ondragstart: ({ dataTransfer }) => {
        dataTransfer?.setData('application/x-shiftproof-task', job.name)
        this.dragged = job
      },
      ondragend: () => (this.dragged = this.over = null)
    }
  }

  target(worker: number): HTMLAttributes<HTMLElement> {
    const accept = (event: DragEvent): void => {
      if (!this.dragged || this.dragged.worker === worker) return
      event.preventDefault()
      this.over = worker
    }
    return {
      ondragenter: accept,
      ondragover: accept,
      ondragleave: () => this.over === worker && (this.over = null),
      ondrop: () => {
        if (this.dragged) this.asked = { job: this.dragged, to: worker }
        this.dragged = this.over = null
      }
    }
  }
}
