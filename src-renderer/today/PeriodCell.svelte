<!-- One task's people, or one worker's tasks, in one period. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { formatAmount } from '../app/format'
  import Capped from '../parts/Capped.svelte'
  import Icon from '../parts/Icon.svelte'
  import { lineAmount, type Card, type CardLine, type Grouping } from './cards'

  interface Props {
    card: Card | null
    grouping: Grouping
    isOver: boolean
    isPaper: boolean
    line?: Snippet<[CardLine]>
  }

  const { card, grouping, isOver, isPaper, line: lineName }: Props = $props()
</script>

<td class:over={isOver} class:away={!card}>
  {#if !card}
    {grouping === 'task' ? 'Closed' : 'Out'}
  {:else if card.used + card.missing === 0}
    <span class="quiet">{card.of === 0 ? 'Capacity is 0' : 'No task'}</span>
  {:else}
    <ul>
      <Capped items={card.lines} first={isPaper ? Infinity : 20}>
        {#snippet item(line)}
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
      </Capped>
      {#if card.missing > 0}<li class="empty">{formatAmount(card.missing)} unfilled</li>{/if}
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
    gap: 0.3em;
  }

  /* A name that runs over two lines must not read as two people. */
  .line:not(:first-child) {
    margin-top: 0.2em;
    padding-top: 0.2em;
    border-top: 1px dotted var(--line-strong);
  }

  .pin {
    display: flex;
    padding-top: 1px;
    color: var(--accent);
  }

  .amount {
    max-width: 45%;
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
    margin-top: 0.25em;
  }
</style>
