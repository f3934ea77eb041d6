<!-- Who could not stay where they were last time, and what keeping the others costs. -->
<script lang="ts">
  import { counted } from '@shared/base/names'
  import { peopleMoved } from '@shared/problem/moves'
  import { moveSentence } from '@shared/words/changes'
  import type { TableState } from '../../app/table-state.svelte'
  import Capped from '../../parts/Capped.svelte'
  import { movedSinceLast, replanSentence } from './repair'

  const { solved }: { solved: NonNullable<TableState['solved']> } = $props()

  const moves = $derived(movedSinceLast(solved))
  const gain = $derived(solved.replan && replanSentence(solved, solved.replan))
</script>

<section class="card" aria-label="Changes since last time">
  <p>
    <strong>
      {moves.length === 0
        ? 'Everyone keeps what they had last time.'
        : `Since last time, the plan moves ${counted(peopleMoved(moves), 'person')}.`}
    </strong>
    {#if gain}<span class="quiet">{gain}</span>{/if}
  </p>
  <ul>
    <Capped items={moves} first={4}>
      {#snippet item(move)}<li>{moveSentence(solved.table, move)}</li>{/snippet}
    </Capped>
  </ul>
</section>

<style>
  section {
    padding: var(--s2) var(--s3);
    overflow-wrap: anywhere;
  }
</style>
