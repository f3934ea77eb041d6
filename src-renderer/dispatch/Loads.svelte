<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import { goesBy } from '@shared/dispatch/policies'
  import type { DispatchView } from '@shared/dispatch/view'
  import type { TableState } from '../app/table-state.svelte'
  import { arrowKeys } from '../keyboard/arrows'
  import Capped from '../parts/Capped.svelte'
  import Icon from '../parts/Icon.svelte'
  import Tick from '../parts/Tick.svelte'
  import { countRange } from './count-range'
  import type { DispatchState } from './dispatch-state.svelte'

  const {
    open,
    dispatch,
    view
  }: { open: TableState; dispatch: DispatchState; view: DispatchView } = $props()

  const counts = $derived(
    view.workers.flatMap(({ isIn, given }) => (isIn || given > 0 ? given : []))
  )

  // svelte-ignore state_referenced_locally (a row must not move away under the tick that calls someone in)
  const others = new Set(
    view.workers.flatMap(({ id, isIn, isOnBreak, given }) =>
      isIn || isOnBreak || given > 0 ? [] : id
    )
  )
  const ownFirst = $derived(
    view.workers.toSorted((one, other) => Number(others.has(one.id)) - Number(others.has(other.id)))
  )
  const hasBudgets = $derived(goesBy(view.policy, 'budget'))

  /** Unticking is a break, which leaves the plan alone. Only one who is out is called into the shift. */
  function setIn(id: number, comes: boolean): Promise<boolean> {
    const worker = view.workers.findIndex((one) => one.id === id)
    return comes && !view.workers[worker].isOnBreak
      ? open.editShift({ kind: 'presence', worker: id, isIn: true })
      : dispatch.send([{ kind: comes ? 'resume' : 'pause', worker }])
  }
</script>

<ul class="card" aria-label="Load" data-pane {@attach arrowKeys}>
  <li class="row quiet heading">
    <span class="grow">
      {#if view.arrivals > 0 && counts.length > 0}Tasks each so far: {countRange(
          Math.min(...counts),
          Math.max(...counts)
        )}{/if}
    </span>
    <span>{hasBudgets ? 'Budget used' : 'In hand'}</span>
    <span class="given">Given</span>
  </li>
  <Capped items={ownFirst} first={60}>
    {#snippet item({ id, name, isIn, isOnBreak, used, limit, given, doing, more })}
      <li class="row" class:quiet={!isIn}>
        <Tick label="{name} is in" checked={isIn} onchange={(comes) => setIn(id, comes)} />
        <span class="grow name"><bdi>{name}</bdi></span>
        <span class="row doing">
          {#if isOnBreak}<span class="clip">On a break</span>{/if}
          {#each doing as { arrival, name: kind, reference } (arrival)}
            {@const task = reference ? `${kind} ${reference}` : kind}
            <button
              title="{task}: click when done"
              aria-label="{name} has finished {task}"
              onclick={() => dispatch.send([{ kind: 'finish', arrival }])}
            >
              <span class="clip" class:reference><bdi>{reference ?? kind}</bdi></span><Icon
                name="tick"
                size={12}
              />
            </button>
          {/each}
          {#if more > 0}<span class="quiet">+{more}</span>{/if}
        </span>
        <span class="quiet nowrap">{formatNumber(used)} of {formatNumber(limit)}</span>
        {#if hasBudgets}
          <span class="bar">
            <span style:width="{100 * Math.min(used / (limit || 1), 1)}%"></span>
          </span>
        {/if}
        <strong class="given" title="Given to {name} this shift">{formatNumber(given)}</strong>
      </li>
    {/snippet}
  </Capped>
</ul>

<style>
  ul {
    flex: 1;
    padding: 0 var(--s3) var(--s1) var(--s2);
    scroll-padding-top: 26px;
    overflow: auto;
    contain: strict;
  }

  .heading {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--surface);
    font-size: var(--small);
  }

  .given {
    flex: none;
    min-width: 34px;
    text-align: end;
  }

  li {
    min-height: 26px;
  }

  .name {
    overflow-wrap: anywhere;
    line-height: 1.2;
  }

  .doing {
    max-width: 42%;
    gap: var(--s1);
  }

  button {
    flex: 0 1 auto;
    min-width: 0;
    gap: var(--s1);
    height: 22px;
    padding: 0 6px;
    font-size: var(--small);
    font-weight: 400;
  }

  /* References differ in their last digits, so it is their start that is cut. */
  .reference {
    direction: rtl;
  }

  .bar {
    display: flex;
    width: 28px;
    height: 6px;
    border-radius: 3px;
    background: var(--line);
    overflow: hidden;
  }

  .bar span {
    background: var(--accent);
  }
</style>
