<script lang="ts">
  import { pairCount } from '@shared/problem/row'
  import Backups from '../backups/Backups.svelte'
  import CheckFile from '../check/CheckFile.svelte'
  import DispatchScreen from '../dispatch/DispatchScreen.svelte'
  import FollowAlert from '../dispatch/arrivals/FollowAlert.svelte'
  import HistoryScreen from '../history/HistoryScreen.svelte'
  import UndoPublish from '../history/UndoPublish.svelte'
  import ImportScreen from '../import/ImportScreen.svelte'
  import Shortcuts from '../keyboard/Shortcuts.svelte'
  import { isDialogOpen, isTyping } from '../keyboard/focus'
  import { goToNextPane, keepFocusInPanes } from '../keyboard/panes'
  import ListDialog from '../list/ListDialog.svelte'
  import PaperLog from '../paper/PaperLog.svelte'
  import PaperPlan from '../paper/PaperPlan.svelte'
  import PaperSlips from '../paper/PaperSlips.svelte'
  import PatternDialog from '../rota/pattern/PatternDialog.svelte'
  import RotaRulesDialog from '../rota/rules/RotaRulesDialog.svelte'
  import ShiftTypesDialog from '../rota/types/ShiftTypesDialog.svelte'
  import PaperRota from '../paper/PaperRota.svelte'
  import Empty from '../parts/Empty.svelte'
  import ProofScreen from '../proof/ProofScreen.svelte'
  import RotaScreen from '../rota/RotaScreen.svelte'
  import StartScreen from '../start/StartScreen.svelte'
  import TwoLists from '../start/TwoLists.svelte'
  import TableScreen from '../table/TableScreen.svelte'
  import EmptyPlan from '../today/EmptyPlan.svelte'
  import TodayScreen from '../today/TodayScreen.svelte'
  import DoubtsDialog from './DoubtsDialog.svelte'
  import DropZone from './DropZone.svelte'
  import NoticeBar from './NoticeBar.svelte'
  import StatusLine from './StatusLine.svelte'
  import TopBar from './TopBar.svelte'
  import type { AppState } from './app-state.svelte'
  import { enabledCommands, handleShortcut } from './commands'
  import type { TableState } from './table-state.svelte'

  const { app }: { app: AppState } = $props()

  const ROTA_DIALOGS = {
    'shift-types': ShiftTypesDialog,
    pattern: PatternDialog,
    'rota-rules': RotaRulesDialog
  }

  $effect(() => void app.main.ask('enableCommands', enabledCommands(app)))
  $effect(keepFocusInPanes)

  function onkeydown(event: KeyboardEvent): void {
    handleShortcut(app, event)
    goToNextPane(event)
  }

  /** A table of people alone needs none: its tasks come from each shift's list. */
  function lacksCells({ table: { workers, tasks, rows }, view }: TableState): boolean {
    return !view.shift.list && pairCount(rows) === 0 && (tasks.length > 0 || workers.length === 0)
  }

  /** Cells pasted anywhere but in the grid or a field start an import. */
  function onpaste(event: ClipboardEvent): void {
    if (event.defaultPrevented || isTyping() || isDialogOpen()) return
    void app.importing.paste(event.clipboardData?.getData('text/plain') ?? '')
  }
</script>

<svelte:window {onkeydown} {onpaste} />

<div class="app">
  {#if app.importing.isActive}
    <ImportScreen {app} />
  {:else if app.shown}
    {@const open = app.shown}
    <TopBar {app} {open} />
    {#if app.showsShift}<StatusLine {app} {open} />{/if}
    <FollowAlert {app} {open} />
    {#key open}
      <main>
        {#if (app.tab === 'plan' || app.tab === 'proof') && lacksCells(open)}
          <Empty
            title="Nobody can do any task yet"
            action={{ label: 'Fill in the table', run: () => (app.tab = 'table') }}
          >
            Put a number in the table wherever a worker can do a task. The plan and its proof follow
            by themselves.
          </Empty>
        {:else if app.tab === 'plan'}
          <TodayScreen {app} {open} />
        {:else if app.tab === 'table'}
          <TableScreen {app} {open} />
        {:else if app.tab === 'dispatch'}
          {#key `${open.view.shift.date} ${open.view.shift.name}`}
            <DispatchScreen {app} {open} />
          {/key}
        {:else if app.tab === 'history'}
          <HistoryScreen {app} {open} />
        {:else if app.tab === 'rota'}
          <RotaScreen {app} {open} />
        {:else}
          <ProofScreen {app} {open} />
        {/if}
      </main>
    {/key}
  {:else if app.ready}
    <StartScreen {app} />
  {/if}
  {#if app.dialog === 'backups'}
    <Backups {app} onclose={() => (app.dialog = app.loss = null)} />
  {:else if app.dialog === 'shortcuts'}
    <Shortcuts onclose={() => (app.dialog = null)} />
  {:else if app.dialog === 'empty-plan' && app.shown}
    <EmptyPlan open={app.shown} onclose={() => (app.dialog = null)} />
  {:else if (app.dialog === 'doubts' || app.dialog === 'publish') && app.shown}
    <DoubtsDialog {app} open={app.shown} publishes={app.dialog === 'publish'} />
  {:else if app.dialog === 'withdraw' && app.shown}
    <UndoPublish open={app.shown} onclose={() => (app.dialog = null)} />
  {:else if app.dialog === 'tasks' && app.shown}
    <ListDialog {app} open={app.shown} onclose={() => (app.dialog = null)} />
  {:else if app.dialog && app.dialog in ROTA_DIALOGS && app.shown}
    {@const RotaDialog = ROTA_DIALOGS[app.dialog as keyof typeof ROTA_DIALOGS]}
    <RotaDialog open={app.shown} onclose={() => (app.dialog = null)} />
  {:else if app.dialog === 'lists'}
    <TwoLists {app} onclose={() => (app.dialog = null)} />
  {/if}
  {#if app.checking.current}
    <CheckFile check={app.checking.current.result} onclose={() => app.checking.close()} />
  {/if}
  <NoticeBar notices={app.notices} />
  <DropZone ondrop={(file) => app.importing.open({ path: app.main.pathOf(file) })} />
</div>

{#if app.paper && app.printout === 'slips'}
  <PaperSlips solved={app.paper} />
{:else if app.paper}
  <PaperPlan
    solved={app.paper}
    grouping={app.paperGrouping}
    isPrivate={app.printout === 'private'}
    doubts={app.showsShift ? (app.shown?.view.doubts.length ?? 0) : 0}
  />
{:else if app.paperRota}
  <PaperRota sheet={app.paperRota} />
{:else if app.paperLog}
  <PaperLog {...app.paperLog} />
{/if}

<style>
  .app,
  main {
    display: flex;
    flex-direction: column;
  }

  .app {
    height: 100vh;
    overflow: hidden;
  }

  main {
    flex: 1;
    min-height: 0;
  }

  @media print {
    .app {
      display: none;
    }
  }
</style>
