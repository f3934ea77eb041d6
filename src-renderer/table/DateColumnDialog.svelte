<!-- Makes a column of dates the last valid day of some tasks. -->
<script lang="ts">
  import { formatDay } from '@shared/base/locale'
  import { datesUnder, tasksNamedIn } from '@shared/table/date-columns'
  import type { TableState } from '../app/table-state.svelte'
  import Dialog from '../parts/Dialog.svelte'

  const { open, detail, onclose }: { open: TableState; detail: string; onclose: () => void } =
    $props()

  // svelte-ignore state_referenced_locally (the ticks start from the heading, and are then the user's)
  let tasks = $state(tasksNamedIn(detail, open.table.tasks))
  const dates = $derived(datesUnder(open.table.workers, detail))
  const first = $derived(dates.findIndex(Boolean))
</script>

<Dialog
  title="What ends with “{detail}”?"
  action="Use the dates"
  disabled={tasks.length === 0}
  onsubmit={() => open.edit({ kind: 'dateColumn', detail, tasks: [...tasks] })}
  {onclose}
>
  <div class="row ticks" role="group" aria-label="Tasks">
    {#each open.table.tasks as { id, name }, at (id)}
      <label class="row tight"><input type="checkbox" value={at} bind:group={tasks} />{name}</label>
    {/each}
  </div>
  {#if first >= 0}
    <p class="quiet">
      {open.table.workers[first].name} then does them until {formatDay(dates[first]!)}, and not
      after. The dates move into the cells, also when you import the file again.
    </p>
  {/if}
</Dialog>
