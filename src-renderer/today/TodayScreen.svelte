<script lang="ts">
  import type { AppState, BoardView } from '../app/app-state.svelte'
  import type { TableState } from '../app/table-state.svelte'
  import ListLine from '../list/ListLine.svelte'
  import Callout from '../parts/Callout.svelte'
  import Choice from '../parts/Choice.svelte'
  import Empty from '../parts/Empty.svelte'
  import RulesDialog from '../rules/RulesDialog.svelte'
  import ShiftRules from '../rules/ShiftRules.svelte'
  import Fairness from './Fairness.svelte'
  import Board from './board/Board.svelte'
  import ClosedTasks from './board/ClosedTasks.svelte'
  import NotPlanned from './board/NotPlanned.svelte'
  import PlanCard from './board/PlanCard.svelte'
  import TaskCard from './board/TaskCard.svelte'
  import TaskDialog from './board/TaskDialog.svelte'
  import { cardsOf, search } from './board/cards'
  import ChangedTasks from './changes/ChangedTasks.svelte'
  import Expiries from './changes/Expiries.svelte'
  import KeptInPlace from './changes/KeptInPlace.svelte'
  import Pins from './changes/Pins.svelte'
  import PlannedTwice from './changes/PlannedTwice.svelte'
  import Repair from './changes/Repair.svelte'
  import TableEdited from './changes/TableEdited.svelte'
  import LoadList from './loads/LoadList.svelte'
  import LoadNotes from './loads/LoadNotes.svelte'
  import LoadView from './loads/LoadView.svelte'
  import { axisOf } from './loads/timeline'
  import { workloadsOf } from './loads/workloads'
  import CoverList from './people/CoverList.svelte'
  import Crew from './people/Crew.svelte'
  import PersonPanel from './people/PersonPanel.svelte'
  import PeriodBoard from './periods/PeriodBoard.svelte'
  import PeriodsDialog from './periods/PeriodsDialog.svelte'
  import { isBlank, periodGrid, searchGrid } from './periods/period-grid'
  import Shortfalls from './shortfalls/Shortfalls.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  const DIALOGS = { fairness: Fairness, rules: RulesDialog, periods: PeriodsDialog }

  let crew: Crew
  let query = $state('')
  let personId = $state<number | null>(null)
  let taskId = $state<number | null>(null)
  let setting = $state<keyof typeof DIALOGS | null>(null)

  const solved = $derived(open.solved)
  const workloads = $derived(solved && workloadsOf(solved.table, solved.plan.assignments))
  /** A line for each person. A shift in periods has its grid instead. */
  const lines = $derived(solved?.table.day?.periods ? null : workloads)
  const hasTimes = $derived(lines !== null && axisOf(lines) !== null)
  const view = $derived(app.boardView === 'timeline' ? 'worker' : app.boardView)
  const views: [BoardView, string][] = $derived([
    ['task', 'By task'],
    ['worker', 'By worker'],
    ...(hasTimes ? [['timeline', 'Timeline'] as [BoardView, string]] : []),
    ['cover', 'Cover']
  ])
  const all = $derived(solved ? cardsOf(solved, view === 'task' ? 'task' : 'worker') : [])
  const cards = $derived(search(all, query))
  const wholeGrid = $derived(solved && view !== 'cover' ? periodGrid(solved, view) : null)
  const grid = $derived(wholeGrid && searchGrid(wholeGrid, query))
  const person = $derived(open.table.workers.findIndex(({ id }) => id === personId))
  const task = $derived(open.listed.tasks.find(({ id }) => id === taskId))
  const { fairness, list, periods } = $derived(open.view.shift)

  const onperson = (id: number): number => (personId = id)
</script>

