<!-- The tasks that one person can do, each to be pinned, barred or asked about. -->
<script lang="ts">
  import { samePair } from '@shared/problem/problem'
  import { hasPin } from '@shared/shift/period-edit'
  import type { TableState } from '../../app/table-state.svelte'
  import { arrowKeys } from '../../keyboard/arrows'
  import Capped from '../../parts/Capped.svelte'
  import PinPeriod from '../periods/PinPeriod.svelte'
  import WhyNot from './WhyNot.svelte'
  import { tasksOfPerson } from './person-tasks'

  const { open, worker }: { open: TableState; worker: number } = $props()

  let asked = $state<number | null>(null)
  let pinPeriod = $state<number>()

  const table = $derived(open.listed)
  const periods = $derived(open.view.shift.periods)
  // The panel stays open on another shift, which may have fewer periods.
  const period = $derived(
    pinPeriod !== undefined && pinPeriod < periods.length ? pinPeriod : undefined
  )
  const own = $derived(tasksOfPerson(table, worker, open.view.shift.date))
  const taken = $derived(
    new Set(open.pairs.flatMap((pair) => (pair.worker === worker ? pair.task : [])))
  )
</script>

{#if periods.length > 0}
  <PinPeriod view={open.view} bind:period={() => period, (chosen) => (pinPeriod = chosen)} />
{/if}
<ul {@attach arrowKeys}>
  <Capped items={own} first={40}>
    {#snippet item({ task, cell, validity, hasExpired })}
      {@const ids = { worker: table.workers[worker].id, task: table.tasks[task].id }}
      {@const isPinned = hasPin(open.view.shift, { ...ids, period })}
      {@const isBarred = open.view.shift.bars.some((bar) => samePair(bar, ids))}
      <li aria-label={table.tasks[task].name}>
        <div class="row">
          <span class="grow" class:taken={taken.has(task)}>
            {table.tasks[task].name}
            {#if cell}<span class="quiet">· {cell}</span>{/if}
            {#if validity}<span class="validity quiet" class:expired={hasExpired}>
                {validity}
              </span>{/if}
          </span>
          {#if !hasExpired}<span class="actions">
              {#if taken.has(task)}
                <span class="quiet">in the plan</span>
              {:else}
                <button
                  class="link"
                  aria-expanded={asked === task}
                  onclick={() => (asked = asked === task ? null : task)}
                >
                  Why not?
                </button>
              {/if}
              <button
                aria-pressed={isPinned}
                onclick={() =>
                  open.editShift({ kind: 'pair', ...ids, period, as: isPinned ? 'free' : 'pin' })}
              >
                Pin
              </button>
              <button
                aria-pressed={isBarred}
                onclick={() =>
                  open.editShift({ kind: 'pair', ...ids, as: isBarred ? 'free' : 'bar' })}
              >
                Bar
              </button>
            </span>{/if}
        </div>
        {#if asked === task && !taken.has(task) && !hasExpired}<WhyNot
            {open}
            pair={{ worker, task }}
          />{/if}
      </li>
    {/snippet}
  </Capped>
  {#if own.length < table.tasks.length}
    <li class="quiet">
      The table says “cannot” for {own.length > 0 ? 'every other task' : 'every task'}.
    </li>
  {/if}
</ul>

<style>
  li {
    padding: var(--s1) 0;
    border-top: 1px solid var(--line);
  }

  /* Under a long name, the buttons get a line of their own. */
  .row {
    flex-wrap: wrap;
    justify-content: end;
    row-gap: var(--s1);
  }

  .actions {
    display: flex;
    align-items: center;
    gap: var(--s2);
  }

  .grow {
    flex-basis: auto;
  }

  .validity {
    display: block;
  }

  .expired {
    color: var(--warn);
  }

  .taken {
    font-weight: 600;
  }

  .grow .quiet {
    font-weight: 400;
    white-space: nowrap;
  }

  [aria-pressed] {
    height: 24px;
    padding: 0 var(--s2);
  }

  [aria-pressed='true'] {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
