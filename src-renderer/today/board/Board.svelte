<script lang="ts">
  import type { Snippet } from 'svelte'
  import { arrowKeys } from '../../keyboard/arrows'
  import Capped from '../../parts/Capped.svelte'
  import { areasOf, type Card } from './cards'

  const { cards, item: card }: { cards: Card[]; item: Snippet<[Card]> } = $props()

  /** Each area's name comes before its cards. */
  const entries = $derived(
    areasOf(cards).flatMap((area) => (area.name ? [area.name, ...area.cards] : area.cards))
  )
  const hasLongNames = $derived(
    cards.some((one) => [one, ...one.lines].some(({ name }) => name.length > 28))
  )
</script>

<ul aria-label="Plan" class:wide={hasLongNames} class:few={cards.length <= 24} {@attach arrowKeys}>
  <Capped items={entries} first={60}>
    {#snippet item(entry)}
      {#if typeof entry === 'string'}
        <li class="area"><h2>{entry}</h2></li>
      {:else}
        {@render card(entry)}
      {/if}
    {/snippet}
  </Capped>
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(var(--card, 15.5em), 100%), 1fr));
    gap: var(--s2);
  }

  .area {
    grid-column: 1 / -1;
    overflow-wrap: anywhere;
  }

  .area:not(:first-child) {
    margin-top: var(--s1);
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
