<script lang="ts">
  import { untrack } from 'svelte'
  import { addDays, monthOf, today, weekOf } from '@shared/base/calendar'
  import { rangeText } from '@shared/words/rota'
  import UndoButtons from '../app/UndoButtons.svelte'
  import { AppState } from '../app/app-state.svelte'
  import { TableState } from '../app/table-state.svelte'
  import { startHere } from '../keyboard/panes'
  import Choice from '../parts/Choice.svelte'
  import Empty from '../parts/Empty.svelte'
  import Icon from '../parts/Icon.svelte'
  import MenuButton from '../parts/MenuButton.svelte'
  import type { MenuItem } from '../parts/menu'
  import RotaPeople from './RotaPeople.svelte'
  import FillDialog from './fill/FillDialog.svelte'
  import { FillState } from './fill/fill-state.svelte'
  import { sheetOf } from './rota-state.svelte'
  import WeekView from './week/WeekView.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  // svelte-ignore state_referenced_locally (only where the rota starts out)
  let date = $state(open.view.shift.date)
  let view = $state<'people' | 'shifts' | 'skills'>('people')

  const isMonth = $derived(view === 'people' && app.rotaSpan === 'month')
  const from = $derived((isMonth ? monthOf : weekOf)(date).from)
  const range = $derived((isMonth ? monthOf : weekOf)(from))
  const unit = $derived(isMonth ? 'Month' : 'Week')
  const sheet = sheetOf(
    untrack(() => app),
    untrack(() => open),
    () => range
  )

  const fill = $derived(
    app.fill?.days.table === open.table && app.fill.revision === open.state.revision
      ? app.fill
      : null
  )
  const shown = $derived(sheet.value && (fill?.preview(sheet.value) ?? sheet.value))
  let isAskingToFill = $state(false)

  $effect(() => {
    if (app.fill && !fill) untrack(() => app.setFill(null))
  })

  function startFill(started: FillState): void {
    const { from, to } = started.days.request
    app.setFill(started)
    ;[date, view] = [from, 'people']
    if (to > weekOf(from).to) app.rotaSpan = 'month'
  }

  $effect(() => {
    app.rota = fill ? null : sheet.value
    return () => (app.rota = null)
  })

  const setUp = (): MenuItem[][] => [
    [
      { label: 'Shifts, hours and places…', run: () => (app.dialog = 'shift-types') },
      { label: 'Crews and pattern…', run: () => (app.dialog = 'pattern') },
      { label: 'Rules…', run: () => (app.dialog = 'rota-rules') }
    ],
    [{ label: 'Import a rota…', run: () => app.pickFile(open.id) }]
  ]
</script>

<div class="page stack">
  <div class="row" data-pane {@attach startHere}>
    <Choice
      label="View"
      options={[
        ['people', 'People'],
        ['shifts', 'Shifts'],
        ['skills', 'Skills']
      ]}
      value={view}
      onchange={(value) => (view = value)}
    />
    <button
      class="plain"
      aria-label="{unit} before"
      onclick={() => (date = addDays(range.from, isMonth ? -1 : -7))}
    >
      <Icon name="back" />
    </button>
    <button class="plain" aria-label="{unit} after" onclick={() => (date = addDays(range.to, 1))}>
      <Icon name="forward" />
    </button>
    <h2 class="grow clip">{rangeText(range)}</h2>
    {#if view === 'people'}
      <Choice
        label="Days shown"
        options={[
          ['week', 'Week'],
          ['month', 'Month']
        ]}
        value={app.rotaSpan}
        onchange={(value) => (app.rotaSpan = value)}
      />
    {/if}
    <button disabled={fill !== null} onclick={() => (isAskingToFill = true)}>Fill…</button>
    <MenuButton items={setUp}>Set up</MenuButton>
    <UndoButtons {app} {open} />
  </div>
  {#if view !== 'people'}
    <WeekView {app} {open} from={range.from} {view} />
  {:else if sheet.value?.rows.length === 0}
    <Empty title="Nobody is on the staff in these days">Add people on Table.</Empty>
  {:else if shown}
    <RotaPeople
      {app}
      {open}
      sheet={shown}
      {fill}
      onfill={() => (isAskingToFill = true)}
      bind:date
    />
  {/if}
</div>
{#if isAskingToFill}
  {@const start = {
    from: range.from < today() && today() <= range.to ? today() : range.from,
    to: range.to
  }}
  <FillDialog {app} {open} {start} onstart={startFill} onclose={() => (isAskingToFill = false)} />
{/if}

<style>
  .stack.page {
    gap: var(--s2);
    padding-bottom: var(--s2);
  }
</style>
