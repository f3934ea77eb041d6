<script lang="ts">
  import { DAY_MINUTES } from '@shared/base/clock'
  import { listed } from '@shared/base/names'
  import { MOST_PERIODS } from '@shared/problem/periods'
  import { untrack } from 'svelte'
  import type { TableState } from '../../app/table-state.svelte'
  import Callout from '../../parts/Callout.svelte'
  import Choice from '../../parts/Choice.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import NumberField from '../../parts/NumberField.svelte'
  import { formOf, lossSentence, resultOf, type PeriodsForm } from './periods-form'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  const shift = untrack(() => open.view.shift)
  const ways: [PeriodsForm['by'], string][] = [
    ['clock', 'By the clock'],
    ['name', 'By name']
  ]
  if (shift.periods.length > 0) ways.push(['none', 'No periods'])

  const form = $state(formOf(shift))
  const result = $derived(resultOf(form))
  const names = $derived('names' in result ? result.names : null)
  const loss = $derived(names && lossSentence(open.listed, shift, names))
</script>

<Dialog
  title="Periods"
  width={500}
  action="Apply"
  disabled={!names}
  onsubmit={() => open.editShift({ kind: 'periods', names: names! })}
  {onclose}
>
  <p class="quiet">
    Each period gets its own assignment. Later {shift.name} shifts take this over, unless they are published.
  </p>
  <Choice
    label="Divide the shift"
    options={ways}
    value={form.by}
    onchange={(by) => (form.by = by)}
  />
  {#if form.by === 'clock'}
    <div class="row clock">
      <label class="stack tight">Start <input class="start" bind:value={form.start} /></label>
      <label class="stack tight">
        Minutes each <NumberField whole min={1} max={DAY_MINUTES} bind:value={form.minutes} />
      </label>
      <label class="stack tight">
        How many <NumberField whole min={2} max={MOST_PERIODS} bind:value={form.count} />
      </label>
    </div>
  {:else if form.by === 'name'}
    <label class="stack tight">
      One period a line, in order
      <textarea rows="6" bind:value={form.text}></textarea>
    </label>
  {/if}
  <p class="breaks" aria-live="polite">
    {#if 'fault' in result}
      {result.fault}
    {:else if result.names.length > 0}
      {result.names.length} periods: {listed(result.names, 12)}.
    {:else}
      One assignment for the whole shift.
    {/if}
  </p>
  {#if loss}<Callout>{loss}</Callout>{/if}
</Dialog>

<style>
  .clock {
    gap: var(--s4);
  }

  .start {
    width: 88px;
  }
</style>
