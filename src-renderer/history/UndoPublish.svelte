<!-- Undo, when the last thing done was to publish. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import type { TableState } from '../app/table-state.svelte'
  import Withdraw from './Withdraw.svelte'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  const { plan, plans } = untrack(() => open.state.justPublished!)
</script>

<Withdraw {plan} {plans} onsubmit={() => open.request('withdraw', { planId: plan.id })} {onclose}>
  {#if open.state.canUndo}
    <p>
      <button type="button" class="link" onclick={() => open.travel('undo').then(onclose)}>
        Keep the plan, and undo the change before it
      </button>
    </p>
  {/if}
</Withdraw>
