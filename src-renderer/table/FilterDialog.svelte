<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import type { Side } from '@shared/base/names'
  import { SvelteSet } from 'svelte/reactivity'
  import { matches } from '../app/names'
  import Capped from '../parts/Capped.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import { valuesOf } from './arrangement'
  import { valueList } from './cell-look'
  import type { GridState } from './grid-state.svelte'

  interface Props {
    grid: GridState
    side: Side
    detail: string
    onclose: () => void
  }

  const { grid, side, detail, onclose }: Props = $props()

  let query = $state('')
  const values = $derived(valuesOf(grid.view.table, side, detail))
  const found = $derived(values.filter(({ text }) => matches(text, query)))
  const chosen = $derived.by(() => {
    const before = grid.view[side].filters.find((filter) => filter.detail === detail)?.values
    return new SvelteSet(
      values.map(({ text }) => text).filter((text) => before?.includes(text) ?? true)
    )
  })

  /** As in Excel, what is ticked among what the search has found. Null is everything. */
  const wanted = $derived.by(() => {
    const ticked = found.map(({ text }) => text).filter((text) => chosen.has(text))
    return ticked.length === values.length ? null : ticked
  })

  function tickAll(isTicked: boolean): void {
    for (const { text } of found) {
      if (isTicked) chosen.add(text)
      else chosen.delete(text)
    }
  }

  function sort(descending: boolean, { form }: HTMLButtonElement): void {
    // The ticks first, since they start again whenever the view changes.
    form!.requestSubmit()
    grid.sort(side, detail, descending)
  }

  async function onsubmit(): Promise<boolean> {
    if (wanted?.length !== 0) grid.filter(side, detail, wanted)
    return true
  }
</script>

<Dialog
  title="Sort or filter by {detail}"
  width={380}
  action={wanted ? 'Show only these' : 'Show all'}
  disabled={wanted?.length === 0}
  {onsubmit}
  {onclose}
>
  <p class="quiet">The {side} that are not shown are still planned.</p>
  <input type="search" placeholder="Find a value" aria-label="Find a value" bind:value={query} />
  <label class="row">
    <input
      type="checkbox"
      checked={found.every(({ text }) => chosen.has(text))}
      onchange={({ currentTarget }) => tickAll(currentTarget.checked)}
    />
    Select all
  </label>
  <ul>
    <Capped items={found} first={100}>
      {#snippet item({ text, count })}
        <li>
          <label class="row">
            <input
              type="checkbox"
              checked={chosen.has(text)}
              onchange={() => chosen.delete(text) || chosen.add(text)}
            />
            <span class="grow clip">{valueList([text])}</span>
            <span class="quiet">{formatNumber(count)}</span>
          </label>
        </li>
      {/snippet}
    </Capped>
  </ul>
  <div class="row">
    {#each ['A to Z', 'Z to A'] as order, at (order)}
      <button type="button" onclick={({ currentTarget }) => sort(at === 1, currentTarget)}>
        Sort {order}
      </button>
    {/each}
  </div>
</Dialog>

<style>
  ul {
    max-height: 300px;
    overflow: auto;
  }

  label {
    padding: 2px var(--s1);
  }
</style>
