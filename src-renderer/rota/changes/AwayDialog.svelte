<script lang="ts">
  import { untrack } from 'svelte'
  import { daysBetween, type DateRange } from '@shared/base/calendar'
  import type { Away } from '@shared/rota/rota'
  import { AppState } from '../../app/app-state.svelte'
  import { TableState } from '../../app/table-state.svelte'
  import Choice from '../../parts/Choice.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import { sheetOf } from '../rota-state.svelte'
  import Consequences from './Consequences.svelte'
  import DaysField from './DaysField.svelte'
  import { OUTLOOK_DAYS, outlookOf, outlookRange } from './outlook'

  interface Props {
    app: AppState
    open: TableState
    start: DateRange & { worker: number }
    onclose: () => void
  }

  const { app, open, start, onclose }: Props = $props()

  const form = $state({ ...untrack(() => start), away: 'leave' as Away })
  const edit = $derived({ kind: 'away' as const, ...form })
  const sheet = sheetOf(
    untrack(() => app),
    untrack(() => open),
    () => outlookRange(form)
  )
  const usual = $derived(open.view.hasRota ? undefined : open.view.shift.name)
  const outlook = $derived(sheet.value && outlookOf(sheet.value, edit, [form.worker], usual))
</script>

<Dialog
  title="Leave or sick"
  width={560}
  action="Enter it"
  onsubmit={() => open.request('editRota', { edit })}
  {onclose}
>
  <div class="row">
    <select class="grow" aria-label="Who" bind:value={form.worker}>
      {#each open.table.workers as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
    <Choice
      label="Why"
      options={[
        ['leave', 'Leave'],
        ['sick', 'Sick']
      ]}
      value={form.away}
      onchange={(away) => (form.away = away)}
    />
  </div>
  <DaysField bind:from={form.from} bind:to={form.to} />
  <Consequences {outlook} fine="It leaves no shift short." />
  {#if daysBetween(form.from, form.to) >= OUTLOOK_DAYS}
    <p class="quiet">Only the first {OUTLOOK_DAYS} days are checked.</p>
  {/if}
</Dialog>
