<!-- Asks what is meant by each kind that the table lacks, since it may be a misspelt one. -->
<script lang="ts">
  import { quoted } from '@shared/base/names'
  import type { Table } from '@shared/table/table'
  import Callout from '../parts/Callout.svelte'
  import type { ListForm } from './list-form.svelte'
  import { ableSentence } from './list-words'

  const { form, table }: { form: ListForm; table: Table } = $props()

  const meanings = $derived([null, ...form.kinds])
</script>

{#if form.unknownKinds.length > 0}
  <Callout>
    <p>
      The table does not have these kinds. Choose what each one means.
      {ableSentence(table.workers, form.newKinds)}
    </p>
    <div class="row kinds ticks">
      {#each form.unknownKinds as kind (kind)}
        <label class="row">
          {quoted(kind)} is
          <select
            value={meanings.findIndex((one) => one === form.meaningOf(kind))}
            onchange={({ currentTarget }) => form.mean(kind, meanings[Number(currentTarget.value)])}
          >
            <option value={-1} disabled>Choose…</option>
            {#each meanings as task, at (at)}
              <option value={at}>{task ?? 'a new kind, to add to the table'}</option>
            {/each}
          </select>
        </label>
      {/each}
    </div>
  </Callout>
{/if}

<style>
  .kinds {
    max-height: 76px;
    padding: var(--s1);
    overflow: auto;
  }
</style>
