<script lang="ts">
  import type { ShiftView } from '@shared/ipc/tables'
  import { joinedMoves, movesBetween } from '@shared/problem/moves'
  import { standInSentence } from '@shared/words/changes'
  import { lostSentence } from '@shared/words/lost-pairs'
  import type { TableState } from '../../app/table-state.svelte'
  import Capped from '../../parts/Capped.svelte'
  import RepairFrom from '../periods/RepairFrom.svelte'
  import { replanSentence } from './repair'

  const { open, published }: { open: TableState; published: NonNullable<ShiftView['published']> } =
    $props()

  const solved = $derived(open.solved!)
  const moves = $derived(joinedMoves(movesBetween(published.pairs, solved.plan.assignments)))
  const isReplan = $derived(solved.view.shift.replan)
  const gain = $derived(solved.replan && replanSentence(solved, solved.replan))
</script>

<section class="card" aria-label="Changes since publishing">
  <div class="stack tight grow">
    <h2>{isReplan ? 'Full replan' : 'Repair'} of version {published.version}, not yet published</h2>
    {#if open.view.shift.periods.length > 0}<RepairFrom {open} />{/if}
    <ul>
      <Capped items={moves} first={6}>
        {#snippet item(move)}<li>{standInSentence(solved.table, move)}</li>{/snippet}
      </Capped>
      <Capped items={published.lost} first={6}>
        {#snippet item(pair)}<li>{lostSentence(pair)}</li>{/snippet}
      </Capped>
      {#if moves.length + published.lost.length === 0}
        <li>The table or the shift was changed after publishing, but nobody has to move.</li>
      {/if}
    </ul>
  </div>
  <div class="stack tight side">
    {#if !isReplan && solved.replan}<p class:quiet={!gain}>
        {gain || 'A full replan would be no better.'}
      </p>{/if}
    {#if isReplan || gain || !solved.replan}
      <button onclick={() => open.editShift({ kind: 'replan', replan: !isReplan })}>
        {isReplan ? 'Repair' : 'Replan'} instead
      </button>
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s1) var(--s5);
    padding: var(--s2) var(--s3);
    border-color: var(--accent);
  }

  h2 {
    font-size: var(--normal);
  }

  .grow {
    flex-basis: 340px;
  }

  .side {
    align-items: start;
  }
</style>
