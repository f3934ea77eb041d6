<script lang="ts">
  import { Refusal } from '@shared/base/refusal'
  import { pairCount } from '@shared/problem/row'
  import { untrack } from 'svelte'
  import type { AppState } from '../app/app-state.svelte'
  import { MODIFIER } from '../app/commands'
  import type { TableState } from '../app/table-state.svelte'
  import Menu from '../parts/Menu.svelte'
  import MenuButton from '../parts/MenuButton.svelte'
  import type { MenuItem } from '../parts/menu'
  import RulesDialog from '../rules/RulesDialog.svelte'
  import ArchiveDialog from './ArchiveDialog.svelte'
  import DateColumnDialog from './DateColumnDialog.svelte'
  import DetailDialog from './DetailDialog.svelte'
  import FilterDialog from './FilterDialog.svelte'
  import FindName from './FindName.svelte'
  import Grid from './Grid.svelte'
  import MarksDialog from './MarksDialog.svelte'
  import StaffDaysDialog from './StaffDaysDialog.svelte'
  import TableFooter from './TableFooter.svelte'
  import TableSettings from './TableSettings.svelte'
  import UntilDialog from './UntilDialog.svelte'
  import ViewBar from './ViewBar.svelte'
  import { UNARRANGED } from './arrangement'
  import {
    activeItems,
    detailItems,
    insertItems,
    removeItems,
    staffDaysItem,
    type GridDialog
  } from './grid-menu'
  import { GridState } from './grid-state.svelte'
  import { firstDifference, placeAt, sheetView, SIDES } from './sheet-view'

  const { app, open }: { app: AppState; open: TableState } = $props()

  let view: Grid
  let menu: Menu
  let byMouse = false
  let dialog = $state.raw<GridDialog | null>(null)

  const grid = new GridState({
    get table() {
      return open.table
    },
    edit: (edit) => open.edit(edit),
    refuse: (refusal) => app.notices.problem(refusal),
    query: (text, label, run) =>
      app.notices.problem(new Refusal(text), { label, run: () => (run(), view?.focus()) }),
    importText: (text) => void app.importing.paste(text, open.id)
  })

  $effect(() => {
    const shown = open
    untrack(() => {
      grid.arrangement = shown.arrangement ?? UNARRANGED
      const { first } = grid.view
      grid.goTo(shown.cursor ?? (pairCount(shown.table.rows) > 0 ? first : { ...first, column: 0 }))
    })
    shown.editor = {
      commit: () => grid.commit(),
      showChange(before) {
        const position = firstDifference(sheetView(before, grid.arrangement), grid.view)
        if (position) grid.goTo(position)
      }
    }
    return () => (shown.editor = undefined)
  })
  $effect(() => open.remember(grid.selection.active, grid.arrangement))

  const show = (wanted: GridDialog): unknown => (dialog = wanted)

  function onclose(): void {
    dialog = null
    view.focus()
  }

  const inGrid = (items: MenuItem[]): MenuItem[] =>
    items.map((item) => ({ ...item, run: () => (view.focus(), item.run()) }))
  const clipboardItem = (
    label: string,
    action: 'cut' | 'copy' | 'paste',
    key: string
  ): MenuItem => ({
    label,
    hint: MODIFIER + key,
    run: () => app.main.ask('clipboard', action)
  })
  const shapeItems = (): MenuItem[][] =>
    [
      [
        { label: 'Add a worker', run: () => grid.add('workers') },
        { label: 'Add a task', run: () => grid.add('tasks') },
        ...(open.table.archive
          ? [{ label: 'Bring back a removed worker…', run: () => show({ kind: 'archive' }) }]
          : [])
      ],
      [
        ...SIDES.map((side) => ({
          label: `Add a detail of the ${side}…`,
          run: () => show({ kind: 'detail', side, detail: null })
        })),
        { label: 'Add or change marks…', run: () => show({ kind: 'marks' }) },
        { label: 'Add or change rules…', run: () => show({ kind: 'rules' }) }
      ],
      [staffDaysItem(grid, show)],
      insertItems(grid),
      removeItems(grid)
    ].map(inGrid)

  function onmenu(x: number, y: number): void {
    const place = placeAt(grid.view, grid.selection.active)
    if (place.kind === 'filter')
      return menu.show(detailItems(grid, place.side, place.detail, show), x, y)
    const hasCells = SIDES.every((side) => grid.selected(side).length > 0)
    const cells = [
      clipboardItem('Cut', 'cut', 'X'),
      clipboardItem('Copy', 'copy', 'C'),
      clipboardItem('Paste', 'paste', 'V'),
      { label: hasCells ? 'Mark as “cannot”' : 'Clear', hint: 'Delete', run: () => grid.clear() },
      ...(hasCells ? [{ label: 'Valid until…', run: () => show({ kind: 'until' }) }] : [])
    ]
    menu.show([cells, ...activeItems(grid, show)], x, y)
  }

  /** After a setting is clicked, typing goes on in the grid. Arrow keys stay with their control. */
  function backToGrid({ target }: Event): void {
    if (byMouse && target === document.activeElement) view.focus()
  }
</script>

<div
  class="toolbar row"
  role="presentation"
  data-pane
  onpointerdown={() => (byMouse = true)}
  onkeydown={() => (byMouse = false)}
  onchange={backToGrid}
>
  <TableSettings {open} />
  <FindName {grid} onleave={() => view.focus()} />
  <MenuButton items={shapeItems}>Add or remove</MenuButton>
</div>
<ViewBar {grid} {show} onleave={() => view.focus()} />
<Grid bind:this={view} {open} {grid} {onmenu} />
<Menu bind:this={menu} />
<TableFooter {open} {grid} onmore={() => (app.tab = 'plan')} />
{#if dialog?.kind === 'marks'}
  <MarksDialog {open} {onclose} />
{:else if dialog?.kind === 'rules'}
  <RulesDialog {open} {onclose} />
{:else if dialog?.kind === 'archive'}
  <ArchiveDialog {open} {onclose} />
{:else if dialog?.kind === 'until'}
  <UntilDialog {grid} {onclose} />
{:else if dialog?.kind === 'staffDays'}
  <StaffDaysDialog {open} at={dialog.worker} {onclose} />
{:else if dialog?.kind === 'detail'}
  <DetailDialog {grid} side={dialog.side} detail={dialog.detail} {onclose} />
{:else if dialog?.kind === 'dateColumn'}
  <DateColumnDialog {open} detail={dialog.detail} {onclose} />
{:else if dialog?.kind === 'filter'}
  <FilterDialog {grid} side={dialog.side} detail={dialog.detail} {onclose} />
{/if}

<style>
  .toolbar {
    flex-wrap: wrap;
    gap: var(--s2) var(--s3);
    padding: 2px var(--s4) var(--s3);
  }
</style>
