<script lang="ts">
  import { formatTime } from '@shared/base/locale'
  import type { PlanSummary } from '@shared/ipc/history'
  import { isProvenBest } from '@shared/shift/plan'
  import { statusLine } from '@shared/words/status'
  import type { AppState } from '../app/app-state.svelte'
  import { amountsIn } from '../app/format'
  import Callout from '../parts/Callout.svelte'
  import Choice from '../parts/Choice.svelte'
  import Icon from '../parts/Icon.svelte'
  import { answerTo } from '../parts/answer.svelte'
  import Board from '../today/board/Board.svelte'
  import NotPlanned from '../today/board/NotPlanned.svelte'
  import PlanCard from '../today/board/PlanCard.svelte'
  import PlanRules from '../today/board/PlanRules.svelte'
  import { cardsOf } from '../today/board/cards'
  import LoadBoard from '../today/loads/LoadBoard.svelte'
  import LoadKey from '../today/loads/LoadKey.svelte'
  import LoadList from '../today/loads/LoadList.svelte'
  import { workloadsOf } from '../today/loads/workloads'
  import PeriodTable from '../today/periods/PeriodTable.svelte'
  import { periodGrid } from '../today/periods/period-grid'
  import Shortfalls from '../today/shortfalls/Shortfalls.svelte'

  const {
    app,
    summary,
    onwithdraw
  }: { app: AppState; summary: PlanSummary; onwithdraw: () => void } = $props()

  const planId = $derived(summary.id)
  const past = answerTo(() => app.main.ask('openPlan', { planId }))

  // Print and Export in the top bar are of this plan while it is shown.
  $effect(() => {
    app.past = past.value && { ...past.value, planId }
    return () => (app.past = null)
  })
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section class="stack grow" tabindex="0" data-pane aria-label="The published plan">
  {#if past.value}
    {@const solved = past.value}
    {@const grid = periodGrid(solved, app.paperGrouping)}
    {@const workloads = workloadsOf(solved.table, solved.plan.assignments)}
    {@const isByLines = !grid && app.paperGrouping === 'worker'}
    {@const isBest = isProvenBest(solved.plan.proven)}
    <header>
      <div class="row">
        <h2 class="grow">{solved.table.occasion}</h2>
        {#if grid || workloads}
          <Choice
            label="Show the plan"
            options={[
              ['task', 'By task'],
              ['worker', 'By worker']
            ]}
            value={app.paperGrouping}
            onchange={(value) => (app.boardView = value)}
          />
        {/if}
        {#if summary.withdrawnAt === null}<button onclick={onwithdraw}>Withdraw…</button>{/if}
      </div>
      <p role="status">
        {statusLine(solved.table, solved.plan, amountsIn(solved.table))}
      </p>
      <p class="row quiet">
        Published {formatTime(summary.publishedAt)}.
        {#if isBest}
          <span class="row checked"><Icon name="tick" />Its proof was checked again just now.</span>
        {:else}
          <span class="row checked warn">
            <Icon name="warning" />Checked again just now: it is valid, but not proven best.
          </span>
        {/if}
      </p>
    </header>
    {#if summary.withdrawnAt !== null}
      <Callout>Withdrawn {formatTime(summary.withdrawnAt)}. This plan no longer counts.</Callout>
    {/if}
    <Shortfalls {solved} most={3} />
    {#if grid}<div><PeriodTable {grid} /></div>{:else if workloads && isByLines}
      <p class="row"><LoadKey {workloads} /></p>
      <LoadBoard {workloads} />
    {:else}
      <Board cards={cardsOf(solved, 'task')}>
        {#snippet item(card)}<PlanCard {card} most={20} />{/snippet}
      </Board>
    {/if}
    {#if workloads && !isByLines}<LoadList {workloads} />{/if}
    <NotPlanned {solved} most={12} />
    <PlanRules table={solved.table} most={Infinity} />
  {:else if past.failure}
    <Callout>This plan cannot be shown as proven. {past.failure}</Callout>
  {/if}
</section>

<style>
  section {
    padding: 0 2px 2px;
    overflow: auto;
  }

  header {
    padding-top: 2px;
  }

  .checked {
    gap: var(--s1);
    color: var(--accent);
  }
</style>
