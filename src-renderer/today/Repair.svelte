<script lang="ts">
  import type { ShiftView } from '@shared/ipc'
  import { movesBetween } from '@shared/model/moves'
  import { moveSentence } from '@shared/words/changes'
  import type { TableState } from '../app/table-state.svelte'
  import Capped from '../parts/Capped.svelte'
  import { replanSentence } from './repair'

  const { open, published }: { open: TableState; published: NonNullable<ShiftView['published']> } =
    $props()

  const solved = $derived(open.solved!)
  const moves = $derived(movesBetween(published.pairs, solved.plan.assignments))
  const isReplan = $derived(solved.view.shift.replan)
  const gain = $derived(solved.replan && replanSentence(solved, solved.replan))
</script>

<section class="card" aria-label="Changes since publishing">
  <div class="stack grow">
    <h2>{isReplan ? 'Full replan' : 'Repair'} of version {published.version}, not yet published</h2>
    <ul>
      <Capped items={moves} first={6}>
        {#snippet item(move)}<li>{moveSentence(solved.table, move)}</li>{/snippet}
      </Capped>
      {#if moves.length === 0}<li>Something has changed, but nobody has to move.</li>{/if}
    </ul>
  </div>
  <div class="stack side">
    {#if isReplan}
      <button onclick={() => open.editShift({ kind: 'replan', replan: false })}>
        Repair instead
      </button>
    {:else if gain}
      <p>{gain}</p>
      <button onclick={() => open.editShift({ kind: 'replan', replan: true })}>
        Replan instead
      </button>
    {:else}
      <p class="quiet">A full replan would be no better.</p>
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    gap: var(--s5);
    padding: var(--s2) var(--s3);
    border-color: var(--accent);
  }

  h2 {
    font-size: var(--normal);
  }

  .stack {
    gap: var(--s1);
  }

  .side {
    align-items: end;
    max-width: 40%;
    text-align: end;
  }
</style>
