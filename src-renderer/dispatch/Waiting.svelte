<script lang="ts">
  import { counted } from '@shared/base/names'
  import type { DispatchView } from '@shared/dispatch/view'
  import Callout from '../parts/Callout.svelte'
  import Name from '../parts/Name.svelte'
  import Urgent from './Urgent.svelte'
  import type { DispatchState } from './dispatch-state.svelte'
  import { labelOf, waitedFor } from './tickets'

  const { dispatch, view }: { dispatch: DispatchState; view: DispatchView } = $props()
</script>

{#if view.waitingCount > 0}
  <Callout>
    <h3>{counted(view.waitingCount, 'task')} waiting</h3>
    <ul aria-label="Waiting" data-pane>
      {#each view.waiting as task (task.arrival)}
        {@const { arrival, name, offer, note, urgent, since } = task}
        <li class="row">
          <span class="quiet waited">{waitedFor(since, dispatch.now)}</span>
          {#if offer}
            <button class="primary" onclick={() => dispatch.send([{ kind: 'offer', arrival }])}>
              Give <Name {name} />
              <span class="clip">{labelOf(task)}</span> to <Name name={offer} />
            </button>
          {:else}
            <span class="clip" title={name}>{name} <span class="quiet">{labelOf(task)}</span></span>
          {/if}
          {#if urgent}<Urgent />{/if}
          <span class="quiet grow clip" title={note}>{note}</span>
        </li>
      {/each}
      {#if view.waitingCount > view.waiting.length}
        <li class="quiet">and {view.waitingCount - view.waiting.length} more</li>
      {/if}
    </ul>
  </Callout>
{/if}

<style>
  ul {
    max-height: 90px;
    margin: -3px;
    padding: 3px;
    overflow: auto;
  }

  li {
    height: 28px;
  }

  .waited {
    flex: none;
    min-width: 64px;
  }

  button {
    flex: 0 1 auto;
    gap: 0.3em;
    min-width: 0;
    height: 26px;
  }
</style>
