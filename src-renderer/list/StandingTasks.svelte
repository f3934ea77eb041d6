<!-- Which of the table's own tasks are planned beside a list, and whether Capacity then holds. -->
<script lang="ts">
  import type { TaskList } from '@shared/shift/task-list'
  import type { ListForm } from './list-form.svelte'

  const { form, list }: { form: ListForm; list: TaskList } = $props()
</script>

{#if form.mayStand.length > 0}
  <div class="row tasks ticks" role="group" aria-label="Also plan from the table">
    <span class="quiet">Also plan from the table:</span>
    {#if form.mayStand.length > 3}
      {@const isAny = list.standing.length > 0}
      <button
        type="button"
        class="link"
        onclick={() => (form.standing = isAny ? [] : form.mayStand.map(({ id }) => id))}
      >
        {isAny ? 'Untick all' : 'Tick all'}
      </button>
    {/if}
    {#each form.mayStand as { id, name } (id)}
      <label class="row">
        <input
          type="checkbox"
          checked={list.standing.includes(id)}
          onchange={({ currentTarget }) => form.stand(id, currentTarget.checked)}
        />
        {name}
      </label>
    {/each}
  </div>
{/if}
{#if list.standing.length > 0}
  <label class="row">
    <input
      type="checkbox"
      checked={list.keepsCapacity}
      onchange={({ currentTarget }) => (form.keepsCapacity = currentTarget.checked)}
    />
    Give nobody more tasks than their Capacity in the table
  </label>
{/if}

<style>
  .tasks {
    max-height: 72px;
    overflow: auto;
  }
</style>
