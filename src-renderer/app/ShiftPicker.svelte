<script lang="ts">
  import { addDays, today } from '@shared/base/calendar'
  import { formatWeekday } from '@shared/base/locale'
  import { shiftAt } from '@shared/rota/hours'
  import { typeOf } from '@shared/rota/rota'
  import DateField from '../parts/DateField.svelte'
  import Icon from '../parts/Icon.svelte'
  import { AppState } from './app-state.svelte'
  import type { TableState } from './table-state.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  const { date, name } = $derived(open.view.shift)
  /** Read again whenever the window is returned to, since the app may be left open overnight. */
  let now = $state.raw(new Date())

  const { types } = $derived(open.view.rota.settings)
  /** The open shift counts as now for as long as it runs. */
  const current = $derived(
    shiftAt(types, now, name, (key) => key.date === date && key.name === name)
  )
  const hasHours = $derived(typeOf(open.view.rota.settings, name).hours !== null)
  const isNow = $derived(
    hasHours
      ? current.date === date && current.name === name
      : date === current.date || date === today(now)
  )

  function choose(select: HTMLSelectElement): void {
    const chosen = select.value
    select.value = name
    if (chosen === '') app.dialog = 'shift-types'
    else void open.goToShift({ name: chosen })
  }
</script>

<svelte:window onfocus={() => (now = new Date())} onpointerdown={() => (now = new Date())} />

<div class="row">
  <button
    class="plain"
    aria-label="Day before"
    onclick={() => open.goToShift({ date: addDays(date, -1) })}
  >
    <Icon name="back" />
  </button>
  <b class="weekday">{formatWeekday(date)}</b>
  <DateField label="Date" value={date} onchange={(chosen) => open.goToShift({ date: chosen })} />
  <button
    class="plain"
    aria-label="Day after"
    onclick={() => open.goToShift({ date: addDays(date, 1) })}
  >
    <Icon name="forward" />
  </button>
  <select aria-label="Shift" value={name} onchange={({ currentTarget }) => choose(currentTarget)}>
    {#each types as type (type.name)}<option value={type.name}>{type.name}</option>{/each}
    <option value="">Shifts…</option>
  </select>
  {#if !isNow}<button
      class="link"
      onclick={() => open.goToShift(hasHours ? current : { date: today(now) })}
    >
      {hasHours ? 'Back to now' : 'Back to today'}
    </button>{/if}
</div>

<style>
  div {
    flex: none;
    gap: 2px;
    margin: 0 var(--s3) 0 calc(-1 * var(--s2));
    font-size: var(--normal);
  }

  .plain {
    padding: 0 var(--s1);
  }

  /* A fixed width keeps the arrows under the pointer from day to day. */
  .weekday {
    min-width: 2.6em;
  }

  select {
    max-width: 130px;
  }

  .link {
    margin-left: var(--s2);
  }
</style>
