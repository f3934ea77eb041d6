<script lang="ts">
  import type { AppState } from '../app/app-state.svelte'
  import type { TableState } from '../app/table-state.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  const count = $derived(open.view.shift.list?.tasks.length)
</script>

<button onclick={() => (app.dialog = 'tasks')}>Today’s tasks{count ? `: ${count}` : ''}</button>
