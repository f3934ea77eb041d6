<script lang="ts">
  import { movesBetween } from '@shared/model/moves'
  import { moveSentence } from '@shared/words/changes'
  import { statusParts } from '@shared/words/plan'
  import { amountsIn } from '../app/format'
  import type { Solved } from '../app/table-state.svelte'
  import { cardsOf } from './cards'
  import NotPlanned from './NotPlanned.svelte'
  import PlanCard from './PlanCard.svelte'
  import Shortfalls from './Shortfalls.svelte'

  const { solved }: { solved: Solved } = $props()

  const { table, plan } = $derived(solved)
  const moves = $derived(table.day?.keep ? movesBetween(table.day.keep, plan.assignments) : [])
</script>

<article>
  <header>
    <div class="row">
      <h1 class="grow">{table.name}</h1>
      <h2>{table.occasion}</h2>
    </div>
    <p>{statusParts(table, plan, amountsIn(table)).join(' · ')}</p>
  </header>
  {#if moves.length > 0}<p class="moves">
      <strong>Changes:</strong>
      {moves.map((move) => moveSentence(table, move)).join(' ')}
    </p>{/if}
  <Shortfalls {solved} most={Infinity} />
  <ul>
    {#each cardsOf(solved, 'task') as card, at (at)}<PlanCard
        {card}
        unit={table.unit}
        most={Infinity}
      />{/each}
  </ul>
  <NotPlanned {solved} most={Infinity} />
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

  h2 {
    font-size: var(--title);
  }

  header,
  .moves {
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
