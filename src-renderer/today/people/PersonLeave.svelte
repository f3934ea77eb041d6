<script lang="ts">
  import { formatDate } from '@shared/base/locale'
  import type { TableState } from '../../app/table-state.svelte'
  import DateField from '../../parts/DateField.svelte'

  const { open, id }: { open: TableState; id: number } = $props()

  const date = $derived(open.view.shift.date)
  const coming = $derived(
    open.view.leave
      .filter(({ worker, to }) => worker === id && to >= date)
      .sort((a, b) => a.from.localeCompare(b.from))
  )
  let from = $derived(date)
  let to = $derived(from)
</script>

{#each coming as leave (leave.from)}
  <p class="row">
    <span class="grow">
      {formatDate(leave.from)}{leave.to === leave.from ? '' : ` to ${formatDate(leave.to)}`}
    </span>
    <button
      class="link"
      onclick={() =>
        open.editShift({
          kind: 'leave',
          ...leave,
          from: leave.from < date ? date : leave.from,
          isOut: false
        })}
    >
      Remove
    </button>
  </p>
{/each}
<div class="row">
  <DateField label="Out from" value={from} onchange={(chosen) => (from = chosen)} />
  <span>to</span>
  <DateField label="Out until" value={to} min={from} onchange={(chosen) => (to = chosen)} />
</div>
<div>
  <button onclick={() => open.editShift({ kind: 'leave', worker: id, from, to, isOut: true })}>
    Mark as out
  </button>
</div>

<style>
  div span {
    flex: none;
  }
</style>
