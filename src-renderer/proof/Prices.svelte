<script lang="ts">
  import type { Side } from '@shared/base/names'
  import type { PricedSolved } from '../app/table-state.svelte'
  import Capped from '../parts/Capped.svelte'
  import Name from '../parts/Name.svelte'
  import { priceLines } from './price-lines'

  const { solved, side }: { solved: PricedSolved; side: Side } = $props()

  const title = $derived(side === 'workers' ? 'Workers’ prices' : 'Tasks’ prices')
  const { lines, sum } = $derived(priceLines(solved, side))
  const hasSpread = $derived(side === 'workers' && Boolean(solved.table.day?.spread))
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section class="card stack" tabindex="0" data-pane aria-label={title}>
  <h2>{title}</h2>
  <p class="quiet">
    Each counts once for every place{hasSpread ? ', less the amount for an even spread' : ''}.
  </p>
  <ul>
    <Capped items={lines} first={200}>
      {#snippet item({ name, isMarked, working, amount })}
        <li class="row">
          <span class="row who">
            <Name {name} />
            {#if isMarked}<span class="mark" role="img" aria-label="marked">◆</span>{/if}
          </span>
          <span class="working quiet">{working}</span>
          <span class="nowrap">{amount}</span>
        </li>
      {/snippet}
    </Capped>
  </ul>
  <p class="row sum"><span class="grow">Together</span> <span class="nowrap">{sum}</span></p>
</section>

<style>
  section {
    padding: var(--s4);
    overflow: auto;
  }

  /* Long numbers go under the name. */
  li {
    flex-wrap: wrap;
    justify-content: end;
    row-gap: 0;
    padding: 3px 0;
    border-top: 1px solid var(--line);
  }

  .who {
    flex: 1 1 120px;
    min-width: 0;
  }

  .mark {
    color: var(--accent);
    font-size: var(--small);
  }

  .working {
    font-size: var(--small);
  }

  .sum {
    position: sticky;
    bottom: calc(-1 * var(--s4));
    margin: 0 calc(-1 * var(--s2));
    padding: 3px var(--s2);
    background: var(--accent-tint);
    font-weight: 600;
  }
</style>
