<script lang="ts">
  import { counted } from '@shared/base/names'
  import { hasDates, pairCount } from '@shared/problem/row'
  import { shortfallText } from '@shared/words/shortfall'
  import type { TableState } from '../app/table-state.svelte'
  import Icon from '../parts/Icon.svelte'
  import { NEAR_DAYS } from '../today/changes/expiry'
  import { lookAt, VALIDITY_ICONS } from './cell-look'
  import type { GridState } from './grid-state.svelte'
  import { describe } from './sheet-view'

  const { open, grid, onmore }: { open: TableState; grid: GridState; onmore: () => void } = $props()

  const table = $derived(open.table)
  const shortfalls = $derived(open.isOfEarlierTable ? [] : (open.solved?.plan.shortfalls ?? []))
  const active = $derived(lookAt(grid.view, grid.selection.active, open.view.shift.date))
</script>

<footer class="row quiet">
  {#if active.validity}
    <span class="grow clip">{describe(grid.view, grid.selection.active)}: {active.remark}.</span>
  {:else if open.solved && shortfalls.length > 0 && open.solved.plan.proven.filled > 0}
    <span class="row grow warn" class:stale={!open.isCurrent}>
      <Icon name="warning" /><span class="clip">
        {shortfallText(open.solved.table, open.solved.plan, shortfalls[0])}
      </span>
      {#if shortfalls.length > 1}<button class="link" onclick={onmore}>
          {shortfalls.length - 1} more
        </button>{/if}
    </span>
  {:else if pairCount(table.rows) === 0}
    <span class="grow clip">
      Type over the names, and put a number wherever a worker can do a task. Or paste from Excel.
    </span>
  {:else}
    <span class="grow clip">
      {counted(table.workers.length, 'worker')}, {counted(table.tasks.length, 'task')}. Every change
      is saved as you make it.
    </span>
  {/if}
  {#if table.rows.some(hasDates)}
    <span class="row tight"><Icon name={VALIDITY_ICONS.valid} size={13} />has a date</span>
    <span class="row tight">
      <Icon name={VALIDITY_ICONS.ending} size={13} />ends in {NEAR_DAYS} days or less
    </span>
    <span class="row tight"><Icon name={VALIDITY_ICONS.expired} size={13} />ran out</span>
  {/if}
  <span><span class="key chosen">✓</span> in the plan</span>
  {#if open.view.day?.periods}<span><span class="key chosen">2×</span> in two periods</span>{/if}
  <span><span class="key better"></span> better</span>
  <span><span class="key">–</span> cannot</span>
</footer>

<style>
  footer {
    flex: none;
    gap: var(--s3);
    height: 30px;
    padding: 0 var(--s4);
    font-size: var(--small);
    white-space: nowrap;
  }

  .key {
    display: inline-block;
    width: 20px;
    height: 16px;
    border: 1px solid var(--line);
    background: var(--surface);
    line-height: 14px;
    text-align: center;
    vertical-align: text-bottom;
  }

  .chosen {
    background: var(--accent);
    color: var(--on-accent);
  }

  .better {
    background: var(--heat);
  }
</style>
