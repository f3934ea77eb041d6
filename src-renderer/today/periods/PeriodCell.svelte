<!-- One task's people, or one worker's tasks, in one period. -->
<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import type { Snippet } from 'svelte'
  import Capped from '../../parts/Capped.svelte'
  import Icon from '../../parts/Icon.svelte'
  import { lineAmount, type Card, type CardLine, type Grouping } from '../board/cards'

  interface Props {
    card: Card | null
    grouping: Grouping
    isOver: boolean
    isPaper: boolean
    line?: Snippet<[CardLine]>
  }

  const { card, grouping, isOver, isPaper, line: lineName }: Props = $props()

  const MOST_LINES = 20
</script>

{#snippet item(line: CardLine)}
  {@const amount = lineAmount(line)}
  <li class="line">
    <span class="grow">
      {#if lineName}{@render lineName(line)}{:else}{line.name}{/if}
    </span>
    {#if line.isPinned && !isPaper}
      <span class="pin" role="img" aria-label="pinned"><Icon name="pin" size={14} /></span>
    {/if}
    {#if amount}<span class="quiet amount">{amount}</span>{/if}
  </li>
{/snippet}

<td class:over={isOver} class:away={!card}>
  {#if !card}
    {grouping === 'task' ? 'Closed' : 'Out'}
  {:else if card.used + card.missing === 0}
    <span class="quiet">{card.of === 0 ? 'Capacity is 0' : 'No task'}</span>
  {:else}
    <ul>
      {#if isPaper || card.lines.length <= MOST_LINES}
        {#each card.lines as line, at (at)}{@render item(line)}{/each}
      {:else}
        <Capped items={card.lines} first={MOST_LINES} {item} />
      {/if}
      {#if card.missing > 0}<li class="empty">{formatNumber(card.missing)} unfilled</li>{/if}
    </ul>
  {/if}
</td>

<style>
  .over {
    background: var(--sunken);
    color: var(--quiet);
  }

  .away {
    background-image: repeating-linear-gradient(135deg, transparent 0 6px, var(--hover) 6px 8px);
    color: var(--quiet);
    font-style: italic;
  }

  td:global(.target) {
    background: var(--accent-tint);
    box-shadow: inset 0 0 0 1px var(--accent);
  }

  .line {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0 0.3em;
  }

  /* The pin and the amount go to the next line before a word is broken. */
  .grow {
    flex-basis: min-content;
  }

  /* A name that runs over two lines must not read as two people. */
  .line:not(:first-child) {
    margin-top: 2px;
    padding-top: 2px;
    border-top: 1px dotted var(--line-strong);
  }

  .pin {
    display: flex;
    padding-top: 1px;
    color: var(--accent);
  }

  .amount {
    text-align: end;
  }

  .empty {
    padding: 0 0.4em;
    border: 1px dashed;
    border-radius: var(--radius);
    color: var(--warn);
    font-weight: 600;
  }

  .empty:not(:first-child) {
    margin-top: 3px;
  }
</style>
