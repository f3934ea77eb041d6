<script lang="ts">
  import type { DispatchView } from '@shared/dispatch/dispatch'
  import Dialog from '../parts/Dialog.svelte'
  import type { DispatchState } from './dispatch-state.svelte'

  const { desk, view }: { desk: DispatchState; view: DispatchView } = $props()

  let overriding = $state.raw<{ arrival: number; task: string } | null>(null)
  let worker = $state<number | null>(null)

  const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' })
</script>

<ul class="card" aria-label="Log">
  {#each view.log as { at, what, arrival, task, worker: name, reason, isOpen }, back (view.length - back)}
    <li class="row" title={reason}>
      <span class="quiet time">{clock.format(at)}</span>
      <span class="grow clip">
        {task}
        {#if arrival !== null}<span class="quiet">no. {arrival + 1}</span>{/if}
      </span>
      <span class="grow clip"><span class="quiet">{what}</span> {name}</span>
      <span class="row actions">
        {#if isOpen && arrival !== null}
          {#if name}<button class="link" onclick={() => desk.send([{ kind: 'finish', arrival }])}>
              Done
            </button>{/if}
          <button class="link" onclick={() => ((overriding = { arrival, task }), (worker = null))}>
            Override
          </button>
          <button class="link" onclick={() => desk.send([{ kind: 'void', arrival }])}>Void</button>
        {/if}
      </span>
    </li>
  {:else}
    <li class="quiet">
      Every decision is logged here, and goes into the Excel export with the plan.
    </li>
  {/each}
  {#if view.length > view.log.length}<li>
      <button class="link" onclick={() => desk.showMoreLog()}>Show earlier</button>
    </li>{/if}
</ul>

{#if overriding}
  {@const { arrival, task } = overriding}
  <Dialog
    title="Give {task} to someone else"
    action="Override"
    disabled={worker === null}
    onsubmit={() => desk.send([{ kind: 'override', arrival, worker: worker! }])}
    onclose={() => (overriding = null)}
  >
    <select aria-label="Worker" bind:value={worker}>
      {#each view.workers as { name, isIn, used, limit }, at (at)}
        {#if isIn}<option value={at}>{name} ({used} of {limit})</option>{/if}
      {/each}
    </select>
    <p class="quiet">The log keeps both decisions.</p>
  </Dialog>
{/if}

<style>
  ul {
    flex: 1;
    padding: var(--s1) var(--s3);
    overflow: auto;
    contain: strict;
  }

  li {
    padding: var(--s1) 0;
  }

  li + li {
    border-top: 1px solid var(--line);
  }

  .time {
    width: 68px;
    white-space: nowrap;
  }

  .actions {
    justify-content: end;
    width: 150px;
  }
</style>
