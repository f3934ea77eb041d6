<script lang="ts">
  import { counted, listed } from '@shared/base/names'
  import type { HandoverTask } from '@shared/dispatch/view'
  import { arrowKeys } from '../keyboard/arrows'
  import Callout from '../parts/Callout.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import Urgent from './Urgent.svelte'
  import type { DispatchState } from './dispatch-state.svelte'
  import { labelOf, waitedFor } from './tickets'

  const { dispatch }: { dispatch: DispatchState } = $props()

  let isOpen = $state(false)
  let ticked = $state<number[]>([])

  const tasks = $derived(dispatch.handover)
  const shifts = $derived([...new Set(tasks.map(({ shift }) => shift))])

  function show(): void {
    ticked = [...tasks.keys()]
    isOpen = true
  }

  function send(): Promise<boolean> {
    const chosen = new Set(ticked)
    const keys = (isTaken: boolean): Pick<HandoverTask, 'run' | 'arrival'>[] =>
      tasks.flatMap(({ run, arrival }, at) => (chosen.has(at) === isTaken ? { run, arrival } : []))
    return dispatch.takeOver({ take: keys(true), leave: keys(false) })
  }
</script>

{#if tasks.length > 0}
  <Callout>
    <p class="row">
      <span class="grow">{counted(tasks.length, 'task')} still open from {listed(shifts)}.</span>
      <button onclick={show}>Take over…</button>
    </p>
  </Callout>
{/if}

{#if isOpen}
  <Dialog
    title="Open tasks from {listed(shifts)}"
    width={960}
    action={ticked.length > 0 ? `Take over ${counted(ticked.length, 'task')}` : 'Leave them all'}
    onsubmit={send}
    onclose={() => (isOpen = false)}
  >
    <ul {@attach arrowKeys}>
      {#each tasks as task, at (at)}
        <li>
          <label class="row">
            <input type="checkbox" value={at} bind:group={ticked} />
            <span class="clip">{task.name} <span class="quiet">{labelOf(task)}</span></span>
            {#if task.urgent}<Urgent />{/if}
            <span class="quiet grow clip" title={task.note}>{task.note}</span>
            <span class="quiet clip">{task.worker ? `with ${task.worker}` : 'waiting'}</span>
            <span class="quiet waited">{waitedFor(task.since, dispatch.now)}</span>
          </label>
        </li>
      {/each}
    </ul>
    <p class="row">
      <span class="quiet grow">
        Ticked tasks are handed out in this shift. The others stay in their own log, and are not
        offered again.
      </span>
      <button
        type="button"
        class="link"
        onclick={() => (ticked = ticked.length > 0 ? [] : [...tasks.keys()])}
      >
        {ticked.length > 0 ? 'Untick all' : 'Tick all'}
      </button>
    </p>
  </Dialog>
{/if}

<style>
  ul {
    max-height: 340px;
    overflow: auto;
  }

  label {
    height: 28px;
  }

  .waited {
    flex: none;
    min-width: 80px;
    text-align: end;
  }
</style>
