<script lang="ts">
  import { formatColumnDay } from '@shared/base/locale'
  import { dayText, shiftsByPerson, type Week } from '@shared/shift/week'
  import WeekTable from '../rota/week/WeekTable.svelte'

  /** Without `oncalendar`, as on paper, a name is only a name. */
  const { week, oncalendar }: { week: Week; oncalendar?: (worker: string) => void } = $props()
</script>

<WeekTable corner="Name" columns={week.dates.map(formatColumnDay)} width={oncalendar ? 20 : 15}>
  {#each shiftsByPerson(week) as [worker, shifts] (worker)}
    <tr>
      <th scope="row">
        {#if oncalendar}
          <button
            class="link"
            aria-label="Calendar file for {worker}"
            onclick={() => oncalendar(worker)}
          >
            Calendar
          </button>
        {/if}
        {worker}
      </th>
      {#each week.dates as date (date)}<td>{dayText(shifts, date)}</td>{/each}
    </tr>
  {/each}
</WeekTable>

<style>
  button {
    float: inline-end;
    height: auto;
    margin-inline-start: var(--s2);
    font-size: var(--small);
    font-weight: 400;
  }
</style>
