<script lang="ts">
  import { pairCount } from '@shared/model/table'
  import { listed } from '@shared/words/lists'
  import type { AppState } from '../app/app-state.svelte'
  import type { TableState } from '../app/table-state.svelte'
  import Capped from '../parts/Capped.svelte'
  import Choice from '../parts/Choice.svelte'
  import { cardsOf, idleNames, search, type Grouping } from './board'
  import PlanCard from './PlanCard.svelte'
  import Shortfalls from './Shortfalls.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  let grouping = $state<Grouping>('task')
  let query = $state('')

  const solved = $derived(open.solved)
  const all = $derived(solved ? cardsOf(solved, grouping) : [])
  const cards = $derived(search(all, query))
  const idle = $derived(solved ? idleNames(solved) : [])
</script>

<div
  class="screen stack"
  class:stale={!open.isCurrent}
  inert={!open.isCurrent && open.outcome.state !== 'solving'}
>
  {#if pairCount(open.table.rows) === 0}
    <div class="nothing stack">
      <h2>Nobody can do any task yet</h2>
      <p class="quiet">
        Put a number in the table wherever a worker can do a task. The plan follows by itself.
      </p>
      <button class="primary" onclick={() => (app.tab = 'table')}>Fill in the table</button>
    </div>
  {:else if solved}
    <Shortfalls {solved} most={3} />
    {#if solved.plan.proven.status === 'infeasible'}
      <div class="nothing stack">
        <h2>No plan fills every place</h2>
        <p class="quiet">This table is set to fill every place or give no plan.</p>
        <button
          class="primary"
          onclick={() => open.edit({ kind: 'settings', rules: { fill: 'most' } })}
        >
          Fill as many as possible
        </button>
      </div>
    {:else}
      <div class="row">
        <Choice
          label="Show the plan"
          options={[
            ['task', 'By task'],
            ['worker', 'By worker']
          ]}
          value={grouping}
          onchange={(value) => (grouping = value)}
        />
        <p class="grow idle">
          {#if idle.length > 0}<span class="quiet">Without a task:</span> {listed(idle, 8)}{/if}
        </p>
        <input
          type="search"
          placeholder="Find a worker or task"
          aria-label="Find a worker or task"
          bind:value={query}
        />
      </div>
      <ul class="board" aria-label="Plan">
        <Capped items={cards} first={120}>
          {#snippet item(card)}<PlanCard {card} unit={solved.table.unit} most={20} />{/snippet}
        </Capped>
      </ul>
      {#if cards.length === 0}<p class="nothing quiet">
          Nothing in the plan is called “{query}”.
        </p>{/if}
    {/if}
  {/if}
</div>

<style>
  .screen {
    flex: 1;
    gap: var(--s3);
    padding: 2px var(--s4) var(--s4);
    overflow: auto;
  }

  .idle {
    padding: 0 var(--s2);
  }

  input {
    width: 240px;
  }

  .board {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
    gap: var(--s3);
  }

  .nothing {
    align-items: center;
    margin: auto;
  }
</style>
