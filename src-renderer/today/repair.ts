// What the Today screen says about a published plan and its repair.
import type { Alternative } from '@shared/model/plan'
import { differencePhrases } from '@shared/words/changes'
import { counted, listed } from '@shared/words/lists'
import { amountsIn } from '../app/format'
import type { Solved } from '../app/table-state.svelte'

/** Null when planning afresh would gain nothing. */
export function replanSentence({ table, plan }: Solved, replan: Alternative): string | null {
  const phrases = differencePhrases(table, plan.proven, replan.proven, amountsIn(table))
  const moved = replan.moves.filter(({ worker }) => !table.day?.absent.includes(worker)).length
  return phrases.length > 0
    ? `A full replan ${listed(phrases)}, and moves ${counted(moved, 'person')}.`
    : null
}
