<!-- What the marks on the bars mean, with their amounts where those are the same for all. -->
<script lang="ts">
  import { loadWithUnit } from '@shared/words/loads'
  import type { Workloads } from './workloads'

  const { workloads }: { workloads: Workloads } = $props()

  const MARKS = [
    ['fair', '▼', 'fair share'],
    ['limit', '┃', 'limit']
  ] as const
</script>

{#each MARKS as [field, sign, name] (field)}
  {@const amounts = [...new Set(workloads.people.flatMap((one) => one[field] ?? []))]}
  {#if amounts.length > 0}
    <span class="quiet">
      <span aria-hidden="true">{sign}</span>
      {name}
      {amounts.length === 1 ? loadWithUnit(amounts[0], workloads.measure) : ''}
    </span>
  {/if}
{/each}
