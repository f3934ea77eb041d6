<script lang="ts">
  import { formatDate } from '@shared/base/locale'
  import { STAFF_DETAILS } from '@shared/table/staff'
  import { untrack } from 'svelte'
  import type { TableState } from '../app/table-state.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import { ENDS, readDays, typedDaysOf } from './staff-days-form'

  const { open, at, onclose }: { open: TableState; at: number; onclose: () => void } = $props()

  const worker = untrack(() => open.table.workers[at])
  const typed = $state(typedDaysOf(worker))
  const read = $derived(readDays(worker, typed))
  const details = $derived('details' in read ? read.details : undefined)
</script>

<Dialog
  title="First and last day of {worker.name}"
  action="Set the days"
  disabled={!details}
  onsubmit={() => open.edit({ kind: 'write', workers: [{ at, details }], tasks: [] })}
  {onclose}
>
  <p class="quiet">
    Before the first day and after the last, they are in no shift. Either can be left empty.
  </p>
  {#each ENDS as end, index (end)}
    {@const day = details?.[index][1]}
    <div class="row">
      <label class="row">
        <span>{STAFF_DETAILS[end]}</span>
        <input bind:value={typed[end]} onfocus={({ currentTarget }) => currentTarget.select()} />
      </label>
      <span class="quiet" aria-live="polite">{day ? formatDate(String(day)) : ''}</span>
    </div>
  {/each}
  <p class="quiet problem" aria-live="polite">{'problem' in read ? read.problem : ''}</p>
</Dialog>

<style>
  label span {
    width: 70px;
  }

  .problem {
    min-height: 2lh;
  }
</style>
