import { inPeriodsText } from '../problem/periods'

/** A pair of a published plan whose worker or task is no longer in the table, by the names of the time. */
export interface LostPair {
  worker: string
  task: string
  /** The worker, if both were. `listed` is a task that went with a change of the shift's list. */
  removed: 'worker' | 'task' | 'listed'
  /** Only of a plan with periods. */
  periods?: string[]
}

export function lostSentence({ worker, task, removed, periods = [] }: LostPair): string {
  const when = inPeriodsText(periods)
  if (removed === 'listed')
    return `${task} is no longer a task of this shift, so ${worker} comes off it${when}.`
  return removed === 'worker'
    ? `${worker} was removed from the table, so comes off ${task}${when}.`
    : `${task} was removed from the table, so ${worker} comes off it${when}.`
}
