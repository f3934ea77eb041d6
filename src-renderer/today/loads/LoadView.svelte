<!-- Today's plan by worker or on a timeline, where tasks can be moved. -->
<script lang="ts">
  import type { AppState } from '../../app/app-state.svelte'
  import type { TableState } from '../../app/table-state.svelte'
  import LoadBoard from './LoadBoard.svelte'
  import LoadKey from './LoadKey.svelte'
  import LoadList from './LoadList.svelte'
  import MoveDialog from './MoveDialog.svelte'
  import { Mover } from './mover.svelte'
  import { axisOf } from './timeline'
  import Timeline from './Timeline.svelte'
  import { searchWorkloads, type Workloads } from './workloads'

  interface Props {
    app: AppState
    open: TableState
    workloads: Workloads
    query: string
  }

  const { app, open, workloads, query }: Props = $props()

  /** More people than this do not fit on a screen with their tasks. */
  const MANY = 12

  let showsAll = $state(false)
  const moving = new Mover()
  const mover = $derived(open.isOfEarlierTable ? undefined : moving)
  const found = $derived(searchWorkloads(workloads, query))
  const axis = $derived(app.boardView === 'timeline' ? axisOf(workloads) : null)
</script>

{#if found.people.length + found.leftOver.length === 0}
  <p class="quiet">Nothing in the plan is called “{query}”.</p>
{:else}
  <p class="row key">
    <LoadKey {workloads} />
    <span class="quiet grow">
      {#if mover}Drag a task to someone else, or click it, to see what that costs.{/if}
    </span>
    {#if !axis && workloads.people.length > MANY}
      <button class="link" aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
        All loads at a glance
      </button>
    {/if}
    <button class="link" onclick={() => app.print('slips')}>Print slips</button>
  </p>
  {#if axis}
    <Timeline table={open.solved!.table} workloads={found} {axis} {mover} />
  {:else}
    {#if showsAll && workloads.people.length > MANY}<LoadList workloads={found} />{/if}
    <LoadBoard workloads={found} {mover} />
  {/if}
{/if}
{#if moving.asked}
  <MoveDialog {app} {open} {workloads} {...moving.asked} onclose={() => (moving.asked = null)} />
{/if}

<style>
  .key {
    gap: var(--s4);
    padding-right: 3px;
    font-size: var(--small);
  }
</style>
