<!-- The removed workers, the latest first. -->
<script lang="ts">
  import { formatDay } from '@shared/base/locale'
  import { counted } from '@shared/base/names'
  import { staffDay } from '@shared/table/staff'
  import type { TableState } from '../app/table-state.svelte'
  import Dialog from '../parts/Dialog.svelte'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  let id = $derived(open.table.archive?.at(-1)?.worker.id ?? 0)
</script>

<Dialog
  title="Bring back a removed worker"
  width={520}
  action="Bring back"
  onsubmit={() => open.edit({ kind: 'bringBack', id })}
  {onclose}
>
  <p class="quiet">They return with their cells and details, as the same person in History.</p>
  <div role="radiogroup" aria-label="Removed workers">
    {#each open.table.archive?.toReversed() ?? [] as { worker, row } (worker.id)}
      {@const last = staffDay(worker, 'last')}
      <label class="row">
        <input type="radio" name="removed" value={worker.id} bind:group={id} />
        <span class="grow clip">{worker.name}</span>
        <span class="quiet">
          {counted(row.tasks.length, 'task')}{last ? `, last day ${formatDay(last)}` : ''}
        </span>
      </label>
    {/each}
  </div>
</Dialog>

<style>
  div {
    max-height: 50vh;
    overflow: auto;
  }

  label {
    padding: var(--s1);
  }
</style>
