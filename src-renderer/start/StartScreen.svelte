<script lang="ts">
  import type { AppState } from '../app/app-state.svelte'
  import { onEscape } from '../keyboard/focus'
  import { startHere } from '../keyboard/panes'
  import Icon, { type IconName } from '../parts/Icon.svelte'
  import TableList from './TableList.svelte'

  const { app }: { app: AppState } = $props()

  const WAYS: [IconName, string, string, () => unknown][] = [
    [
      'paste',
      'Paste from Excel',
      'Copy the table there first',
      () => app.main.ask('clipboard', 'paste')
    ],
    ['list', 'Start from two lists', 'Just the people and the tasks', () => (app.dialog = 'lists')],
    ['plus', 'Start empty', 'Type the table in here', () => app.createTable({ kind: 'empty' })],
    [
      'box',
      'Open the sample',
      'A warehouse shift of 24 people',
      () => app.createTable({ kind: 'sample' })
    ],
    [
      'clock',
      'Try a site with crews',
      'Three crews, a rota and a rule for trainees',
      () => app.createTable({ kind: 'site' })
    ],
    [
      'list',
      'Try housekeeping',
      'Today’s rooms, shared evenly by minutes',
      () => app.createTable({ kind: 'hotel' })
    ],
    [
      'clock',
      'Try drivers',
      'Timed runs, with a break between them',
      () => app.createTable({ kind: 'drivers' })
    ]
  ]
</script>

<svelte:window onkeydown={onEscape(() => (app.atHome = false))} />

<main data-pane {@attach startHere}>
  <div class="column stack">
    <header class="stack">
      <h1 class="row"><span class="logo"><Icon name="logo" size={24} /></span>Shiftproof</h1>
      <p class="quiet">
        Bring a table of who can do what. Get the best plan, with proof that it is the best.
      </p>
    </header>

    <TableList {app} />

    <div class="drop stack">
      <span class="logo"><Icon name="sheet" size={36} /></span>
      <h2>Drop a spreadsheet here</h2>
      <p class="quiet">
        Workers down the side, tasks across the top, and minutes, costs, skill levels or ticks in
        the cells.
      </p>
      <div class="row">
        <button class="primary" onclick={() => app.pickFile()}>Choose a file…</button>
        <button onclick={() => app.exportFile('template')}>Save a template</button>
        <button onclick={() => app.checkFile()}>Check a plan file…</button>
      </div>
    </div>

    <div class="ways">
      {#each WAYS as [icon, title, text, run] (title)}
        <button class="card" onclick={run}>
          <span class="row"><Icon name={icon} />{title}</span>
          <span class="quiet">{text}</span>
        </button>
      {/each}
    </div>
  </div>
</main>

<style>
  main {
    display: flex;
    flex: 1;
    padding: var(--s6) var(--s5);
    overflow: auto;
  }

  .column {
    gap: var(--s4);
    width: min(760px, 100%);
    margin: auto;
  }

  h1 {
    font-size: var(--display);
  }

  header {
    gap: 0;
    margin-bottom: var(--s2);
    font-size: var(--large);
  }

  .logo {
    display: flex;
    color: var(--accent);
  }

  .drop {
    align-items: center;
    padding: var(--s6) var(--s5);
    border: 1.5px dashed var(--line-strong);
    border-radius: var(--radius-large);
    background: var(--surface);
    text-align: center;
  }

  .drop .row {
    margin-top: var(--s2);
  }

  .ways {
    display: grid;
    grid-template-columns: repeat(6, 1fr);
    gap: var(--s3);
  }

  .ways button {
    grid-column: span 2;
    flex-direction: column;
    align-items: start;
    gap: 2px;
    height: auto;
    padding: var(--s3) var(--s4);
    font-weight: 600;
    text-align: start;
    white-space: normal;
  }

  /* The samples stand two to a row. */
  .ways button:nth-child(n + 4) {
    grid-column: span 3;
  }

  .ways .quiet {
    font-weight: 400;
  }
</style>
