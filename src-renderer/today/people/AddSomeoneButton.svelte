<script lang="ts">
  import type { TableState } from '../../app/table-state.svelte'
  import AddSomeone from './AddSomeone.svelte'

  const { open }: { open: TableState } = $props()

  let isAdding = $state(false)
</script>

<footer>
  <button class="link" onclick={() => (isAdding = true)}>Add someone for this shift</button>
</footer>
{#if isAdding}<AddSomeone {open} onclose={() => (isAdding = false)} />{/if}

<style>
  footer {
    margin-top: auto;
    padding: var(--s2) var(--s3);
    border-top: 1px solid var(--line);
  }
</style>
