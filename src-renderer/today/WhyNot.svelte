<script lang="ts">
  import type { Pin } from '@shared/model/day'
  import { joinedMoves } from '@shared/model/moves'
  import { AFTER_SEARCH, standInSentence, whyNotSentence } from '@shared/words/changes'
  import { amountsIn } from '../app/format'
  import type { TableState } from '../app/table-state.svelte'
  import { answerTo } from '../parts/answer.svelte'

  const { open, pair }: { open: TableState; pair: Pin } = $props()

  const answer = answerTo((dropped) => open.whyNot(pair, dropped))
</script>

<div role="note">
  {#if !answer.value || !open.solved}
    <p class="quiet">{answer.failure ?? (open.isImproving ? AFTER_SEARCH : '…')}</p>
  {:else if 'reason' in answer.value}
    <p>{answer.value.reason}</p>
  {:else}
    {@const { table, plan } = open.solved}
    <p><strong>{whyNotSentence(table, plan.proven, answer.value, amountsIn(table))}</strong></p>
    {#each joinedMoves(answer.value.moves) as move, at (at)}<p>
        {standInSentence(table, move)}
      </p>{/each}
  {/if}
</div>

<style>
  div {
    margin-top: var(--s1);
    padding: var(--s2);
    border-radius: var(--radius);
    background: var(--sunken);
  }

  strong {
    font-weight: 600;
  }
</style>
