<script lang="ts">
  import { addDays, today } from '@shared/base/calendar'
  import type { PlanSummary } from '@shared/ipc/history'
  import type { AppState } from '../app/app-state.svelte'
  import type { TableState } from '../app/table-state.svelte'
  import { startHere } from '../keyboard/panes'
  import Choice from '../parts/Choice.svelte'
  import DateField from '../parts/DateField.svelte'
  import Empty from '../parts/Empty.svelte'
  import { answerTo } from '../parts/answer.svelte'
  import HeatMap from './HeatMap.svelte'
  import PastPlan from './PastPlan.svelte'
  import PlanList from './PlanList.svelte'
  import Withdraw from './Withdraw.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  // svelte-ignore state_referenced_locally (only where the range starts out)
  const dates = [today(), open.view.shift.date].sort()
  let from = $state(addDays(dates[0], -30))
  let to = $state(addDays(dates[1], 90))
  let view = $state<'plans' | 'tally'>('plans')
  let chosen = $state<number | null>(null)
  let withdrawing = $state.raw<{ plan: PlanSummary; plans: PlanSummary[] } | null>(null)

  const range = $derived({ tableId: open.id, from, to })
  const plans = answerTo(() => (void open.state, app.main.ask('listPlans', range)))
  const tally = answerTo(() => (view === 'tally' ? app.main.ask('tally', range) : null))
  // It replays every log of the dates, so it is asked for only where it would show.
  const dispatched = answerTo(() =>
    view === 'tally' || plans.value?.length === 0 ? app.main.ask('dispatchTally', range) : null
  )
  const hasDispatched = $derived(Boolean(dispatched.value?.workers.length))
  const shown = $derived(plans.value?.find(({ id }) => id === chosen) ?? plans.value?.[0])
</script>

{#snippet uncounted()}
  {#if dispatched.failure}
    <p>Dispatched tasks cannot be counted: {dispatched.failure}</p>
  {:else}
    <p class="quiet">Counting…</p>
  {/if}
{/snippet}

<div class="page stack">
  <div class="row" data-pane {@attach startHere}>
    <Choice
      label="View"
      options={[
        ['plans', 'Plans'],
        ['tally', 'Who did what']
      ]}
      value={view}
      onchange={(value) => (view = value)}
    />
    <DateField label="From" value={from} onchange={(date) => (from = date)} /> to
    <DateField label="To" value={to} onchange={(date) => (to = date)} />
    <span class="grow"></span>
    <button disabled={!shown && !hasDispatched} onclick={() => app.exportFile('history', range)}>
      Export these dates
    </button>
  </div>
  {#if view === 'tally' && (shown || hasDispatched)}
    <div class="panes tallies">
      {#if shown && tally.value}<HeatMap title="Shifts on each task" tally={tally.value} />{/if}
      {#if hasDispatched}<HeatMap
          title="Tasks dispatched"
          tally={dispatched.value!}
          hasTotals
        />{/if}
      {#if !dispatched.value}{@render uncounted()}{/if}
    </div>
  {:else if view === 'tally' && !dispatched.value}
    {@render uncounted()}
  {:else if plans.value && shown}
    <div class="panes">
      <PlanList plans={plans.value} chosen={shown.id} onchoose={(id) => (chosen = id)} />
      <PastPlan
        {app}
        summary={shown}
        onwithdraw={() => (withdrawing = { plan: shown, plans: plans.value! })}
      />
    </div>
  {:else if plans.failure}
    <Empty title="The plans cannot be listed">{plans.failure}</Empty>
  {:else if from > to}
    <Empty title="No dates to look in">The first date is after the last.</Empty>
  {:else if plans.value}
    <Empty
      title="No plan was published in these dates"
      action={{ label: 'Go to Today', run: () => (app.tab = 'plan') }}
    >
      Publish one on the Today screen, and it is kept here for good.
      {#if hasDispatched}Dispatched tasks are under “Who did what”.{/if}
    </Empty>
  {/if}
</div>
{#if withdrawing}
  {@const { id } = withdrawing.plan}
  <Withdraw
    {...withdrawing}
    onsubmit={() => open.request('withdraw', { planId: id })}
    onclose={() => (withdrawing = null)}
  />
{/if}

<style>
  .panes {
    display: flex;
    flex: 1;
    gap: var(--s3);
    min-height: 0;
  }

  .tallies {
    flex-direction: column;
  }
</style>
