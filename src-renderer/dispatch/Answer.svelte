<script lang="ts">
  import type { DispatchView } from '@shared/dispatch/dispatch'
  import Name from '../parts/Name.svelte'
  import { labelOf } from './tickets'
  import Urgent from './Urgent.svelte'

  const { view }: { view: DispatchView } = $props()

  const last = $derived(view.log.find(({ arrival, reason }) => arrival !== null && reason !== ''))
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
    <p class="who clip">{last.worker || (last.isOpen ? 'Has to wait' : 'Not given')}</p>
    <p class="quiet">{last.reason}</p>
  {:else}
    <p class="quiet">Type the task that has just come in. Who gets it shows here.</p>
  {/if}
</section>

<style>
  section {
    display: grid;
    flex: none;
    align-content: center;
    grid-template-columns: minmax(0, 1fr);
    height: 120px;
    padding: 0 var(--s5);
    font-size: var(--large);
  }

  .number {
    flex: none;
    max-width: 50%;
  }

  .who {
    color: var(--accent);
    font-size: var(--answer);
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
