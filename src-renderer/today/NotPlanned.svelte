<script lang="ts">
  import { withoutTask } from '@shared/model/plan'
  import { listed } from '@shared/words/lists'
  import type { Solved } from '../app/table-state.svelte'

  const { solved, most }: { solved: Solved; most: number } = $props()

  const { free, absent } = $derived(withoutTask(solved.table, solved.plan))
</script>

{#if free.length > 0}<p><span class="quiet">Without a task:</span> {listed(free, most)}</p>{/if}
{#if absent.length > 0}<p><span class="quiet">Out:</span> {listed(absent, most)}</p>{/if}
