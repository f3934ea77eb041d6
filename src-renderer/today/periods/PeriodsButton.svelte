<script lang="ts">
  import type { TableState } from '../../app/table-state.svelte'
  import PeriodsDialog from './PeriodsDialog.svelte'

  const { open }: { open: TableState } = $props()

  let isOpen = $state(false)

  const count = $derived(open.view.shift.periods.length)
</script>

<button onclick={() => (isOpen = true)}>{count > 0 ? `Periods: ${count}` : 'Periods'}</button>
{#if isOpen}<PeriodsDialog {open} onclose={() => (isOpen = false)} />{/if}
