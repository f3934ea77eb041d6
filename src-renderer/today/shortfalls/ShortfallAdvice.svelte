<!-- What would fill a place of a shortfall, other than removing its causes. -->
<script lang="ts">
  import { adviceFor } from '@shared/shift/advice'
  import type { Shortfall } from '@shared/shift/shortfall'
  import { adviceSentence } from '@shared/words/advice'
  import type { AppState } from '../../app/app-state.svelte'
  import type { TableState } from '../../app/table-state.svelte'
  import { showCapacity } from './remove-cause'

  const { app, open, shortfall }: { app: AppState; open: TableState; shortfall: Shortfall } =
    $props()

  const solved = $derived(open.solved!)
  const ways = $derived(adviceFor(solved.table, solved.plan, shortfall, solved.view.standIns))
</script>

{#each ways as way (way.kind)}
  <span>
    {adviceSentence(solved.table, way)}
    {#if way.kind === 'call'}
      {@const { id, name } = solved.table.workers[way.people[0].worker]}
      <button
        class="link"
        onclick={() => open.editShift({ kind: 'presence', worker: id, isIn: true })}
      >
        Tick {name} in
      </button>
    {:else if way.kind === 'take-more'}
      <button class="link" onclick={() => open.isCurrent && showCapacity(app, open, way.worker)}>
        Go to Capacity
      </button>
    {/if}
  </span>
{/each}

<style>
  span {
    margin-inline-end: 0.3em;
  }
</style>
