<script lang="ts">
  import { addDays, today } from '@shared/base/calendar'
  import { LIMITS } from '@shared/base/limits'
  import { formatWeekday } from '@shared/base/locale'
  import DateField from '../parts/DateField.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import Icon from '../parts/Icon.svelte'
  import CrewsDialog from '../rota/pattern/PatternDialog.svelte'
  import type { TableState } from './table-state.svelte'

  const { open }: { open: TableState } = $props()

  const { date, name } = $derived(open.view.shift)
  /** Read again whenever the window is returned to, since the app may be left open overnight. */
  let now = $state(today())
  let newName = $state<string | null>(null)
  let setsUpCrews = $state(false)

  /** No shift has this name, since names are trimmed. */
  const CREWS = ' crews'

  function choose(select: HTMLSelectElement): void {
    const chosen = select.value
    select.value = name
    if (chosen === '') newName = ''
    else if (chosen === CREWS) setsUpCrews = true
    else void open.goToShift({ name: chosen })
  }
</script>

<svelte:window onfocus={() => (now = today())} onpointerdown={() => (now = today())} />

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
    {#each open.view.names as known (known)}<option value={known}>{known}</option>{/each}
    <option value="">Another…</option>
    <option value={CREWS}>Crews…</option>
  </select>
  {#if date !== now}<button class="link" onclick={() => open.goToShift({ date: now })}>
      Back to today
    </button>{/if}
</div>

{#if setsUpCrews}<CrewsDialog {open} onclose={() => (setsUpCrews = false)} />{/if}
{#if newName !== null}
  <Dialog
    title="Another shift"
    action="Open"
    disabled={newName.trim() === ''}
    onsubmit={() => open.goToShift({ name: newName! })}
    onclose={() => (newName = null)}
  >
    <input
      aria-label="Name of the shift"
      placeholder="Weekend"
      maxlength={LIMITS.nameLength}
      bind:value={newName}
    />
  </Dialog>
{/if}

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
