<script lang="ts">
  import { POLICY_WORDS } from '@shared/dispatch/policies'
  import { untrack } from 'svelte'
  import type { AppState } from '../app/app-state.svelte'
  import type { TableState } from '../app/table-state.svelte'
  import Answer from './Answer.svelte'
  import Compare from './Compare.svelte'
  import Handover from './Handover.svelte'
  import Loads from './Loads.svelte'
  import Log from './Log.svelte'
  import NextTask from './NextTask.svelte'
  import Progress from './Progress.svelte'
  import Remarks from './Remarks.svelte'
  import Setup from './Setup.svelte'
  import Waiting from './Waiting.svelte'
  import FollowedFile from './arrivals/FollowedFile.svelte'
  import { DispatchState } from './dispatch-state.svelte'

  const TICK_MS = 20_000

  const { app, open }: { app: AppState; open: TableState } = $props()

  // svelte-ignore state_referenced_locally (the screen is made anew for each shift)
  const dispatch = new DispatchState(app.main, app.notices)
  let isChanging = $state(false)
  let compares = $state(false)

  const view = $derived(dispatch.view)

  const hasRun = $derived(Boolean(view))
  const hasLog = $derived(Boolean(view?.length))

  $effect(() => () => dispatch.close())
  $effect(() => {
    if (hasRun) untrack(() => dispatch.findHandover())
  })
  $effect(() => {
    app.showsLog = hasLog
    return () => (app.showsLog = false)
  })
  $effect(() => {
    const timer = setInterval(() => {
      dispatch.now = Date.now()
      // Someone may be out for the period that has just begun.
      if (hasRun && open.view.shift.outDuring.length > 0) void dispatch.refresh()
    }, TICK_MS)
    return () => clearInterval(timer)
  })
  $effect(() => {
    // Who is in belongs to the shift, so any change to that may be news for the run.
    void open.state
    untrack(() => dispatch.send())
  })
</script>

{#if view === null || isChanging}
  <Setup
    {open}
    before={view ?? null}
    onstart={async (options) => (isChanging = !(await dispatch.start(options)) && isChanging)}
    oncancel={() => (isChanging = false)}
  />
{:else if view}
  <div class="screen">
    <div class="stack main">
      <NextTask {app} {dispatch} {view} />
      <FollowedFile {app} {open} {dispatch} {view} />
      <Handover {dispatch} />
      <Answer {view} />
      <Waiting {dispatch} {view} />
      <Log {dispatch} {view} />
    </div>
    <div class="stack side">
      <section class="card stack progress" aria-label="How it is going" data-pane>
        <div class="row">
          <h2 class="grow" title="Seed {view.seed}">{POLICY_WORDS[view.policy].name}</h2>
          <button class="link" disabled={view.arrivals === 0} onclick={() => (compares = true)}>
            Compare methods
          </button>
          <button class="link" onclick={() => (isChanging = true)}>Change method</button>
        </div>
        <Progress {dispatch} {view} />
      </section>
      <Remarks {dispatch} {view} />
      <Loads {open} {dispatch} {view} />
    </div>
  </div>
  {#if compares}<Compare
      {app}
      table={open.listed}
      current={view.policy}
      onclose={() => (compares = false)}
    />{/if}
{/if}

<style>
  .screen {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(360px, 2fr);
    gap: var(--s3);
    min-height: 0;
    padding: 2px var(--s4) var(--s3);
  }

  .progress {
    gap: var(--s1);
    padding: var(--s2) var(--s3);
  }

  h2 {
    font-size: var(--normal);
  }
</style>
