<script lang="ts">
  import { listed } from '@shared/base/names'
  import type { FileCheck } from '@shared/ipc/files'
  import Dialog from '../parts/Dialog.svelte'
  import Icon from '../parts/Icon.svelte'

  /** `check` is null while the file is being checked. */
  const { check, onclose }: { check: FileCheck | null; onclose: () => void } = $props()

  const VERDICTS = {
    holds: 'The proof holds',
    fails: 'The proof does not hold',
    unreadable: 'This file cannot be checked'
  }
</script>

<Dialog title="Check a plan file" width={560} {onclose}>
  <div class="stack result" role="status">
    {#if check}
      <p class="quiet">{check.file}</p>
      <div class="stack verdict" class:holds={check.state === 'holds'}>
        <h3 class="row">
          <Icon name={check.state === 'holds' ? 'tick' : 'warning'} size={20} />
          {check.state === 'holds' && check.isOpen
            ? 'The proof holds, but is not finished'
            : VERDICTS[check.state]}
        </h3>
        {#if check.state === 'holds'}
          {#if check.title}<p>{check.title}</p>{/if}
          <p>{check.status}</p>
          {#each check.notes as note (note)}<p>{note}</p>{/each}
          {#if check.isOpen}<p>
              It vouches for that much. A better plan has not been ruled out.
            </p>{/if}
        {:else}
          <p>{check.reason}</p>
        {/if}
      </div>
      {#if check.state === 'holds'}
        <p class="quiet">
          This is for the table in the file, which may differ from yours today.
          {#if check.unchecked.length > 0}Not checked: {listed(check.unchecked)}.{/if}
        </p>
      {:else if check.state === 'fails'}
        <p class="quiet">Do not rely on this file. Export the plan again, or ask for a new copy.</p>
      {/if}
    {:else}
      <p>Checking…</p>
    {/if}
  </div>
</Dialog>

<style>
  .result {
    gap: var(--s2);
    overflow-wrap: anywhere;
  }

  .verdict {
    gap: var(--s1);
    padding: var(--s3);
    border-radius: var(--radius);
    background: var(--danger-tint);
  }

  .holds {
    background: var(--accent-tint);
  }

  h3 {
    font-size: var(--large);
  }
</style>
