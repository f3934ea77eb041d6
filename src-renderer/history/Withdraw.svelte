<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { PlanSummary } from '@shared/ipc/history'
  import { occasionOf } from '@shared/shift/shift'
  import Dialog from '../parts/Dialog.svelte'
  import { afterWithdrawal } from './withdrawal'

  interface Props {
    plan: PlanSummary
    plans: PlanSummary[]
    onsubmit: () => Promise<boolean>
    onclose: () => void
    children?: Snippet
  }

  const { plan, plans, onsubmit, onclose, children }: Props = $props()
</script>

<Dialog title="Withdraw this plan?" action="Withdraw" {onsubmit} {onclose}>
  <p>
    Version {plan.version} of {occasionOf({ date: plan.date, name: plan.shift })} stays in History, marked
    as withdrawn. It no longer counts for “Who did what” or for rotation.
  </p>
  <p>{afterWithdrawal(plan, plans)} A withdrawal cannot be undone.</p>
  {@render children?.()}
</Dialog>
