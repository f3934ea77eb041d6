<script lang="ts">
  import { listed } from '@shared/words/lists'
  import { statusParts } from '@shared/words/plan'
  import { formatAmount } from '../app/format'
  import type { Solved } from '../app/table-state.svelte'
  import { cardsOf, idleNames } from './board'
  import PlanCard from './PlanCard.svelte'
  import Shortfalls from './Shortfalls.svelte'

  const { solved }: { solved: Solved } = $props()

  const { table, plan } = $derived(solved)
  const idle = $derived(idleNames(solved))
  const now = new Date().toLocaleString(undefined, { dateStyle: 'full', timeStyle: 'short' })
</script>

<article>
  <header>
    <div class="row">
      <h1 class="grow">{table.name}</h1>
      <p class="quiet">{now}</p>
    </div>
    <p>{statusParts(table, plan, formatAmount(plan.proven.total, table.unit)).join(' · ')}</p>
  </header>
  <Shortfalls {solved} most={Infinity} />
  <ul>
    {#each cardsOf(solved, 'task') as card, at (at)}<PlanCard
        {card}
        unit={table.unit}
        most={Infinity}
      />{/each}
  </ul>
  {#if idle.length > 0}<p><strong>Without a task:</strong> {listed(idle, Infinity)}</p>{/if}
</article>

<style>
  article {
    display: none;
    font-size: var(--large);
  }

  @media print {
    article {
      display: block;
    }
  }

  h1 {
    font-size: var(--display);
  }

  header {
    margin-bottom: var(--s3);
  }

  ul {
    --line: var(--line-strong);
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
    gap: var(--s2);
    margin: var(--s3) 0;
  }
</style>
