<!-- With which period the changes to a published plan start. -->
<script lang="ts">
  import { listed } from '@shared/base/names'
  import { periodNames } from '@shared/problem/period-match'
  import { runningPeriod } from '@shared/problem/period-times'
  import type { TableState } from '../../app/table-state.svelte'

  const { open }: { open: TableState } = $props()

  const shift = $derived(open.view.shift)
  const names = $derived(periodNames(shift))
  const running = $derived(runningPeriod(names, shift.date, new Date()) ?? 0)

  const startWith = (period: number): Promise<boolean> =>
    open.editShift({ kind: 'repairFrom', period })

  async function choose(select: HTMLSelectElement): Promise<void> {
    if (!(await startWith(select.selectedIndex))) select.selectedIndex = shift.over
  }
</script>

<div class="row wrap">
  <label class="row">
    Changes start with
    <select value={shift.over} onchange={({ currentTarget }) => choose(currentTarget)}>
      {#each names as name, at (name)}<option value={at}>{name}</option>{/each}
    </select>
  </label>
  {#if shift.over > 0}
    <span class="quiet">
      {listed(names.slice(0, shift.over), 4)}
      {shift.over > 1 ? 'stay' : 'stays'} as published.
    </span>
  {/if}
  {#if running > shift.over}
    <button class="link" onclick={() => startWith(running)}>
      Start with {names[running]}, which is running now
    </button>
  {/if}
</div>

<style>
  select {
    max-width: 220px;
  }
</style>
