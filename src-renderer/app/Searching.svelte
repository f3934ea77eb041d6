<!-- Beside a plan that is on screen while the search for a better one goes on. -->
<script lang="ts">
  import type { AppState } from './app-state.svelte'
  import type { TableState } from './table-state.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()
</script>

{#if open.outcome.state === 'solving'}
  <span class="row">
    <span class="quiet clip">
      {open.isAwaited
        ? 'Waiting for the search to end. Cancel it to go on with this plan.'
        : 'Looking for a better plan…'}
    </span>
    <progress aria-label="Searching"></progress>
    <button title="Stop searching, and keep this plan" onclick={() => app.main.ask('cancelSolve')}>
      Cancel
    </button>
  </span>
{:else if open.outcome.state === 'solved' && open.outcome.isCancelled && open.outcome.plan.proven.open}
  <button onclick={() => app.main.ask('solveAgain')}>Search again</button>
{/if}

<style>
  span,
  button {
    font-size: var(--normal);
  }

  progress {
    flex: none;
    width: 60px;
  }
</style>
