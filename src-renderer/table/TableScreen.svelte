<script lang="ts">
  import { pairCount } from '@shared/model/table'
  import { counted } from '@shared/words/lists'
  import { shortfallSentence } from '@shared/words/plan'
  import { untrack } from 'svelte'
  import type { AppState } from '../app/app-state.svelte'
  import { MODIFIER } from '../app/commands'
  import type { TableState } from '../app/table-state.svelte'
  import Icon from '../parts/Icon.svelte'
  import type { MenuItem } from '../parts/menu'
  import Menu from '../parts/Menu.svelte'
  import MenuButton from '../parts/MenuButton.svelte'
  import FindName from './FindName.svelte'
  import { insertItems, removeItems } from './grid-menu'
  import { GridState } from './grid-state.svelte'
  import Grid from './Grid.svelte'
  import { firstDifference, FROZEN } from './sheet-view'
  import TableSettings from './TableSettings.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  let view: Grid
  let menu: Menu
  let byMouse = false

  const table = $derived(open.table)
  const shortfalls = $derived(open.solved?.plan.shortfalls ?? [])
  const grid = new GridState({
    get table() {
      return open.table
    },
    edit: (edit) => open.edit(edit),
    refuse: (refusal) => app.notices.problem(refusal),
    importText: (text) => void app.importing.paste(text, open.id)
  })

  $effect(() => {
    const shown = open
    untrack(() =>
      grid.goTo(
        shown.cursor ?? { row: FROZEN, column: pairCount(shown.table.rows) > 0 ? FROZEN : 0 }
      )
    )
    shown.editor = {
      commit: () => grid.commit(),
      showChange(before) {
        const position = firstDifference(before, shown.table)
        if (position) grid.goTo(position)
      }
    }
    return () => (shown.editor = undefined)
  })
  $effect(() => open.remember(grid.selection.active))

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
        { label: 'Add a worker', run: () => grid.insert('workers', table.workers.length, 1) },
        { label: 'Add a task', run: () => grid.insert('tasks', table.tasks.length, 1) }
      ],
      insertItems(grid),
      removeItems(grid, table)
    ].map(inGrid)

  function onmenu(x: number, y: number): void {
    const clear = { label: 'Mark as “cannot”', hint: 'Delete', run: () => grid.clear() }
    const cells = [
      clipboardItem('Cut', 'cut', 'X'),
      clipboardItem('Copy', 'copy', 'C'),
      clipboardItem('Paste', 'paste', 'V'),
      clear
    ]
    menu.show([cells, insertItems(grid), removeItems(grid, table)], x, y)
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
  <FindName {table} {grid} onleave={() => view.focus()} />
  <MenuButton items={shapeItems}>Add or remove</MenuButton>
</div>
<Grid bind:this={view} {open} {grid} {onmenu} />
<Menu bind:this={menu} />
<footer class="row quiet">
  {#if open.solved && shortfalls.length > 0 && open.solved.plan.proven.filled > 0}
    <span class="row grow short" class:stale={!open.isCurrent}>
      <Icon name="warning" /><span class="clip">
        {shortfallSentence(open.solved.table, shortfalls[0])}
      </span>
      {#if shortfalls.length > 1}<button class="link" onclick={() => (app.tab = 'plan')}>
          {shortfalls.length - 1} more
        </button>{/if}
    </span>
  {:else if pairCount(table.rows) === 0}
    <span class="grow clip">
      Type over the names, and put a number wherever a worker can do a task. Or paste from Excel.
    </span>
  {:else}
    <span class="grow clip">
      {counted(table.workers.length, 'worker')}, {counted(table.tasks.length, 'task')}. Every change
      is saved as you make it.
    </span>
  {/if}
  <span><span class="key chosen">✓</span> in the plan</span>
  <span><span class="key better"></span> better</span>
  <span><span class="key">–</span> cannot</span>
</footer>

<style>
  .toolbar {
    flex-wrap: wrap;
    gap: var(--s2) var(--s3);
    padding: 2px var(--s4) var(--s3);
  }

  footer {
    flex: none;
    gap: var(--s3);
    height: 30px;
    padding: 0 var(--s4);
    font-size: var(--small);
    white-space: nowrap;
  }

  .short {
    color: var(--warn);
  }

  .key {
    display: inline-block;
    width: 20px;
    height: 16px;
    border: 1px solid var(--line);
    background: var(--surface);
    line-height: 14px;
    text-align: center;
    vertical-align: text-bottom;
  }

  .chosen {
    background: var(--accent);
    color: var(--on-accent);
  }

  .better {
    background: var(--heat);
  }
</style>
