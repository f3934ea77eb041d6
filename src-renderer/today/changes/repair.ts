// What the Today screen says about a published plan and its repair.
import { counted, listed } from '@shared/base/names'
import { joinedMoves, movesBetween, peopleMoved, type JoinedMove } from '@shared/problem/moves'
import type { Alternative } from '@shared/shift/plan'
import { differencePhrases } from '@shared/words/changes'
import { amountsIn } from '../../app/format'
import type { Solved } from '../../app/table-state.svelte'

/** Null when planning afresh would gain nothing. */
export function replanSentence({ table, plan }: Solved, replan: Alternative): string | null {
  if (replan.isUnproven) return 'A full replan may be better.'
  const phrases = differencePhrases(table, plan.proven, replan.proven, amountsIn(table))
  const moved = peopleMoved(
    replan.moves.filter(({ worker }) => !table.day?.absent.includes(worker))
  )
  return phrases.length > 0
    ? `A full replan ${listed(phrases)}, and moves ${counted(moved, 'person')}.`
    : null
}

/** Where people are kept in place: those who lose a task that they had last time. */
export function movedSinceLast({ table, plan }: Solved): JoinedMove[] {
  const moves = movesBetween(table.day?.keep ?? [], plan.assignments)
  return joinedMoves(moves.filter(({ from }) => from.length > 0))
}
