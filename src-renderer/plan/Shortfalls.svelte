<script lang="ts">
  import { placeCount } from '@shared/model/table'
  import { counted } from '@shared/words/lists'
  import { roundingNote, shortfallSentence } from '@shared/words/plan'
  import type { Solved } from '../app/table-state.svelte'
  import Callout from '../parts/Callout.svelte'
  import Capped from '../parts/Capped.svelte'

  const { solved, most }: { solved: Solved; most: number } = $props()

  const { table, plan } = $derived(solved)
  const missing = $derived(placeCount(table) - plan.proven.filled)
  const rounding = $derived(roundingNote(plan))
</script>

{#if missing > 0 || rounding}
  <Callout>
    <ul aria-label="Why places stay empty">
      <Capped items={plan.shortfalls} first={most}>
        {#snippet item(shortfall)}<li>{shortfallSentence(table, shortfall)}</li>{/snippet}
      </Capped>
      {#if missing > 0 && table.rules.fill === 'worthwhile'}
        <li>
          {counted(missing, 'place')}
          {missing === 1 ? 'stays' : 'stay'} empty, because this table fills a place only where that makes
          the total
          {table.rules.goal === 'cost' ? 'cost lower' : 'score higher'}.
        </li>
      {/if}
    </ul>
    {#if rounding}<p>{rounding}</p>{/if}
  </Callout>
{/if}

<style>
  li + li {
    margin-top: var(--s1);
  }
</style>
