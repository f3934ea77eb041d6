<!-- What a second paste does to the tasks that were there. -->
<script lang="ts">
  import { counted, listed } from '@shared/base/names'
  import type { ListForm } from './list-form.svelte'

  const { form }: { form: ListForm } = $props()

  const earlier = $derived(counted(form.earlier.length, 'task'))
</script>

{#if form.earlier.length > 0}
  <div class="row ticks" role="radiogroup" aria-label="What to do with these tasks">
    {#each [true, false] as adds (adds)}
      <label class="row">
        <input
          type="radio"
          name="adds"
          checked={form.adds === adds}
          onchange={() => (form.adds = adds)}
        />
        {adds ? `Add these to the ${earlier} on the list` : 'Replace the list with these'}
      </label>
    {/each}
    {#if form.adds && form.repeated.length > 0}
      <span class="quiet">Already listed, and updated: {listed(form.repeated, 4)}.</span>
    {/if}
  </div>
{/if}
