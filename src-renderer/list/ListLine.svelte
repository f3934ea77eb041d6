<script lang="ts">
  import { listed } from '@shared/base/names'
  import { mereKinds } from '@shared/list/offers'
  import type { TableState } from '../app/table-state.svelte'
  import Callout from '../parts/Callout.svelte'
  import { listSentence, unknownKindsSentence } from './list-words'

  const { open }: { open: TableState } = $props()

  const list = $derived(open.view.shift.list)
  const unknown = $derived(list && unknownKindsSentence(open.table, list.tasks))
  const kinds = $derived(list && !open.view.published ? mereKinds(open.table, list.tasks) : [])

  function useAsKinds(): void {
    void open.edit({ kind: 'write', workers: [], tasks: kinds.map((at) => ({ at, count: 0 })) })
  }
</script>

{#if list}<p class="quiet">{listSentence(open.table, list)}</p>{/if}
{#if kinds.length > 0}
  <p class="quiet">
    Shifts without a list still plan {listed(
      kinds.map((at) => open.table.tasks[at].name),
      3
    )}.
    <button class="link" onclick={useAsKinds}>Plan only from lists</button>
  </p>
{/if}
{#if unknown}<Callout>{unknown} Click Today’s tasks to say what is meant.</Callout>{/if}
