<script lang="ts">
  import { formatDate, formatShortDate } from '@shared/base/locale'
  import { messageOf } from '@shared/base/refusal'
  import Dialog from '../parts/Dialog.svelte'
  import type { GridState } from './grid-state.svelte'
  import { readDate } from './typed-dates'

  const { grid, onclose }: { grid: GridState; onclose: () => void } = $props()

  let text = $derived(grid.activeUntil ? formatShortDate(grid.activeUntil) : '')
  const read = $derived.by(() => {
    try {
      return { date: text.trim() === '' ? null : readDate(text) }
    } catch (error) {
      return { problem: messageOf(error) }
    }
  })
</script>

<Dialog
  title="Valid until"
  action={read.date === null ? 'Set no date' : 'Set the date'}
  disabled={read.date === undefined}
  onsubmit={() => grid.setUntil(read.date ?? null)}
  {onclose}
>
  <p class="quiet">
    After this day, the selected cells count as “cannot”. Leave it empty for no end.
  </p>
  <label class="row">
    Last valid day
    <input class="grow" bind:value={text} onfocus={({ currentTarget }) => currentTarget.select()} />
  </label>
  <p class="quiet reading" aria-live="polite">
    {read.date ? formatDate(read.date) : (read.problem ?? '')}
  </p>
</Dialog>

<style>
  .reading {
    min-height: 2lh;
  }
</style>
