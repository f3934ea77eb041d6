<script lang="ts">
  import { ruleSentence } from '@shared/problem/rules/rule'
  import type { Table } from '@shared/table/table'
  import Capped from '../parts/Capped.svelte'
  import Icon from '../parts/Icon.svelte'

  const { table }: { table: Table } = $props()
</script>

{#if table.day?.rules}
  <h3>The plan meets {table.day.rules.length > 1 ? 'every' : 'your'} rule</h3>
  <ul aria-label="Rules that the plan meets">
    <Capped items={table.day.rules} first={12}>
      {#snippet item(rule)}
        <li><Icon name="tick" /><span>{ruleSentence(rule, table)}</span></li>
      {/snippet}
    </Capped>
  </ul>
{/if}

<style>
  h3 {
    margin-top: var(--s2);
  }

  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: var(--s2);
    max-width: 720px;
    overflow-wrap: anywhere;
  }
</style>
