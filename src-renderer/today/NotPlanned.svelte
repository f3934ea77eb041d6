<script lang="ts">
  import { withoutTask } from '@shared/model/plan'
  import { listed } from '@shared/words/lists'
  import { matches } from '../app/names'
  import type { Solved } from '../app/table-state.svelte'

  const { solved, most, query = '' }: { solved: Solved; most: number; query?: string } = $props()

  const all = $derived(withoutTask(solved.table, solved.plan))
  const [free, absent] = $derived(
    [all.free, all.absent].map((names) => names.filter((name) => matches(name, query)))
  )
</script>

{#if free.length > 0}<p><span class="quiet">Without a task:</span> {listed(free, most)}</p>{/if}
{#if absent.length > 0}<p><span class="quiet">Out:</span> {listed(absent, most)}</p>{/if}
