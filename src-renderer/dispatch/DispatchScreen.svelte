<script lang="ts">
  import { POLICY_WORDS } from '@shared/dispatch/dispatch'
  import { untrack } from 'svelte'
  import type { AppState } from '../app/app-state.svelte'
  import type { TableState } from '../app/table-state.svelte'
  import Answer from './Answer.svelte'
  import FollowedFile from './arrivals/FollowedFile.svelte'
  import Compare from './Compare.svelte'
  import { DispatchState } from './dispatch-state.svelte'
  import Loads from './Loads.svelte'
  import Log from './Log.svelte'
  import NextTask from './NextTask.svelte'
  import Progress from './Progress.svelte'
  import Setup from './Setup.svelte'
  import Waiting from './Waiting.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  // svelte-ignore state_referenced_locally (the screen is made anew for each shift)
  const dispatch = new DispatchState(app.main, app.notices)
  let startsAgain = $state(false)
  let compares = $state(false)

  const view = $derived(dispatch.view)

  $effect(() => () => dispatch.close())
  $effect(() => {
    // Who is in belongs to the shift, so any change to that may be news for the run.
    void open.standing
    untrack(() => dispatch.send())
  })
</script>

{#if view === null || startsAgain}
  <Setup
    {open}
    before={view ?? null}
    onstart={async (options) => (startsAgain = !(await dispatch.start(options)) && startsAgain)}
    oncancel={() => (startsAgain = false)}
  />
{:else if view}
  <div class="screen">
    <div class="stack main">
      <NextTask {app} {dispatch} {view} />
      <FollowedFile {app} {open} {dispatch} {view} />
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
          <button class="link" onclick={() => (startsAgain = true)}>Start again</button>
        </div>
        <Progress {view} chart={dispatch.chart} />
      </section>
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
