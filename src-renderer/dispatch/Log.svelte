<script lang="ts">
  import { formatClock } from '@shared/base/locale'
  import type { DispatchView, ShownLine } from '@shared/dispatch/view'
  import { arrowKeys } from '../keyboard/arrows'
  import Name from '../parts/Name.svelte'
  import Override from './Override.svelte'
  import TakeBack from './TakeBack.svelte'
  import Urgent from './Urgent.svelte'
  import type { DispatchState } from './dispatch-state.svelte'
  import { labelOf } from './tickets'

  const { dispatch, view }: { dispatch: DispatchState; view: DispatchView } = $props()

  let overriding = $state.raw<ShownLine | null>(null)
  let takingBack = $state.raw<ShownLine | null>(null)

  function takeBack(line: ShownLine): void {
    if (line.reopens?.displaced) takingBack = line
    else void dispatch.send([{ kind: 'reopen', arrival: line.arrival! }])
  }

  const JOINS: Record<string, string> = {
    Given: ' to',
    'Given after waiting': ' to',
    Left: ':',
    Joined: ':',
    'On a break': ':',
    Back: ':',
    'Open again': ' with',
    'Handed over': ' by',
    Finished: ' by',
    Voided: ' for',
    Overridden: ', now'
  }
</script>

<ul class="card ruled" aria-label="Log" data-pane {@attach arrowKeys}>
  {#each view.log as line, back (view.length - back)}
    {@const { at, what, arrival, task, worker: name, reason, isOpen } = line}
    {@const note = reason && line.note}
    <li class="row" title={[line.note, reason].filter(Boolean).join('\n')}>
      <span class="quiet time">{formatClock(at)}</span>
      <div class="grow row parts">
        <span class="row task">
          {#if task}<Name name={task} />{/if}
          {#if arrival !== null}
            <span class="quiet number clip">{labelOf(line)}</span>
            {#if line.urgent && isOpen}<Urgent />{/if}
          {:else}
            <span class="quiet">{reason}</span>
          {/if}
        </span>
        <span class="breaks">
          <span class="quiet">{what}{name ? (JOINS[what] ?? '') : ''}</span>
          {name}
        </span>
        <span class="row rest" class:noted={note}>
          {#if note}<span class="quiet grow note breaks" dir="auto">{note}</span>{/if}
          <span class="row actions">
            {#if isOpen && arrival !== null}
              {#if name}<button
                  class="link"
                  onclick={() => dispatch.send([{ kind: 'finish', arrival }])}
                >
                  Done
                </button>{/if}
              <button class="link" onclick={() => (overriding = line)}> Override </button>
              <button class="link" onclick={() => dispatch.send([{ kind: 'void', arrival }])}>
                Void
              </button>
            {:else if line.reopens}
              <button class="link" onclick={() => takeBack(line)}>Take back</button>
            {/if}
          </span>
        </span>
      </div>
    </li>
  {:else}
    <li class="quiet">
      Every decision is logged here, and goes into the Excel export with the plan.
    </li>
  {/each}
  {#if view.length > view.log.length}<li>
      <button class="link" onclick={() => dispatch.showMoreLog()}>Show earlier</button>
    </li>{/if}
</ul>

{#if overriding}
  <Override {dispatch} {view} line={overriding} onclose={() => (overriding = null)} />
{/if}

{#if takingBack}
  <TakeBack {dispatch} line={takingBack} onclose={() => (takingBack = null)} />
{/if}

<style>
  ul {
    flex: 1;
    padding: var(--s1) var(--s3);
    overflow: auto;
    contain: strict;
  }

  li {
    align-items: baseline;
    padding: var(--s1) 0;
  }

  .time {
    width: 68px;
    white-space: nowrap;
  }

  /* What does not fit goes on a second line, so that no name is cut. */
  .parts {
    flex-wrap: wrap;
    align-items: baseline;
    row-gap: 0;
  }

  .task {
    min-width: 38%;
  }

  .number {
    flex: none;
    max-width: 20em;
  }

  .rest {
    margin-inline-start: auto;
  }

  .noted {
    width: 100%;
  }

  .note {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    overflow: hidden;
    font-size: var(--small);
  }

  /* The names need the room. */
  @media (width < 1100px) {
    .time {
      display: none;
    }
  }
</style>
