<script lang="ts">
  import { untrack } from 'svelte'
  import { spanText } from '@shared/base/clock'
  import { TableState } from '../../app/table-state.svelte'
  import Capped from '../../parts/Capped.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import TypeHeads from './TypeHeads.svelte'
  import TypePlaces from './TypePlaces.svelte'
  import { TypesForm } from './types-form.svelte'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  const form = untrack(() => new TypesForm(open.view.rota.settings, open.view.shift.date))
  let refused = $state<string | null>(null)

  const result = $derived(form.result)
  const suggestions = $derived(
    form.drafts.flatMap((draft) => {
      const hours = form.suggested(draft)
      return hours ? `${draft.type.name} ${spanText(hours)}` : []
    })
  )
</script>

<Dialog
  title="Shifts"
  width={Math.max(640, 250 + 170 * form.drafts.length)}
  action="Apply"
  disabled={'fault' in result}
  onsubmit={async () => !('fault' in result) && open.request('editRota', { edit: result })}
  {onclose}
>
  <div class="listing">
    <table>
      <TypeHeads {form} />
      <TypePlaces {form} tasks={open.table.tasks} onrefuse={(text) => (refused = text)} />
    </table>
  </div>
  <ul>
    <Capped items={form.remarks(open.table.tasks)} first={2}>
      {#snippet item({ text, remove })}
        <li>
          {text}
          <button type="button" class="link" aria-label="Take back: {text}" onclick={remove}>
            Take back
          </button>
        </li>
      {/snippet}
    </Capped>
  </ul>
  <div class="row">
    <button type="button" onclick={() => form.add()}>Add a shift</button>
    <p class="grow" role="status">
      {#if refused ?? 'fault' in result}
        <span class="warn">{refused ?? ('fault' in result && result.fault)}</span>
      {:else if suggestions.length > 0}
        {suggestions.join(', ')}?
        <button type="button" class="link" onclick={() => form.takeSuggested()}>
          Use these hours
        </button>
      {:else}
        <span class="quiet">Published shifts keep their places.</span>
      {/if}
    </p>
  </div>
</Dialog>

<style>
  .listing {
    max-height: calc(100vh - 230px);

    :global(:is(th, td)) {
      padding: 2px var(--s1);
    }

    :global(tbody th) {
      position: static;
      padding-left: var(--s2);
      background: none;
    }

    :global(:is(input:not([type='checkbox']), select)) {
      width: 100%;
      height: 26px;
    }
  }

  table {
    table-layout: fixed;
  }
</style>
