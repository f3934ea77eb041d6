<script lang="ts">
  import { isPriced } from '@shared/shift/plan'
  import type { AppState } from '../app/app-state.svelte'
  import type { TableState } from '../app/table-state.svelte'
  import { startHere } from '../keyboard/panes'
  import Callout from '../parts/Callout.svelte'
  import Choice from '../parts/Choice.svelte'
  import Empty from '../parts/Empty.svelte'
  import Argument from './Argument.svelte'
  import Cases from './Cases.svelte'
  import Prices from './Prices.svelte'
  import Steps from './Steps.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  let view = $state<'proof' | 'steps'>('proof')
</script>

{#if open.solved}
  <div class="page stack" class:stale={!open.isCurrent}>
    <div class="row" data-pane {@attach startHere}>
      <Choice
        label="View"
        options={[
          ['proof', 'The proof'],
          ['steps', 'Show the steps']
        ]}
        value={view}
        onchange={(value) => (view = value)}
      />
      <span class="grow"></span>
      <button disabled={!open.isCurrent} onclick={() => app.exportFile('proof')}>
        Save the proof file
      </button>
    </div>
    {#if open.isOfEarlierTable}
      <Callout>
        This proof is for the table as it was when the plan was published. It says nothing about the
        edited table.
      </Callout>
    {/if}
    {#if view === 'proof'}
      {#if isPriced(open.solved.plan)}
        {@const solved = { ...open.solved, plan: open.solved.plan }}
        <div class="columns">
          <Argument {solved} />
          <Prices {solved} side="workers" />
          <Prices {solved} side="tasks" />
        </div>
      {:else if open.solved.plan.proof.kind === 'cases'}
        {@const { table, plan } = open.solved}
        <Cases {table} plan={{ ...plan, proof: open.solved.plan.proof }} />
      {/if}
    {:else}
      {#key open.solved}<Steps solved={open.solved} />{/key}
    {/if}
  </div>
{:else if open.outcome.state !== 'solving'}
  <Empty title="There is no plan to prove">The line above says why there is none.</Empty>
{/if}

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 2.2fr) minmax(0, 1fr) minmax(0, 1fr);
    gap: var(--s3);
    min-height: 0;
  }
</style>
