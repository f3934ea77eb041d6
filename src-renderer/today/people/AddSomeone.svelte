<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import { isTickTable } from '@shared/problem/problem'
  import { occasionOf } from '@shared/shift/shift'
  import { knownAs, whyNotAdded } from '@shared/shift/temps'
  import type { TableState } from '../../app/table-state.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import { earlierTemps, suggestedTasks } from './add-someone'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()
  const listId = $props.id()

  let name = $state('')
  let like = $state<number | null>(null)

  const table = $derived(open.table)
  const shift = $derived(open.view.shift)
  const problem = $derived(whyNotAdded(table, name, shift.date))
  // Apart from `name`, so that typing resets the ticks only when it reaches or leaves a known name.
  const knownName = $derived(problem ? '' : (knownAs(table, name)?.worker.name ?? ''))
  let tasks = $derived(suggestedTasks(table, knownName, like, shift.date))

  function toggle(id: number): void {
    tasks = tasks.includes(id) ? tasks.filter((other) => other !== id) : [...tasks, id]
  }
</script>

<Dialog
  title="Add someone for {occasionOf(shift)}"
  width={620}
  action="Add to this shift"
  disabled={name.trim() === '' || problem !== null || (tasks.length === 0 && !open.view.shift.list)}
  onsubmit={() => open.request('addTemp', { temp: { name, like, tasks } })}
  {onclose}
>
  <div class="row">
    <label class="row grow">
      Name <input class="grow" list={listId} maxlength={LIMITS.nameLength} bind:value={name} />
    </label>
    <label class="row">
      Works like
      <select bind:value={like}>
        <option value={null}>Nobody</option>
        {#each table.workers as worker (worker.id)}
          <option value={worker.id}>{worker.name}</option>
        {/each}
      </select>
    </label>
  </div>
  <datalist id={listId}>
    {#each earlierTemps(table) as temp (temp)}<option value={temp}></option>{/each}
  </datalist>
  <p class:quiet={!problem} aria-live="polite">
    {problem ??
      (knownName
        ? `${knownName} has been here before, and stays the same person in History.`
        : 'They get a row in the table, but are in no other shift until you add them there.')}
  </p>
  <fieldset>
    <legend>Can do</legend>
    {#each table.tasks as task (task.id)}
      <label class="row" title={task.name}>
        <input type="checkbox" checked={tasks.includes(task.id)} onchange={() => toggle(task.id)} />
        <span class="clip">{task.name}</span>
      </label>
    {/each}
  </fieldset>
  {#if !isTickTable(table)}
    <p class="quiet">
      On a task that you tick by hand, they count as its weakest worker. You can change that on
      Table.
    </p>
  {/if}
</Dialog>

<style>
  select {
    width: 190px;
  }

  fieldset {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--s1) var(--s3);
    max-height: 46vh;
    margin: 0;
    padding: var(--s2) var(--s3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    overflow: auto;
  }
</style>
