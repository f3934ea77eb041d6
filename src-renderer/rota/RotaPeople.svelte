<!-- The rota's grid, with what can be done to the selection and what is wrong. -->
<script lang="ts">
  import type { ShiftKey } from '@shared/rota/shift-types'
  import { untrack } from 'svelte'
  import type { Position } from '../grid/selection'
  import { counted } from '@shared/base/names'
  import { Refusal } from '@shared/base/refusal'
  import { NOTHING_SAID } from '@shared/rota/cell-text'
  import { AppState } from '../app/app-state.svelte'
  import { TableState } from '../app/table-state.svelte'
  import Icon from '../parts/Icon.svelte'
  import Menu from '../parts/Menu.svelte'
  import type { MenuItem } from '../parts/menu'
  import RotaDetail from './RotaDetail.svelte'
  import RotaGrid from './RotaGrid.svelte'
  import RotaOffer from './RotaOffer.svelte'
  import AwayDialog from './changes/AwayDialog.svelte'
  import SwapDialog from './changes/SwapDialog.svelte'
  import FillPanel from './fill/FillPanel.svelte'
  import ToTellDialog from './fill/ToTellDialog.svelte'
  import { FillState } from './fill/fill-state.svelte'
  import { RotaGridState } from './rota-grid.svelte'
  import { RotaSheet } from './rota-sheet'
  import { checksOf } from './rota-state.svelte'

  interface Props {
    app: AppState
    open: TableState
    sheet: RotaSheet
    /** With one, `sheet` is its proposal, which cannot be edited. */
    fill: FillState | null
    onfill: () => void
    /** Of the active cell. */
    date: string
  }

  let { app, open, sheet, fill, onfill, date = $bindable() }: Props = $props()

  let menu: Menu
  let view: RotaGrid
  let toTell = $state.raw<string[]>([])
  let dialog = $state<'swap' | 'away' | null>(null)

  const columnOf = (wanted: string): number => Math.max(sheet.dates.indexOf(wanted), 0)
  const grid = new RotaGridState(
    {
      get sheet() {
        return sheet
      },
      edit: async (edit) => isEditable() && open.request('editRota', { edit }),
      refuse: (refusal) => app.notices.problem(refusal),
      importText: (text) => void (isEditable() && app.importing.open({ text }, open.id))
    },
    untrack(() => {
      const column = columnOf(date)
      return {
        column,
        row: Math.max(
          sheet.rows.findIndex((_, row) => sheet.breachesAt({ row, column }).length > 0),
          0
        )
      }
    })
  )
  const checks = checksOf(() => sheet)
  const breaches = $derived(checks.value?.breaches ?? [])
  const short = $derived(
    [...(checks.value?.staffing.values() ?? [])].flat().filter(({ short }) => short.length > 0)
  )
  const outdated = $derived(checks.value?.outdated ?? [])
  const shown = $derived(`${sheet.view.range.from} ${sheet.view.range.to}`)

  // The active date stays when other days are shown.
  $effect.pre(() => {
    void shown
    untrack(() => grid.goTo({ row: grid.selection.active.row, column: columnOf(date) }))
  })
  $effect(() => {
    const { column } = grid.selection.active
    untrack(() => (date = sheet.dates[column]))
  })
  $effect(() => {
    open.editor = { commit: () => grid.commit(), showChange: () => {} }
    return () => (open.editor = undefined)
  })

  async function useFill({ cells, report }: FillState): Promise<void> {
    if (!(await open.request('editRota', { edit: { kind: 'fill', cells } }))) return
    toTell = report!.toTell
    if (toTell.length === 0) view.focus()
  }

  function isEditable(): boolean {
    if (fill)
      app.notices.problem(new Refusal('This is what Fill proposes. Use it or leave it first.'))
    return !fill
  }

  /** Round and round, row by row. */
  function goToNext(cells: Position[]): void {
    const { row, column } = grid.selection.active
    grid.goTo(
      cells.find((one) => one.row > row || (one.row === row && one.column > column)) ?? cells[0]
    )
    view.focus()
  }

  function items(): MenuItem[][] {
    const { id, name } = sheet.workerAt(grid.selection.active.row)
    const source = { revision: open.state.revision, ...sheet.view.range, worker: id }
    return [
      [
        ...sheet.settings.types.map(({ name, code }) => ({
          label: name,
          hint: code,
          run: () => grid.put(code)
        })),
        { label: 'Day off', hint: 'Delete', run: () => grid.clear() },
        { label: 'Wish for a day off', hint: 'off?', run: () => grid.put('off?') },
        {
          label: 'Take back changes by hand',
          hint: NOTHING_SAID,
          run: () => grid.put(NOTHING_SAID)
        }
      ],
      [
        { label: 'Swap…', run: () => (dialog = 'swap') },
        { label: 'Leave or sick…', run: () => (dialog = 'away') }
      ],
      [{ label: `Calendar file for ${name}…`, run: () => app.exportFile('calendar', source) }]
    ]
  }

  function close(): void {
    ;[dialog, toTell] = [null, []]
    view.focus()
  }
</script>

{#snippet days(shifts: ShiftKey[], label: string)}
  {@const { row } = grid.selection.active}
  {#if shifts.length > 0}
    <button
      class="link warn"
      title="Go to the next"
      onclick={() => goToNext(shifts.map((one) => ({ row, column: columnOf(one.date) })))}
    >
      {label}
    </button>
  {/if}
{/snippet}

{#if !fill}<RotaOffer {app} {open} {sheet} {onfill} />{/if}
<RotaGrid
  bind:this={view}
  {sheet}
  {grid}
  staffing={checks.value?.staffing}
  onmenu={(x, y) => isEditable() && menu.show(items(), x, y)}
/>
{#if fill}<FillPanel
    {fill}
    onuse={() => useFill(fill)}
    onclose={() => (app.setFill(null), view.focus())}
  />{:else}
  <div class="row foot" data-pane>
    <RotaDetail {app} {sheet} at={grid.selection.active} checks={checks.value} />
    <div class="stack tight">
      <div class="row">
        <button onclick={() => (dialog = 'swap')}>Swap…</button>
        <button onclick={() => (dialog = 'away')}>Leave or sick…</button>
      </div>
      <div class="row">
        {#if breaches.length > 0}
          <button class="link wrong" title="Go to the next" onclick={() => goToNext(breaches)}>
            <Icon name="warning" />{counted(breaches.length, 'breach')}
          </button>
        {/if}
        {@render days(short, `${counted(short.length, 'shift')} short`)}
        {@render days(outdated, `${counted(outdated.length, 'plan')} to repair`)}
      </div>
    </div>
  </div>
{/if}
<Menu bind:this={menu} />
{#if toTell.length > 0}<ToTellDialog lines={toTell} onclose={close} />{:else if dialog === 'swap'}
  <SwapDialog {app} {open} start={grid.selected} onclose={close} />
{:else if dialog === 'away'}
  {@const { workers, from, to } = grid.selected}
  <AwayDialog {app} {open} start={{ worker: workers[0], from, to }} onclose={close} />
{/if}

<style>
  .foot {
    flex: none;
    align-items: start;
    gap: var(--s4);
    height: 58px;
  }

  .foot .row {
    justify-content: end;
  }

  .wrong {
    color: var(--danger);
  }

  .warn {
    color: var(--warn);
  }
</style>
