<script lang="ts">
  import type { TableState } from '../../app/table-state.svelte'
  import Capped from '../../parts/Capped.svelte'
  import { changedTasks } from './changed-tasks'

  const { open }: { open: TableState } = $props()

  const changed = $derived(changedTasks(open.listed.tasks, open.view.shift))
</script>

{#if changed.length > 0}
  <ul class="card" aria-label="Changed tasks">
    <Capped items={changed} first={4}>
      {#snippet item({ task, change, back })}
        <li>
          <strong>{task.name}</strong>
          {change}, on this shift only.
          <button
            class="link"
            aria-label="Take back: {task.name}"
            onclick={() => open.editShift(back)}
          >
            Take back
          </button>
        </li>
      {/snippet}
    </Capped>
  </ul>
{/if}

<style>
  ul {
    padding: var(--s1) var(--s3);
    overflow-wrap: anywhere;
  }

  li {
    padding: 2px 0;
  }
</style>
