<script lang="ts">
  import type { TableState } from '../app/table-state.svelte'
  import Callout from '../parts/Callout.svelte'
  import { listSentence, unknownKindsSentence } from './list-words'

  const { open }: { open: TableState } = $props()

  const list = $derived(open.view.shift.list)
  const unknown = $derived(list && unknownKindsSentence(open.table, list.tasks))
</script>

{#if list}<p class="quiet">{listSentence(open.table, list)}</p>{/if}
{#if unknown}<Callout>{unknown}</Callout>{/if}
