<script lang="ts">
  import type { DispatchView } from '@shared/dispatch/dispatch'
  import { formatClock } from '@shared/locale'
  import { formatAmount } from '../app/format'
  import Dialog from '../parts/Dialog.svelte'
  import type { DispatchState } from './dispatch-state.svelte'

  const { desk, view }: { desk: DispatchState; view: DispatchView } = $props()

  let overriding = $state.raw<{ arrival: number; task: string; others: number[] } | null>(null)
  let worker = $state<number | null>(null)

  const JOINS: Record<string, string> = {
    Given: ' to',
    Finished: ' by',
    Voided: ' for',
    Overridden: ', now'
  }

  const othersThan = (holder: string, able: Uint16Array | null): number[] =>
    [...(able ?? [])].filter((at) => view.workers[at].isIn && view.workers[at].name !== holder)
</script>

<ul class="card" aria-label="Log">
  {#each view.log as { at, what, arrival, task, worker: name, reason, isOpen, able }, back (view.length - back)}
    <li class="row" title={reason}>
      <span class="quiet time">{formatClock(at)}</span>
      <span class="grow row">
        <span class="clip" title={task}>{task}</span>
        {#if arrival !== null}<span class="quiet number">no. {arrival + 1}</span>{/if}
      </span>
      <span class="grow clip">
        <span class="quiet">{what}{name ? (JOINS[what] ?? '') : ''}</span>
        {name}
      </span>
      <span class="row actions">
        {#if isOpen && arrival !== null}
          {#if name}<button class="link" onclick={() => desk.send([{ kind: 'finish', arrival }])}>
              Done
            </button>{/if}
          <button
            class="link"
            onclick={() => (
              (overriding = { arrival, task, others: othersThan(name, able) }),
              (worker = null)
            )}
          >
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
  {@const { arrival, task, others } = overriding}
  <Dialog
    title="Give {task} to someone else"
    action="Override"
    disabled={worker === null}
    onsubmit={() => desk.send([{ kind: 'override', arrival, worker: worker! }])}
    onclose={() => (overriding = null)}
  >
    <select aria-label="Worker" bind:value={worker}>
      {#each others as at (at)}
        {@const { name, used, limit } = view.workers[at]}
        <option value={at}>{name} ({formatAmount(used)} of {formatAmount(limit)})</option>
      {/each}
    </select>
    <p class="quiet">
      {others.length > 0 ? 'The log keeps both decisions.' : 'Nobody else who is in can do it.'}
    </p>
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

  .number {
    flex: none;
  }

  .actions {
    justify-content: end;
    width: 150px;
  }
</style>
