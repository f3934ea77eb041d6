<!-- On a published shift whose table has been edited since. -->
<script lang="ts">
  import type { TableState } from '../../app/table-state.svelte'
  import Callout from '../../parts/Callout.svelte'
  import Capped from '../../parts/Capped.svelte'
  import { comingFaults } from './table-edited'

  const { open }: { open: TableState } = $props()

  const faults = $derived(comingFaults(open.view))
  const revise = (): Promise<boolean> => open.editShift({ kind: 'revise' })
</script>

{#if open.view.published?.tableEdited}
  <section aria-label="Table edited since publishing">
    {#if faults.length > 0}
      <Callout>
        <strong>This published plan no longer fits the table.</strong>
        <ul>
          <Capped items={faults} first={4}>
            {#snippet item(fault)}<li>{fault}</li>{/snippet}
          </Capped>
        </ul>
        <p><button onclick={revise}>Repair the plan</button></p>
      </Callout>
    {:else}
      <p class="quiet">
        The table was edited after publishing. This plan and its proof are for the table as it was.
        <button class="link" onclick={revise}>Use the edited table</button>
      </p>
    {/if}
  </section>
{/if}
