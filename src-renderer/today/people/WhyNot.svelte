<script lang="ts">
  import { joinedMoves } from '@shared/problem/moves'
  import type { Pin } from '@shared/problem/problem'
  import { smallerChangeSentence, standInSentence, whyNotSentence } from '@shared/words/changes'
  import { amountsIn } from '../../app/format'
  import type { TableState } from '../../app/table-state.svelte'
  import Capped from '../../parts/Capped.svelte'
  import { answerTo } from '../../parts/answer.svelte'

  const { open, pair }: { open: TableState; pair: Pin } = $props()

  const answer = answerTo((dropped) => open.whatIf({ kind: 'whyNot', pair }, dropped))
</script>

<div role="note">
  {#if !answer.value || !open.solved}
    <p class="quiet">{answer.failure ?? open.unanswered}</p>
  {:else if 'reason' in answer.value}
    <p>{answer.value.reason}</p>
  {:else}
    {@const { table, plan } = open.solved}
    {@const smaller = smallerChangeSentence(table, plan.proven, answer.value, amountsIn(table))}
    <p><strong>{whyNotSentence(table, plan.proven, answer.value, amountsIn(table))}</strong></p>
    {#if smaller}<p>{smaller}</p>{/if}
    <ul>
      <Capped items={joinedMoves((answer.value.smaller ?? answer.value).moves)} first={8}>
        {#snippet item(move)}<li>{standInSentence(table, move)}</li>{/snippet}
      </Capped>
    </ul>
  {/if}
</div>

<style>
  div {
    margin-top: var(--s1);
    padding: var(--s2);
    border-radius: var(--radius);
    background: var(--sunken);
  }

  li {
    margin-top: var(--s1);
  }
</style>
