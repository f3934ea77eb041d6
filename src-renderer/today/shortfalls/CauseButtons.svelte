<!-- A button for each thing that alone keeps a place of a shortfall empty. -->
<script lang="ts">
  import { groupBy } from '@shared/base/group-by'
  import type { Cause } from '@shared/shift/shortfall'
  import { removeCauseLabel } from '@shared/words/advice'
  import type { AppState } from '../../app/app-state.svelte'
  import type { TableState } from '../../app/table-state.svelte'
  import Capped from '../../parts/Capped.svelte'
  import { removeCause } from './remove-cause'

  const { app, open, causes }: { app: AppState; open: TableState; causes: Cause[] } = $props()

  const solved = $derived(open.solved!)
  /** One renewal serves every task of its kind. */
  const labelled = $derived([...groupBy(causes, (cause) => removeCauseLabel(solved.table, cause))])
</script>

<ul class="row" aria-label="Ways to fill a place">
  <Capped items={labelled} first={3}>
    {#snippet item([label, own])}
      <li>
        <button
          title={label}
          aria-disabled={!open.isCurrent}
          onclick={() => open.isCurrent && removeCause(app, open, solved, own[0])}
        >
          <span class="clip">{label}</span>
        </button>
      </li>
    {/snippet}
  </Capped>
</ul>

<style>
  ul {
    display: inline-flex;
    flex-wrap: wrap;
    max-width: 100%;
    margin: 2px var(--s1);
  }

  li,
  button {
    max-width: 100%;
  }
</style>
