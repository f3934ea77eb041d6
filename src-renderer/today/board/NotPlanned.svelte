<script lang="ts">
  import { listed } from '@shared/base/names'
  import { matches } from '../../app/names'
  import type { Solved } from '../../app/table-state.svelte'
  import { notPlanned } from './cards'

  const { solved, most, query = '' }: { solved: Solved; most: number; query?: string } = $props()

  const hasPeriods = $derived(solved.table.day?.periods !== undefined)
  const all = $derived(notPlanned(solved))
  const [free, missing] = $derived(
    [all.free, all.missing].map((names) => names.filter((name) => matches(name, query)))
  )
</script>

<!-- A grid of periods says itself who is free in each. -->
{#if free.length > 0 && !hasPeriods}<p>
    <span class="quiet">Without a task:</span>
    {listed(free, most)}
  </p>{/if}
{#if missing.length > 0}<p>
    <span class="quiet">{hasPeriods ? 'Out all shift' : 'Out'}:</span>
    {listed(missing, most)}
  </p>{/if}
