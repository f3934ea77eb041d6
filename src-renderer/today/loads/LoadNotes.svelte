<!-- Why loads may be less even than they could be, and the way to even them. -->
<script lang="ts">
  import { heldPlan } from '@shared/shift/hand-move'
  import { loadRangeText } from '@shared/words/loads'
  import type { TableState } from '../../app/table-state.svelte'
  import { replanSentence } from '../changes/repair'
  import { couldBeEvener, type Workloads } from './workloads'

  const { open, workloads }: { open: TableState; workloads: Workloads | null } = $props()

  const solved = $derived(open.solved!)
  const { table, plan, view, replan } = $derived(solved)
  const isHeld = $derived(
    heldPlan(view.shift) !== null &&
      (!view.published || (view.shift.replan && !view.published.isCurrent))
  )
</script>

{#if isHeld}
  <p>
    Since you moved a task, the others stay where they are if they can.
    {#if replan}<span class="quiet">{replanSentence(solved, replan)}</span>{/if}
    <button class="link" onclick={() => open.editShift({ kind: 'release' })}>
      Plan afresh around the pins
    </button>
  </p>
{:else if workloads && !view.published && couldBeEvener(table, workloads)}
  <p>
    This plan has {loadRangeText(table, plan.assignments)}.
    {#if view.shift.fairness.spread > 0}“Even spread” counts tasks, whatever their size.{/if}
    <button
      class="link"
      onclick={() => open.edit({ kind: 'rule', rule: { kind: 'even', load: 'size' } })}
    >
      Share the work evenly
    </button>
  </p>
{/if}
