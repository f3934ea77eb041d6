<script lang="ts">
  import Icon from '../parts/Icon.svelte'
  import type { AppState } from './app-state.svelte'
  import { shortcutOf } from './commands'
  import type { TableState } from './table-state.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  /** So that typing goes on in the grid, and Enter does not undo once more. */
  const keepFocus = (event: MouseEvent): void => event.preventDefault()
</script>

{#snippet step(direction: 'undo' | 'redo', label: string, isPossible: boolean)}
  <button
    class="plain"
    aria-label={label}
    title="{label} ({shortcutOf(direction)})"
    aria-disabled={!isPossible}
    onmousedown={keepFocus}
    onclick={() => app.travel(direction)}
  >
    <Icon name={direction} />
  </button>
{/snippet}

{@render step('undo', 'Undo', open.state.canUndo || open.state.justPublished !== undefined)}
{@render step('redo', 'Redo', open.state.canRedo)}
