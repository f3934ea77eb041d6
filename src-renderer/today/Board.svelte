<script lang="ts">
  import type { Snippet } from 'svelte'
  import Capped from '../parts/Capped.svelte'
  import type { Card } from './cards'

  const { cards, item }: { cards: Card[]; item: Snippet<[Card]> } = $props()
</script>

<ul aria-label="Plan"><Capped items={cards} first={60} {item} /></ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
    gap: var(--s2);
  }
</style>
