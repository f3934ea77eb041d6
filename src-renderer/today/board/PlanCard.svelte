<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import { counted } from '@shared/base/names'
  import type { Snippet } from 'svelte'
  import type { HTMLLiAttributes } from 'svelte/elements'
  import Capped from '../../parts/Capped.svelte'
  import Icon from '../../parts/Icon.svelte'
  import { lineAmount, type Card, type CardLine } from './cards'

  interface Props extends HTMLLiAttributes {
    card: Card
    most: number
    /** In place of the plain text of the card's places, and of a line's name. */
    places?: Snippet
    line?: Snippet<[CardLine]>
  }

  const { card, most, places, line: lineName, class: classes, ...rest }: Props = $props()
</script>

<li class={['card', classes]} class:short={card.missing > 0} aria-label={card.name} {...rest}>
  <header class="row">
    <h3 class="grow">
      {card.name}
      {#if card.priority !== 'normal'}<span class="priority">
          {card.priority === 'must' ? 'must fill' : 'optional'}
        </span>{/if}
    </h3>
    <span class="count">
      {#if places}{@render places()}{:else}{formatNumber(card.used)} of {formatNumber(card.of)}{/if}
    </span>
  </header>
  <ul>
    <Capped items={card.lines} first={most}>
      {#snippet item(line)}
        <li class="line">
          <span class="grow">
            {#if lineName}{@render lineName(line)}{:else}{line.name}{/if}
          </span>
          {#if line.isPinned}<span class="pin" role="img" aria-label="pinned">
              <Icon name="pin" />
            </span>{/if}
          <span class="quiet amount">{lineAmount(line)}</span>
        </li>
      {/snippet}
    </Capped>
    {#if card.missing > 0}
      <li class="line empty">{counted(card.missing, 'place')} unfilled</li>
    {:else if card.used === 0}
      <li class="line quiet">{card.of === 0 ? 'Capacity is 0' : 'No task'}</li>
    {/if}
  </ul>
</li>

<style>
  .card {
    padding: var(--s2) var(--s3);
    overflow-wrap: anywhere;
  }

  .card:global(.target) {
    border-color: var(--accent);
    background: var(--accent-tint);
  }

  header {
    align-items: baseline;
    margin-bottom: var(--s1);
    padding: 2px 0 6px;
    border-bottom: 1px solid var(--line);
  }

  h3 {
    font-size: 1.1em;
  }

  .priority {
    padding: 0 6px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    color: var(--quiet);
    font-size: var(--small);
    font-weight: 400;
    white-space: nowrap;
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
    padding: 3px 0;
  }

  .pin {
    display: flex;
    padding-top: 1px;
    color: var(--accent);
  }

  .amount {
    max-width: 55%;
    text-align: end;
  }

  .empty {
    margin: var(--s1) 0;
    padding: 2px var(--s2);
    border: 1px dashed var(--warn);
    border-radius: var(--radius);
    color: var(--warn);
  }
</style>
