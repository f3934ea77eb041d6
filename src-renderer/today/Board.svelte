<script lang="ts">
  import type { Snippet } from 'svelte'
  import { arrowKeys } from '../keyboard/arrows'
  import Capped from '../parts/Capped.svelte'
  import type { Card } from './cards'

  const { cards, item }: { cards: Card[]; item: Snippet<[Card]> } = $props()

  const hasLongNames = $derived(
    cards.some((card) => [card, ...card.lines].some(({ name }) => name.length > 28))
  )
</script>

<ul aria-label="Plan" class:wide={hasLongNames} class:few={cards.length <= 24} {@attach arrowKeys}>
  <Capped items={cards} first={60} {item} />
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(var(--card, 15.5em), 100%), 1fr));
    gap: var(--s2);
  }

  .wide {
    --card: 23em;
  }

  /* On a large screen, a board that fits can be read from a step back. */
  @media (width >= 1700px) and (height >= 900px) {
    .few {
      gap: var(--s3);
      font-size: var(--board);
    }
  }
</style>
