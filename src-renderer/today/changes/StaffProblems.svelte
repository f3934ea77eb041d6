<script lang="ts">
  import { staffProblems } from '@shared/table/staff'
  import type { Table } from '@shared/table/table'
  import Callout from '../../parts/Callout.svelte'
  import Capped from '../../parts/Capped.svelte'

  const { table }: { table: Table } = $props()

  const problems = $derived(staffProblems(table))
</script>

{#if problems.length > 0}
  <Callout>
    <ul aria-label="To correct in the table">
      <Capped items={problems} first={3}>
        {#snippet item(problem)}<li>{problem}</li>{/snippet}
      </Capped>
    </ul>
    <p>Please correct this on Table.</p>
  </Callout>
{/if}
