<!-- Who is in this plan and also in another that day. -->
<script lang="ts">
  import { listed } from '@shared/base/names'
  import type { TableState } from '../../app/table-state.svelte'
  import Callout from '../../parts/Callout.svelte'

  const { solved }: { solved: NonNullable<TableState['solved']> } = $props()

  const planned = $derived(
    new Map(
      solved.plan.assignments.map(({ worker }) => [
        solved.table.workers[worker].id,
        solved.table.workers[worker].name
      ])
    )
  )
  const twice = $derived(solved.view.elsewhere.filter(([id]) => planned.has(id)))
</script>

{#if twice.length > 0}
  <Callout>
    {#each new Set(twice.map(([, where]) => where)) as where (where)}
      {@const names = twice.flatMap(([id, other]) => (other === where ? planned.get(id)! : []))}
      <p>{listed(names)} {names.length > 1 ? 'are' : 'is'} already planned on {where} that day.</p>
    {/each}
  </Callout>
{/if}
