<script lang="ts">
  import { counted } from '@shared/base/names'
  import type { DispatchView } from '@shared/dispatch/view'
  import Callout from '../parts/Callout.svelte'
  import type { DispatchState } from './dispatch-state.svelte'

  const { dispatch, view }: { dispatch: DispatchState; view: DispatchView } = $props()

  const takeUp = ({ policy, overrun, usePlan }: DispatchView): Promise<boolean> =>
    dispatch.start({ policy, overrun, usePlan })
</script>

{#if view.isOutdated}
  <Callout>
    <p class="row">
      <span class="grow">The table or this shift’s tasks have changed.</span>
      <button title="Open tasks and counts are kept" onclick={() => takeUp(view)}>
        Use the changes
      </button>
    </p>
  </Callout>
{/if}
{#if view.notApplied.length > 0}
  <details class="card" data-pane>
    <summary>Dispatch does not apply {counted(view.notApplied.length, 'rule')} of the plan</summary>
    <ul>
      {#each view.notApplied as sentence, at (at)}<li>{sentence}</li>{/each}
    </ul>
  </details>
{/if}

<style>
  details {
    flex: none;
    max-height: 140px;
    padding: var(--s1) var(--s3);
    overflow: auto;
  }

  li {
    padding: 2px 0;
    color: var(--quiet);
  }
</style>
