<script lang="ts">
  import DispatchScreen from '../dispatch/DispatchScreen.svelte'
  import Backups from '../help/Backups.svelte'
  import Shortcuts from '../help/Shortcuts.svelte'
  import HistoryScreen from '../history/HistoryScreen.svelte'
  import ImportScreen from '../import/ImportScreen.svelte'
  import PaperPlan from '../today/PaperPlan.svelte'
  import TodayScreen from '../today/TodayScreen.svelte'
  import ProofScreen from '../proof/ProofScreen.svelte'
  import StartScreen from '../start/StartScreen.svelte'
  import TableScreen from '../table/TableScreen.svelte'
  import type { AppState } from './app-state.svelte'
  import { enabledCommands, handleShortcut, isTyping } from './commands'
  import DropZone from './DropZone.svelte'
  import NoticeBar from './NoticeBar.svelte'
  import StatusLine from './StatusLine.svelte'
  import TopBar from './TopBar.svelte'

  const { app }: { app: AppState } = $props()

  $effect(() => void app.main.ask('enableCommands', enabledCommands(app)))

  /** Cells pasted anywhere but in the grid or a field start an import. */
  function onpaste(event: ClipboardEvent): void {
    if (event.defaultPrevented || isTyping()) return
    void app.importing.paste(event.clipboardData?.getData('text/plain') ?? '')
  }
</script>

<svelte:window onkeydown={(event) => handleShortcut(app, event)} {onpaste} />

<div class="app">
  {#if app.importing.isActive}
    <ImportScreen {app} />
  {:else if app.shown}
    {@const open = app.shown}
    <TopBar {app} {open} />
    {#if app.tab !== 'history'}<StatusLine {app} {open} />{/if}
    {#key open}
      <main>
        {#if app.tab === 'plan'}
          <TodayScreen {app} {open} />
        {:else if app.tab === 'table'}
          <TableScreen {app} {open} />
        {:else if app.tab === 'dispatch'}
          {#key `${open.view.shift.date} ${open.view.shift.name}`}<DispatchScreen
              {app}
              {open}
            />{/key}
        {:else if app.tab === 'history'}
          <HistoryScreen {app} {open} />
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
  {/if}
  <NoticeBar notices={app.notices} />
  <DropZone ondrop={(file) => app.importing.open({ path: app.main.pathOf(file) })} />
</div>

{#if app.paper}
  <PaperPlan solved={app.paper} />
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
