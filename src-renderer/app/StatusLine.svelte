<script lang="ts">
  import { isTickTable, pairCount } from '@shared/model/table'
  import { roundingNote, statusParts } from '@shared/words/plan'
  import Icon from '../parts/Icon.svelte'
  import type { AppState } from './app-state.svelte'
  import { formatAmount } from './format'
  import type { TableState } from './table-state.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  const outcome = $derived(open.outcome)

  /** So that typing goes on in the grid, and Enter does not undo once more. */
  const keepFocus = (event: MouseEvent): void => event.preventDefault()
</script>

<div class="status row">
  <div class="row grow" role="status">
    {#if pairCount(open.table.rows) === 0}
      <span class="quiet">Nothing to plan yet</span>
    {:else if outcome.state === 'solved'}
      {@const { plan } = outcome}
      {@const [places, total, proven] = statusParts(
        open.table,
        plan,
        formatAmount(plan.proven.total, open.table.unit)
      )}
      <strong>{places}</strong> <span class="quiet">·</span>
      {#if !isTickTable(open.table)}{total} <span class="quiet">·</span>{/if}
      <button
        class="proven"
        title={roundingNote(plan) ?? 'See the proof'}
        onclick={() => (app.tab = 'proof')}
      >
        <Icon name="tick" />{proven}
      </button>
    {:else if outcome.state === 'solving'}
      <span class="row late">
        Finding the best plan…
        {#if outcome.share > 0}<progress value={outcome.share}></progress>{:else}<progress
          ></progress>{/if}
        <button onclick={() => app.main.ask('cancelSolve')}>Cancel</button>
      </span>
    {:else}
      <Icon name="warning" />
      <span class="clip">
        {outcome.state === 'cancelled'
          ? 'Cancelled. There is no plan for the table as it is now.'
          : `No plan could be made. ${outcome.message}`}
      </span>
      <button onclick={() => app.main.ask('solveAgain')}>Find the plan</button>
    {/if}
  </div>
  <button
    class="plain"
    aria-label="Undo"
    title="Undo"
    disabled={!open.standing.canUndo}
    onmousedown={keepFocus}
    onclick={() => open.travel('undo')}
  >
    <Icon name="undo" />
  </button>
  <button
    class="plain"
    aria-label="Redo"
    title="Redo"
    disabled={!open.standing.canRedo}
    onmousedown={keepFocus}
    onclick={() => open.travel('redo')}
  >
    <Icon name="redo" />
  </button>
</div>

<style>
  .status {
    flex: none;
    height: 44px;
    padding: 0 var(--s4);
    font-size: var(--large);
    white-space: nowrap;
  }

  strong {
    font-weight: 600;
  }

  button {
    font-size: var(--normal);
  }

  .proven {
    height: 26px;
    padding: 0 var(--s3) 0 var(--s2);
    border: 0;
    border-radius: 13px;
    background: var(--accent-tint);
    color: var(--accent);
    font-weight: 600;
  }

  /* Most plans are there before this would be. */
  .late {
    animation: appear 0s 120ms backwards;
  }

  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
