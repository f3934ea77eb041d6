<script lang="ts">
  import type { Worker } from '@shared/table/table'
  import { untrack } from 'svelte'
  import type { DateRange } from '@shared/base/calendar'
  import { listed } from '@shared/base/names'
  import type { RotaEdit } from '@shared/rota/edit'
  import { remarked } from '@shared/words/rota'
  import { AppState } from '../../app/app-state.svelte'
  import { TableState } from '../../app/table-state.svelte'
  import Capped from '../../parts/Capped.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import { sheetOf } from '../rota-state.svelte'
  import Consequences from './Consequences.svelte'
  import DaysField from './DaysField.svelte'
  import { outlookOf, outlookRange } from './outlook'

  interface Props {
    app: AppState
    open: TableState
    /** The same person twice leaves the other to be chosen. */
    start: DateRange & { workers: [number, number] }
    onclose: () => void
  }

  const { app, open, start, onclose }: Props = $props()

  const { workers: first, from, to } = untrack(() => start)
  const form = $state({ one: first[0], other: first[0] === first[1] ? null : first[1], from, to })
  const edit = $derived<Extract<RotaEdit, { kind: 'swap' }> | null>(
    form.other === null
      ? null
      : { kind: 'swap', workers: [form.one, form.other], from: form.from, to: form.to }
  )
  const sheet = sheetOf(
    untrack(() => app),
    untrack(() => open),
    () => outlookRange(form)
  )
  const outlook = $derived(sheet.value && edit && outlookOf(sheet.value, edit, edit.workers))
  const changes = $derived(outlook && 'changes' in outlook ? outlook.changes : [])

  function label({ name }: Worker, at: number): string {
    const duty = sheet.value?.stretch.dutiesOn(sheet.value.view.range.from)[at]
    return remarked(name, duty ? listed(duty.works) || (duty.away ? 'away' : 'off') : '')
  }
</script>

{#snippet people()}
  {#each open.table.workers as worker, at (worker.id)}<option value={worker.id}>
      {label(worker, at)}
    </option>{/each}
{/snippet}

<Dialog
  title="Swap shifts"
  width={560}
  action="Swap"
  disabled={changes.length === 0}
  onsubmit={() => open.request('editRota', { edit: edit! })}
  {onclose}
>
  <div class="row">
    <select class="grow" aria-label="Who" bind:value={form.one}>{@render people()}</select>
    with
    <select class="grow" aria-label="With whom" bind:value={form.other}>
      <option value={null} disabled>Choose…</option>
      {@render people()}
    </select>
  </div>
  <DaysField bind:from={form.from} bind:to={form.to} />
  <ul class="quiet">
    <Capped items={changes} first={6}>{#snippet item(text)}<li>{text}</li>{/snippet}</Capped>
  </ul>
  {#if outlook && 'changes' in outlook && changes.length === 0}
    <p>They have the same shifts in those days.</p>
  {:else}
    <Consequences
      {outlook}
      fine={open.view.rota.settings.rules?.length
        ? 'It breaks no rule, and leaves no shift short.'
        : 'It leaves no shift short.'}
    />
  {/if}
</Dialog>
