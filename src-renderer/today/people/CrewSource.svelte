<script lang="ts">
  import type { TableState } from '../../app/table-state.svelte'
  import { sourceWarnings } from './crew-words'

  const { open }: { open: TableState } = $props()
</script>

{#each sourceWarnings(open.table, open.view) as warning (warning)}
  <p class="warn">{warning}</p>
{/each}

<style>
  p {
    padding: 0 var(--s3) var(--s1);
    font-size: var(--small);
  }
</style>
