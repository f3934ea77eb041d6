<!-- The periods that one person is in for. -->
<script lang="ts">
  import { offDuring } from '@shared/problem/hours'
  import { periodNames } from '@shared/problem/period-match'
  import { isOver } from '@shared/problem/periods'
  import { periodsOut } from '@shared/shift/period-edit'
  import type { TableState } from '../../app/table-state.svelte'
  import Tick from '../../parts/Tick.svelte'

  const { open, id }: { open: TableState; id: number } = $props()

  const out = $derived(periodsOut(open.view.shift, id))
  const worker = $derived(open.table.workers.findIndex((one) => one.id === id))
  const off = $derived(offDuring(open.table.workers, periodNames(open.view.shift)))
</script>

<h3>In for</h3>
<div class="row ticks" role="group" aria-label="Periods">
  {#each open.view.shift.periods as { name }, period (name)}
    {#if isOver(open.view, period)}
      <span class="quiet">{name} (over)</span>
    {:else if off[period].includes(worker)}
      <span class="quiet">{name} (outside their hours)</span>
    {:else}
      <label class="row tight">
        <Tick
          checked={!out.includes(period)}
          onchange={(isIn) => open.editShift({ kind: 'presenceDuring', worker: id, period, isIn })}
        />
        {name}
      </label>
    {/if}
  {/each}
</div>
