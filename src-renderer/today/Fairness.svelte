<script lang="ts">
  import { LIMITS } from '@shared/model/table'
  import type { TableState } from '../app/table-state.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import NumberField from '../parts/NumberField.svelte'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  // svelte-ignore state_referenced_locally (the dialog edits a copy)
  let { rotation, lookBack, spread } = $state(open.view.shift.fairness)
  const unit = $derived(open.table.unit || (open.table.rules.goal === 'cost' ? 'extra' : 'points'))

  const save = (): Promise<boolean> =>
    open.editShift({
      kind: 'fairness',
      fairness: { rotation: rotation ?? 0, lookBack, spread: spread ?? 0 }
    })
</script>

<Dialog title="Fairness" action="Apply" onsubmit={save} {onclose}>
  <p class="quiet">
    Say how much a fairer plan is worth to you. 0 turns it off. Later shifts keep these settings,
    and the true total is always shown apart.
  </p>
  <h3>Rotation</h3>
  <p>
    Count <NumberField aria-label="Surcharge for rotation" max={1e14} bind:value={rotation} />
    {unit} against giving someone a task that they had in the last
    <NumberField
      whole
      aria-label="Shifts to look back"
      min={1}
      max={LIMITS.side}
      required
      bind:value={lookBack}
    /> published shifts.
  </p>
  <h3>Even spread</h3>
  <p>
    Count <NumberField aria-label="Surcharge for an even spread" max={1e14} bind:value={spread} />
    {unit} against giving someone a second task, twice that against a third, and so on.
  </p>
</Dialog>

<style>
  h3 + p {
    line-height: 36px;
  }
</style>
