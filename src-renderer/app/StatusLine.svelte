<script lang="ts">
  import { pairCount } from '@shared/problem/row'
  import { isProvenBest } from '@shared/shift/plan'
  import { thingsToCheck } from '@shared/words/doubts'
  import { roundingNote } from '@shared/words/rounding'
  import { planStatus } from '@shared/words/status'
  import Icon from '../parts/Icon.svelte'
  import { comingFaults } from '../today/changes/table-edited'
  import Searching from './Searching.svelte'
  import ShiftPicker from './ShiftPicker.svelte'
  import type { AppState } from './app-state.svelte'
  import UndoButtons from './UndoButtons.svelte'
  import { amountsIn } from './format'
  import type { TableState } from './table-state.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  const outcome = $derived(open.outcome)
</script>

{#snippet dot()}<span class="dot quiet">·</span>{/snippet}

<section class="status row" aria-label="Status line" data-pane>
  <ShiftPicker {app} {open} />
  <div class="row grow said" role="status">
    {#if open.awaitsList || pairCount(open.listed.rows) === 0}
      <span class="quiet">Nothing to plan yet</span>
    {:else if open.view.day?.absent.length === open.table.workers.length}
      <span class="quiet">Nobody is in</span>
    {:else if open.isCurrent && open.solved}
      {@const { table, plan } = open.solved}
      {@const { places, total, proven } = planStatus(table, plan, amountsIn(table))}
      {@const isBest = isProvenBest(plan.proven)}
      <strong>{places}</strong>
      {#if total}<span class="part">{@render dot()} <span class="clip">{total}</span></span>{/if}
      <span class="part">
        {@render dot()}
        {#if comingFaults(open.view).length > 0}
          <button class="proven unsure" onclick={() => (app.tab = 'plan')}>
            <Icon name="warning" /><span class="clip">published plan needs repair</span>
          </button>
        {:else if open.view.doubts.length > 0}
          <button class="proven unsure" onclick={() => (app.dialog = 'doubts')}>
            <Icon name="warning" /><span class="clip">
              {thingsToCheck(open.view.doubts.length)}
            </span>
          </button>
        {:else}
          <button
            class="proven"
            class:unsure={!isBest}
            title={roundingNote(table, plan, amountsIn(table)) ??
              `${proven}. Click to see the proof.`}
            onclick={() => (app.tab = 'proof')}
          >
            <Icon name={isBest ? 'tick' : 'warning'} /><span class="clip">
              {proven}{open.isOfEarlierTable ? ', before the table was edited' : ''}
            </span>
          </button>
        {/if}
      </span>
      <Searching {app} {open} />
    {:else if outcome.state === 'solving'}
      <span class="row late">
        Finding the best plan…
        {#if outcome.share > 0}<progress value={outcome.share}></progress>{:else}<progress
          ></progress>{/if}
        <button onclick={() => app.main.ask('cancelSolve')}>Cancel</button>
      </span>
    {:else if outcome.state !== 'solved'}
      <Icon name="warning" />
      {#if outcome.state === 'cancelled'}
        Cancelled. There is no plan for the table as it is now.
        <button onclick={() => app.main.ask('solveAgain')}>Find the plan</button>
      {:else}
        <span class="clip">There is no plan. {app.tab === 'plan' ? '' : outcome.message}</span>
        {#if !outcome.refused}<button onclick={() => app.main.ask('solveAgain')}>
            Try again
          </button>{/if}
      {/if}
    {/if}
  </div>
  {#if app.showsEdits}
    <UndoButtons {app} {open} />
  {/if}
</section>

<style>
  .status {
    flex: none;
    min-height: 46px;
    padding: var(--s1) var(--s4);
    font-size: var(--medium);
    white-space: nowrap;
  }

  .said {
    --gap: 20px;
    flex-wrap: wrap;
    gap: 0 var(--gap);
    clip-path: inset(-4px);
  }

  .said > * {
    max-width: 100%;
  }

  .part {
    position: relative;
    display: flex;
  }

  /* It stands in the gap before its part, and so is cut off where that part begins a line. */
  .dot {
    position: absolute;
    right: 100%;
    align-self: center;
    width: var(--gap);
    text-align: center;
  }

  button {
    font-size: var(--normal);
  }

  .proven {
    min-width: 0;
    height: 26px;
    padding: 0 var(--s3) 0 var(--s2);
    border: 0;
    border-radius: 13px;
    background: var(--accent-tint);
    color: var(--accent);
    font-weight: 600;
  }

  .unsure {
    background: var(--warn-tint);
    color: var(--warn);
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
