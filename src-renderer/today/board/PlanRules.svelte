<!-- The rules that were on when a plan was made. -->
<script lang="ts">
  import { counted } from '@shared/base/names'
  import { ruleSentence } from '@shared/problem/rules/rule'
  import type { Table } from '@shared/table/table'

  const { table, most }: { table: Table; most: number } = $props()

  const rules = $derived(table.day?.rules ?? [])
</script>

{#if rules.length > 0}
  <p class="breaks">
    <span class="quiet">{rules.length > 1 ? 'Rules' : 'Rule'}:</span>
    {rules
      .slice(0, most)
      .map((rule) => ruleSentence(rule, table))
      .join(' ')}
    {#if rules.length > most}And {counted(rules.length - most, 'more rule')}.{/if}
  </p>
{/if}
