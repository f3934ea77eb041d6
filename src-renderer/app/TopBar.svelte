<script lang="ts">
  import { formatTime } from '@shared/base/locale'
  import type { CommandId } from '@shared/ipc/commands'
  import Icon from '../parts/Icon.svelte'
  import MenuButton from '../parts/MenuButton.svelte'
  import Name from '../parts/Name.svelte'
  import type { MenuItem } from '../parts/menu'
  import type { AppState, Tab } from './app-state.svelte'
  import { isEnabled, runCommand, shortcutOf } from './commands'
  import type { TableState } from './table-state.svelte'

  const { app, open }: { app: AppState; open: TableState } = $props()

  const TABS: [Tab, string, CommandId][] = [
    ['plan', 'Today', 'showPlan'],
    ['table', 'Table', 'showTable'],
    ['proof', 'Proof', 'showProof'],
    ['dispatch', 'Dispatch', 'showDispatch'],
    ['history', 'History', 'showHistory'],
    ['rota', 'Rota', 'showRota']
  ]
  const RECENT_TABLES = 8

  const item = (label: string, command: CommandId): MenuItem => ({
    label,
    hint: shortcutOf(command),
    disabled: !isEnabled(app, command),
    run: () => runCommand(app, command)
  })

  const tableItems = (): MenuItem[][] => [
    app.tables
      .filter(({ id, removed }) => !removed && id !== open.id)
      .slice(0, RECENT_TABLES)
      .map(({ id, name }) => ({ label: name, run: () => app.openTable(id) })),
    [
      item('All tables', 'allTables'),
      item('Import a spreadsheet…', 'import'),
      item('New table from two lists…', 'newFromLists'),
      item('New empty table', 'newTable')
    ],
    [
      { label: 'Update this table from a file…', run: () => app.pickFile(open.id) },
      { label: 'Remove this table', run: () => app.removeTable(open.id, open.table.name) }
    ]
  ]

  const rotaItems = (): MenuItem[][] => [
    [item('Rota as Excel workbook', 'exportWorkbook'), item('Rota as PDF', 'exportPdf')],
    [{ label: 'A calendar file for each person', run: () => app.exportFile('calendars') }]
  ]

  const exportItems = (): MenuItem[][] => [
    [
      item('Excel workbook, with proof', 'exportWorkbook'),
      item(app.showsLog ? 'Log as PDF' : 'Plan as PDF', 'exportPdf'),
      ...(isEnabled(app, 'exportSlips') ? [item('Slips as PDF', 'exportSlips')] : []),
      item('Plan as CSV', 'exportCsv')
    ],
    [item('Table as CSV', 'exportTable'), item('Proof file', 'exportProof')]
  ]

  let printButton: HTMLButtonElement

  /** The Publish button goes, and printing is what comes next. */
  function publish(): void {
    runCommand(app, 'publish')
    printButton.focus()
  }
</script>

<header data-pane>
  <div class="row name">
    <MenuButton kind="plain" label="Tables" items={tableItems}>
      <span class="logo"><Icon name="logo" size={20} /></span>
      <h1><Name name={open.table.name} /></h1>
    </MenuButton>
  </div>
  <nav class="row" aria-label="Screens">
    {#each TABS as [tab, label, command] (tab)}
      <button
        class="plain"
        title={shortcutOf(command)}
        aria-current={app.tab === tab && 'page'}
        onclick={() => (app.tab = tab)}
      >
        {label}
      </button>
    {/each}
  </nav>
  <div class="row actions">
    <button
      bind:this={printButton}
      disabled={!isEnabled(app, 'print')}
      title={shortcutOf('print')}
      onclick={() => app.print()}
    >
      <Icon name="print" />Print
    </button>
    <MenuButton items={app.rota ? rotaItems : exportItems}>Export</MenuButton>
    {#if app.showsShift}
      {@const published = open.view.published}
      {#if published?.isCurrent}
        <span class="row published" title="Published {formatTime(published.publishedAt)}">
          <Icon name="tick" />Published{published.version > 1 ? ` v${published.version}` : ''}
        </span>
      {:else}
        <button
          class="primary"
          disabled={!isEnabled(app, 'publish')}
          title={shortcutOf('publish')}
          onclick={publish}
        >
          Publish{open.view.nextVersion > 1 ? ` v${open.view.nextVersion}` : ''}
        </button>
      {/if}
    {/if}
  </div>
</header>

<style>
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(max-content, 1fr);
    align-items: center;
    gap: var(--s4);
    height: 48px;
    padding: 0 var(--s4) 0 var(--s2);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }

  .logo {
    display: flex;
    color: var(--accent);
  }

  h1 {
    min-width: 0;
    font-size: var(--large);
  }

  nav {
    gap: 0;
    align-self: stretch;
  }

  nav button {
    height: 100%;
    padding: 0 var(--s3);
    border-width: 2px 0;
    border-radius: 0;
    color: var(--quiet);
    outline-offset: -3px;
  }

  nav button[aria-current='page'] {
    border-bottom-color: var(--accent);
    color: var(--text);
  }

  .published {
    gap: var(--s1);
    color: var(--accent);
    font-weight: 600;
    white-space: nowrap;
  }

  .actions {
    justify-content: end;
  }
</style>
