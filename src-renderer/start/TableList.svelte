<script lang="ts">
  import { counted } from '@shared/base/names'
  import type { AppState } from '../app/app-state.svelte'
  import { arrowKeys } from '../keyboard/arrows'
  import Name from '../parts/Name.svelte'

  const { app }: { app: AppState } = $props()

  const kept = $derived(app.tables.filter(({ removed }) => !removed))
  const removed = $derived(app.tables.filter((table) => table.removed))
</script>

{#if kept.length > 0}
  <ul class="card ruled" aria-label="Your tables" {@attach arrowKeys}>
    {#each kept as { id, name, workers, tasks } (id)}
      <li class="row">
        <button class="plain open" onclick={() => app.openTable(id)}>
          <strong class="grow"><Name {name} /></strong>
          <span class="quiet">{counted(workers, 'worker')}, {counted(tasks, 'task')}</span>
        </button>
        <button
          class="plain quiet"
          aria-label="Remove {name}"
          onclick={() => app.removeTable(id, name)}
        >
          Remove
        </button>
      </li>
    {/each}
  </ul>
{/if}

{#if removed.length > 0}
  <details>
    <summary class="quiet">Removed in the last 30 days ({removed.length})</summary>
    <ul class="card ruled">
      {#each removed as { id, name } (id)}
        <li class="row">
          <span class="grow clip name">{name}</span>
          <button aria-label="Restore {name}" onclick={() => app.openTable(id)}>Restore</button>
        </li>
      {/each}
    </ul>
  </details>
{/if}

<style>
  li {
    padding: var(--s1) var(--s2);
  }

  .open {
    flex: 1;
    font-weight: 400;
    text-align: start;
  }

  .name {
    padding-left: var(--s2);
  }

  details ul {
    margin-top: var(--s2);
  }
</style>
