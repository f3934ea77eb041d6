<!-- A card as it is printed: a name, and under it the people or the tasks. -->
<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import { counted } from '@shared/base/names'
  import { lineAmount, type Card } from '../today/board/cards'

  const { card, showsCount }: { card: Card; showsCount: boolean } = $props()
</script>

<li class="entry">
  <div>
    <h3 class="grow">{card.name}</h3>
    {#if showsCount}<span>{formatNumber(card.used)} of {formatNumber(card.of)}</span>{/if}
  </div>
  {#each card.lines as line (line.id)}
    <div>
      <p class="grow">{line.name}</p>
      <span>{lineAmount(line)}</span>
    </div>
  {/each}
  {#if card.missing > 0}<strong>{counted(card.missing, 'place')} unfilled</strong>{/if}
</li>

<style>
  .entry {
    padding: 0.2em 0 0.3em;
    border-top: 1px solid var(--line-strong);
    break-inside: avoid;
    overflow-wrap: anywhere;
  }

  div {
    display: flex;
    gap: 0.4em;
  }

  h3 {
    font-size: inherit;
    font-weight: 700;
  }

  /* A name that runs over two lines must not read as two people. */
  p {
    padding-inline-start: 1em;
    text-indent: -1em;
  }

  span {
    color: var(--quiet);
    white-space: nowrap;
  }

  strong {
    display: block;
    padding: 0 0.4em;
    border: 1px dashed;
    color: var(--warn);
  }
</style>