<div class="screen" class:asking={person >= 0}>
  <Crew bind:this={crew} {open} {query} {onperson} />
  <div class="middle stack grow" data-pane>
    <div class="row tools">
      <Choice
        label="Show the plan"
        options={views}
        value={hasTimes ? app.boardView : view}
        onchange={(value) => (app.boardView = value)}
      />
      <button onclick={() => (setting = 'fairness')}>
        Fairness: {fairness.rotation + fairness.spread > 0 || fairness.keepsLast ? 'on' : 'off'}
      </button>
      <button onclick={() => (setting = 'rules')}>Rules</button>
      <button onclick={() => (app.dialog = 'tasks')}>
        Today’s tasks{list ? `: ${list.tasks.length}` : ''}
      </button>
      <button onclick={() => (setting = 'periods')}>
        Periods{periods.length > 0 ? `: ${periods.length}` : ''}
      </button>
      <input
        type="search"
        placeholder="Find a worker or task"
        aria-label="Find a worker or task"
        bind:value={query}
        onkeydown={({ key }) => key === 'Enter' && crew.focus()}
      />
    </div>
    {#if open.outcome.state === 'failed'}<Callout>{open.outcome.message}</Callout>{/if}
    <TableEdited {open} />

    <Expiries {open} />
    <ListLine {open} />
    <ChangedTasks {open} />
    <Pins {open} />
    {#if !open.awaitsList}<ShiftRules {open} />{/if}
    {#if open.awaitsList}
      <Empty
        title="No tasks on this shift yet"
        action={{ label: 'Add today’s tasks', run: () => (app.dialog = 'tasks') }}
      >
        Each shift has its own list. Paste it, or choose a file.
      </Empty>
      <ClosedTasks table={open.table} {query} ontask={(id) => (taskId = id)} />
    {:else if solved}
      {@const published = solved.view.published}
      {@const isPlan = solved.plan.proven.status === 'optimal'}
      <div class="stack" class:stale={!open.isCurrent}>
        {#if published && !published.isCurrent && isPlan}<Repair {open} {published} />{/if}
        {#if solved.table.keepsLast && !published && isPlan}<KeptInPlace {solved} />{/if}
        <Shortfalls
          {solved}
          most={lines && view === 'worker' ? 1 : 3}
          editing={open.isOfEarlierTable ? undefined : { app, open }}
        />
        <PlannedTwice {solved} />
        {#if isPlan}<LoadNotes {open} {workloads} />{/if}
        {#if !isPlan}
          <Empty
            title="No plan fills every place"
            action={{
              label: 'Fill as many as possible',
              run: () => open.edit({ kind: 'settings', settings: { fill: 'most' } })
            }}
          >
            This table is set to fill every place or give no plan.
          </Empty>
        {:else if grid && !isBlank(grid)}
          <PeriodBoard {open} {grid} {onperson} ontask={(id) => (taskId = id)} />
        {:else if view === 'worker' && lines && lines.people.length > 0}
          <LoadView {app} {open} workloads={lines} {query} />
        {:else if cards.length === 0 && query}
          <p class="quiet">Nothing in the plan is called “{query}”.</p>
        {:else if cards.length === 0 && view === 'task'}
          <Empty title="Every task is closed">Click one below to reopen it.</Empty>
        {:else if cards.length === 0}
          <Empty title="Nobody is in">Tick those who are, on the left.</Empty>
        {:else if view === 'cover' && open.isOfEarlierTable}
          <p class="quiet">To see who could cover, first use the edited table, as offered above.</p>
        {:else if view === 'cover'}
          <CoverList {open} {cards} />
        {:else}
          <Board {cards}>
            {#snippet item(card)}
              {#if view === 'task'}
                <TaskCard {open} {card} {onperson} ontask={(id) => (taskId = id)} />
              {:else}
                <PlanCard {card} most={20} />
              {/if}
            {/snippet}
          </Board>
        {/if}
        {#if isPlan && workloads && !query && (grid || view === 'task')}<LoadList
            {workloads}
          />{/if}
        {#if isPlan && view !== 'cover'}<NotPlanned {solved} {query} most={12} />{/if}
        <ClosedTasks table={solved.table} {query} ontask={(id) => (taskId = id)} />
      </div>
    {/if}
  </div>
  {#if person >= 0}
    {#key personId}<PersonPanel
        {app}
        {open}
        worker={person}
        onclose={() => (personId = null)}
      />{/key}
  {/if}
</div>
{#if task}<TaskDialog {open} {task} onclose={() => (taskId = null)} />{/if}
{#if setting}
  {@const Setting = DIALOGS[setting]}
  <Setting {open} onclose={() => (setting = null)} />
{/if}

<style>
  .screen {
    display: flex;
    flex: 1;
    gap: var(--s3);
    min-height: 0;
    padding: 0 var(--s4) var(--s3);
  }

  /* There is no room for the list and a person's panel side by side. */
  @media (width < 1150px) {
    .asking > :global(:first-child) {
      display: none;
    }
  }

  .middle {
    overflow: auto;
  }

  .tools {
    flex-wrap: wrap;
    padding: 2px;
  }

  input {
    flex: 1;
    width: 120px;
    min-width: 120px;
    max-width: 200px;
    margin-left: auto;
  }
</style>
