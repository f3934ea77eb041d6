<script lang="ts" generics="T">
  import { formatNumber } from '@shared/base/locale'
  import type { Snippet } from 'svelte'

  interface Props {
    items: T[]
    /** How many are shown at first. Thousands at once would freeze the window. */
    first: number
    item: Snippet<[T]>
  }

  const { items, first, item }: Props = $props()

  let more = $state(0)
  const hidden = $derived(items.length - first - more)
</script>

{#each items.slice(0, first + more) as one, position (position)}{@render item(one)}{/each}
{#if hidden > 0}
  <li>
    <button class="link" onclick={() => (more += Math.max(first, 200))}>
      Show more ({formatNumber(hidden)} left)
    </button>
  </li>
{/if}

<style>
  li {
    grid-column: 1 / -1;
    padding: var(--s1) 0;
  }
</style>
