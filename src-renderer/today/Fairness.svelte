<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import type { TableState } from '../app/table-state.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import NumberField from '../parts/NumberField.svelte'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  const table = $derived(open.listed)
  /** In a table of percentages, 5 is typed for 0.05. */
  const scale = $derived(table.numberStyle?.kind === 'percent' ? 100 : 1)
  const scaled = (amount: number | null, by: number): number =>
    Number(((amount ?? 0) * by).toPrecision(15))
  const unit = $derived(
    scale > 1 ? '%' : table.unit || (table.settings.goal === 'cost' ? 'in cost' : 'points')
  )

  const { fairness } = $derived(open.view.shift)
  let rotation = $derived(scaled(fairness.rotation, scale))
  let spread = $derived(scaled(fairness.spread, scale))
  let lookBack = $derived(fairness.lookBack)
  let keepsLast = $derived(fairness.keepsLast)

  const save = (): Promise<boolean> =>
    open.editShift({
      kind: 'fairness',
      fairness: {
        rotation: scaled(rotation, 1 / scale),
        lookBack,
        keepsLast,
        spread: scaled(spread, 1 / scale)
      }
    })
</script>

<Dialog title="Fairness" action="Apply" onsubmit={save} {onclose}>
  <p class="quiet">
    Say how much a fairer plan is worth to you. 0 turns it off. Later shifts keep these settings.
    The total that you see is always the real one.
  </p>
  <h3>Rotation</h3>
  <p>
    Give up as much as <NumberField
      aria-label="Amount for rotation"
      max={1e14}
      bind:value={rotation}
    />
    {unit} to avoid giving someone a task that they had in the last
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
    Give up as much as <NumberField
      aria-label="Amount for an even spread"
      max={1e14}
      bind:value={spread}
    />
    {unit} to avoid giving someone a second task, twice that for a third, and so on.
  </p>
  <h3>Fewer moves</h3>
  <label class="row">
    <input type="checkbox" bind:checked={keepsLast} />
    Keep people where they were last time
  </label>
  <p class="quiet">
    As many as possible get the task that they last had, even if the total is worse. This comes
    before rotation and an even spread.
  </p>
</Dialog>

<style>
  h3 + p {
    line-height: 36px;
  }
</style>
