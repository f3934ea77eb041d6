<script lang="ts">
  import { listed } from '@shared/base/names'
  import type { DispatchView } from '@shared/dispatch/view'
  import Name from '../parts/Name.svelte'
  import Urgent from './Urgent.svelte'
  import { labelOf } from './tickets'

  const { view }: { view: DispatchView } = $props()

  const last = $derived(view.log.find(({ arrival, reason }) => arrival !== null && reason !== ''))
  /** Urgent tasks that were handed out in the same moment, and would otherwise pass unseen. */
  const ahead = $derived(
    view.log
      .filter(
        (line) => line !== last && line.at === last?.at && line.urgent && line.isOpen && line.worker
      )
      .map((line) => `${line.task} ${labelOf(line)} to ${line.worker}`)
  )
</script>

<section
  class="card"
  class:nobody={last && !last.worker}
  class:past={last && !last.isOpen}
  aria-label="Answer"
  aria-live="polite"
>
  {#if last}
    <p class="row">
      <Name name={last.task} />
      <span class="quiet number clip">{labelOf(last)}{last.isOpen ? '' : ', now closed'}</span>
      {#if last.urgent}<Urgent />{/if}
      {#if last.note}<span class="quiet grow clip" title={last.note}>{last.note}</span>{/if}
    </p>
    {@const who = last.worker || (last.isOpen ? 'Has to wait' : 'Not given')}
    <p class="who" style:--letters={who.length}>{who}</p>
    <p class="quiet">{last.reason}</p>
    {#if ahead.length > 0}<p class="row"><Urgent />Also given: {listed(ahead, 2)}.</p>{/if}
  {:else}
    <p class="quiet">Type the task that has just come in. Who gets it shows here.</p>
  {/if}
</section>

<style>
  section {
    container-type: inline-size;
    display: grid;
    flex: none;
    align-content: center;
    grid-template-columns: minmax(0, 1fr);
    min-height: 120px;
    padding: var(--s2) var(--s5);
    font-size: var(--large);
  }

  .number {
    flex: none;
    max-width: 50%;
  }

  /* A long name gets smaller, and then wraps. A bold letter is about two thirds as wide as high. */
  .who {
    align-content: center;
    min-height: calc(1.25 * var(--answer));
    overflow-wrap: anywhere;
    color: var(--accent);
    font-size: clamp(var(--answer) / 2, 150cqi / var(--letters), var(--answer));
    font-weight: 650;
    line-height: 1.25;
  }

  .nobody .who {
    color: var(--warn);
  }

  .past .who {
    color: var(--quiet);
  }
</style>
