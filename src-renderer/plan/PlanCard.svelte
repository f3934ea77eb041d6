<script lang="ts">
  import { counted } from '@shared/words/lists'
  import { formatAmount } from '../app/format'
  import Capped from '../parts/Capped.svelte'
  import { lineAmount, type Card } from './board'

  const { card, unit, most }: { card: Card; unit: string; most: number } = $props()
</script>

<li class="card" class:short={card.missing > 0} aria-label={card.name}>
  <header class="row">
    <h3 class="grow">{card.name}</h3>
    <span class="count">{formatAmount(card.used)} of {formatAmount(card.of)}</span>
  </header>
  <ul>
    <Capped items={card.lines} first={most}>
      {#snippet item(line)}
        <li class="line">
          <span class="grow">{line.name}</span>
          <span class="quiet amount">{lineAmount(line, unit)}</span>
        </li>
      {/snippet}
    </Capped>
    {#if card.missing > 0}
      <li class="line empty">{counted(card.missing, 'place')} unfilled</li>
    {:else if card.used === 0}
      <li class="line quiet">{card.of === 0 ? 'Set to 0' : 'No task'}</li>
    {/if}
  </ul>
</li>

<style>
  .card {
    padding: var(--s2) var(--s3);
    break-inside: avoid;
    overflow-wrap: anywhere;
  }

  header {
    align-items: baseline;
    margin-bottom: var(--s1);
    padding: var(--s1) 0 var(--s2);
    border-bottom: 1px solid var(--line);
  }

  h3 {
    font-size: 1.1em;
  }

  .count {
    color: var(--quiet);
    white-space: nowrap;
  }

  .short .count {
    color: var(--warn);
    font-weight: 600;
  }

  .line {
    display: flex;
    gap: var(--s2);
    padding: var(--s1) 0;
  }

  .amount {
    max-width: 55%;
    text-align: end;
  }

  .empty {
    margin: var(--s1) 0;
    padding: 3px var(--s2);
    border: 1px dashed var(--warn);
    border-radius: var(--radius);
    color: var(--warn);
  }
</style>
