<script lang="ts">
  import { goesBy, type DispatchOptions, type Policy } from '@shared/dispatch/policies'
  import type { TableState } from '../app/table-state.svelte'
  import { onEscape } from '../keyboard/focus'
  import { startHere } from '../keyboard/panes'
  import Amounts from './Amounts.svelte'
  import PolicyChoice from './PolicyChoice.svelte'
  import { suggestedPolicy, workUnder } from './suggest'

  interface Props {
    open: TableState
    /** Those of the shift's run, which goes on with the new ones. */
    before: DispatchOptions | null
    onstart: (options: DispatchOptions) => unknown
    oncancel: () => void
  }

  const { open, before, onstart, oncancel }: Props = $props()

  // svelte-ignore state_referenced_locally (a weight that is stored renews the run, but not the choice)
  let policy = $state<Policy>(before?.policy ?? suggestedPolicy(workUnder()))
  // svelte-ignore state_referenced_locally (likewise)
  let overrun = $state(before?.overrun ?? false)
  // svelte-ignore state_referenced_locally (likewise)
  let usePlan = $state(before?.usePlan ?? false)

  const isPublished = $derived(open.view.published !== null)

  async function onsubmit(event: Event): Promise<void> {
    event.preventDefault()
    await open.settled()
    onstart({
      policy,
      overrun: overrun && goesBy(policy, 'budget'),
      usePlan: usePlan && isPublished
    })
  }
</script>

<svelte:window onkeydown={onEscape(oncancel)} />

<div class="screen">
  <form class="card stack" data-pane {@attach startHere} {onsubmit}>
    <PolicyChoice bind:policy />
    <label class="row" class:quiet={!isPublished}>
      <input type="checkbox" disabled={!isPublished} bind:checked={usePlan} />
      The published plan uses up {goesBy(policy, 'budget') ? 'budget' : 'capacity'}{isPublished
        ? ''
        : ' (none is published)'}
    </label>
    {#if goesBy(policy, 'budget')}
      <label class="row">
        <input type="checkbox" bind:checked={overrun} />Let someone’s last task overrun their
        budget. Without this there is no guarantee.
      </label>
    {/if}
    <p class="quiet">
      {goesBy(policy, 'budget')
        ? 'Budgets take the place of capacities.'
        : 'Everyone may have as many tasks at once as their capacity.'}
      {#if !usePlan}Tasks that people have in the plan do not count towards that.{/if}
      {#if before}The log goes on, with its open tasks and counts and the table as it is now.{/if}
    </p>
    <div class="row">
      <button class="primary">{before ? 'Go on' : 'Start dispatch'}</button>
      {#if before}<button type="button" onclick={oncancel}>Cancel</button>{/if}
    </div>
  </form>
  {#if goesBy(policy, 'weight')}<Amounts {open} field="weight" />{/if}
  {#if goesBy(policy, 'budget')}
    <Amounts {open} field="budget" />
    {#if open.table.settings.goal === 'cost'}<Amounts {open} field="size" />{/if}
  {/if}
</div>

<style>
  .screen {
    display: flex;
    flex: 1;
    gap: var(--s3);
    min-height: 0;
    padding: 2px var(--s4) var(--s3);
  }

  form {
    flex: 0 1 700px;
    align-self: start;
    max-height: 100%;
    padding: var(--s4);
    overflow: auto;
  }
</style>
