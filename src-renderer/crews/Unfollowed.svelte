<script lang="ts">
  import type { TableState } from '../app/table-state.svelte'
  import Callout from '../parts/Callout.svelte'
  import { unfollowedSentence } from '../today/people/crew-words'

  const { open }: { open: TableState } = $props()

  const sentence = $derived(unfollowedSentence(open.table, open.view.attendance))
</script>

{#if sentence}
  <Callout>
    <p>{sentence}</p>
    <div>
      <button onclick={() => open.editShift({ kind: 'follow', crew: open.view.shift.crew })}>
        Update who is in
      </button>
    </div>
  </Callout>
{/if}
