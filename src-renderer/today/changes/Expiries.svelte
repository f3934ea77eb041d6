<!-- One quiet line, which opens when there is more to tell than fits on it. -->
<script lang="ts">
  import type { TableState } from '../../app/table-state.svelte'
  import Capped from '../../parts/Capped.svelte'
  import Icon from '../../parts/Icon.svelte'
  import { expiryNews } from './expiry'

  const { open }: { open: TableState } = $props()

  const ON_ONE_LINE = 2
  const date = $derived(open.view.shift.date)
  const { sentences, summary } = $derived(expiryNews(open.table, date))
  let isOpen = $state(false)
</script>

{#if sentences.length > 0}
  <section class="row" aria-label="Last valid days">
    <span class="icon"><Icon name="clock" /></span>
    <div class="grow">
      {#if sentences.length <= ON_ONE_LINE}
        {sentences.join(' ')}
      {:else}
        {summary}.
        <button class="link" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
          {isOpen ? 'Hide' : 'Show'} them
        </button>
        {#if isOpen}
          <ul>
            <Capped items={sentences} first={12}>
              {#snippet item(sentence)}<li>{sentence}</li>{/snippet}
            </Capped>
          </ul>
        {/if}
      {/if}
    </div>
  </section>
{/if}

<style>
  section {
    align-items: start;
    overflow-wrap: anywhere;
  }

  .icon {
    display: flex;
    align-items: center;
    height: 1lh;
    color: var(--warn);
  }

  ul {
    margin-top: var(--s1);
  }
</style>
