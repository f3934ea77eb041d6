<!-- Who is to get a task, and what that costs, before it is done. -->
<script lang="ts">
  import { listed } from '@shared/base/names'
  import { cellOf } from '@shared/problem/row'
  import { AFTER_SEARCH, differencePhrases } from '@shared/words/changes'
  import { loadRangeText, loadWithUnit } from '@shared/words/loads'
  import { tick, untrack } from 'svelte'
  import type { AppState } from '../../app/app-state.svelte'
  import { amountsIn } from '../../app/format'
  import type { TableState } from '../../app/table-state.svelte'
  import Callout from '../../parts/Callout.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import { answerTo } from '../../parts/answer.svelte'
  import { consequencesOf } from './move-words'
  import { jobNow, jobText, type Job, type Workloads } from './workloads'

  interface Props {
    app: AppState
    open: TableState
    workloads: Workloads
    job: Job
    to: number | null
    onclose: () => void
  }

  const { app, open, workloads, onclose, ...asked }: Props = $props()

  const picked = untrack(() => asked.job)
  const job = $derived(jobNow(workloads, picked))
  const { table, plan } = $derived(open.solved!)
  const { measure } = $derived(workloads)
  const others = $derived(workloads.people.filter(({ worker }) => worker !== job.worker))

  /** The real loads are given, so the even rule's scaled ones would only confuse. */
  const base = $derived({ ...plan.proven, evenness: undefined })

  let to = $state(untrack(() => asked.to))
  let isTaken = $state(false)
  const move = $derived(to === null ? null : { task: job.task, from: job.worker, to })
  const isRepair = $derived(open.view.published !== null && !open.view.shift.replan)
  const answer = answerTo((dropped) =>
    move && !isTaken ? open.whatIf({ kind: 'tryMove', move, isRepair }, dropped) : null
  )
  const tried = $derived(answer.value && !('reason' in answer.value) ? answer.value : null)

  async function take(): Promise<boolean> {
    if (!move || !tried) return false
    const [{ workers, tasks }, taker, state] = [table, move.to, open]
    const held = tried.assignments.map(({ worker, task, count }) => ({
      worker: workers[worker].id,
      task: tasks[task].id,
      count
    }))
    const { name, task: at } = job
    const from = job.worker === null ? null : workers[job.worker].id
    isTaken = true
    isTaken = await open.editShift({
      kind: 'move',
      task: tasks[at].id,
      from,
      to: workers[taker].id,
      held
    })
    if (!isTaken) return true
    app.notices.done(`${name} is pinned to ${workers[taker].name}.`, {
      label: 'Undo',
      isUndo: true,
      run: () => void state.travel('undo')
    })
    void followTask(state, taker, at)
    return true
  }

  /** The task's button is made anew in another line, and would lose the focus. */
  async function followTask(state: TableState, worker: number, task: number): Promise<void> {
    await state.settled()
    await tick()
    const focused = document.activeElement
    if (focused === document.body || focused?.matches('[data-job]'))
      document.querySelector<HTMLElement>(`[data-job="${worker} ${task}"]`)?.focus()
  }
</script>

<Dialog title="Move {job.name}" action="Move and pin" disabled={!tried} onsubmit={take} {onclose}>
  <p class="quiet">
    {jobText(job, measure)}. {job.worker === null
      ? 'It is left over.'
      : `${table.workers[job.worker].name} has it.`}
  </p>
  <label class="row">
    Give it to
    <select class="grow" bind:value={to}>
      <option value={null} disabled>Choose someone</option>
      {#each others as { worker, name, load } (worker)}
        <option value={worker}>
          {name} ({cellOf(table.rows[worker], job.task) === null
            ? 'cannot do it'
            : loadWithUnit(load, measure)})
        </option>
      {/each}
    </select>
  </label>
  <div class="stack answer" role="status">
    {#if move && tried}
      {@const { cause, others, loads } = consequencesOf(
        table,
        measure,
        move,
        plan.assignments,
        tried.assignments
      )}
      {@const phrases = differencePhrases(table, base, tried.proven, amountsIn(table))}
      {#if cause}<p>{cause} So more has to change:</p>{/if}
      {#if others.length === 0}<strong>Nothing else moves.</strong>{:else}
        <ul>
          {#each others as text (text)}<li><strong>{text}</strong></li>{/each}
        </ul>
      {/if}
      <ul>
        {#each loads as text (text)}<li>{text}</li>{/each}
      </ul>
      <p>
        Afterwards: {loadRangeText(table, tried.assignments)}.
        {#if phrases.length > 0}The plan {listed(phrases)}.{/if}
        {#if tried.isUnproven && others.length > 0}A longer search may find a better way.{/if}
      </p>
    {:else if answer.value && 'reason' in answer.value}
      <Callout>{answer.value.reason}</Callout>
    {:else if answer.failure}
      <Callout>{answer.failure}</Callout>
    {:else if move && !isTaken && open.isImproving}
      <p class="quiet">{AFTER_SEARCH}</p>
      <button type="button" onclick={() => app.main.ask('cancelSolve')}>Stop the search</button>
    {:else if move && !isTaken}
      <p class="quiet">Working out what that costs…</p>
    {/if}
  </div>
</Dialog>

<style>
  .answer {
    min-height: 110px;
    overflow-wrap: anywhere;
  }

  /* However much moves, the outcome and the buttons stay in view. */
  ul {
    max-height: 22vh;
    overflow: auto;
  }
</style>
