<!-- Offered where one rule alone keeps someone from an empty place. -->
<script lang="ts">
  import type { Shortfall } from '@shared/shift/shortfall'
  import type { AppState } from '../../app/app-state.svelte'
  import type { TableState } from '../../app/table-state.svelte'
  import { ruleToLift, switchRuleOff } from './remove-cause'

  const { app, open, shortfall }: { app: AppState; open: TableState; shortfall: Shortfall } =
    $props()

  const id = $derived(ruleToLift(open.solved!, shortfall))
</script>

{#if id !== undefined}
  <button
    class="link"
    aria-disabled={!open.isCurrent}
    onclick={() => open.isCurrent && switchRuleOff(app, open, id)}
  >
    Switch this rule off for this shift
  </button>
{/if}
