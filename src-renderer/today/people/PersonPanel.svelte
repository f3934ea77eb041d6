<script lang="ts">
  import { AppState } from '../../app/app-state.svelte'
  import type { TableState } from '../../app/table-state.svelte'
  import { onEscape } from '../../keyboard/focus'
  import Icon from '../../parts/Icon.svelte'
  import PersonPeriods from '../periods/PersonPeriods.svelte'
  import Cover from './Cover.svelte'
  import PersonLeave from './PersonLeave.svelte'
  import PersonTasks from './PersonTasks.svelte'

  interface Props {
    app: AppState
    open: TableState
    worker: number
    onclose: () => void
  }

  const { app, open, worker, onclose }: Props = $props()

  const { id, name } = $derived(open.table.workers[worker])
  const isPlanned = $derived(open.pairs.some((pair) => pair.worker === worker))

  /** Takes the focus, and gives it back when the panel goes. */
  function borrowFocus(panel: HTMLElement): () => void {
    const lender = document.activeElement as HTMLElement | null
    panel.focus()
    return () => lender?.focus()
  }
</script>

<svelte:window onkeydown={onEscape(onclose)} />

<aside class="card stack" tabindex="-1" data-pane aria-label={name} {@attach borrowFocus}>
  <header class="row">
    <h2 class="grow">{name}</h2>
    <button class="plain" aria-label="Close" onclick={onclose}><Icon name="close" /></button>
  </header>
  {#if isPlanned}
    <h3>If they drop out</h3>
    <p><Cover {open} {worker} /></p>
  {:else if open.isCurrent}
    <p class="quiet">
      {open.view.day?.absent.includes(worker) ? 'Out on this shift.' : 'In, but without a task.'}
    </p>
  {/if}
  {#if open.view.day?.periods && !open.view.day.absent.includes(worker)}
    <PersonPeriods {open} {id} />
  {/if}
  <PersonLeave {app} {open} {id} />

  <h3>Tasks on this shift</h3>
  <PersonTasks {open} {worker} />
</aside>

<style>
  aside {
    flex: none;
    width: clamp(350px, 24vw, 460px);
    padding: var(--s2) var(--s3) var(--s3);
    outline-offset: -2px;
    overflow: auto;
    overflow-wrap: anywhere;
  }

  h3:not(:first-of-type) {
    margin-top: var(--s2);
  }
</style>
