<!-- Under the settings, once a table has marks, rules or details, or is sorted. -->
<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import { counted } from '@shared/base/names'
  import Icon from '../parts/Icon.svelte'
  import MenuButton from '../parts/MenuButton.svelte'
  import { valueList } from './cell-look'
  import { arrangeItems, type GridDialog } from './grid-menu'
  import type { GridState } from './grid-state.svelte'
  import { FEW_DETAILS, NOUNS, SIDES } from './sheet-view'
  import { markWithMeaning } from './table-marks'

  interface Props {
    grid: GridState
    show: (dialog: GridDialog) => void
    onleave: () => void
  }

  const { grid, show, onleave }: Props = $props()

  const view = $derived(grid.view)
  const table = $derived(view.table)
  const counts = $derived(SIDES.map((side) => view[side].allDetails.length))
  const isUsed = $derived(
    table.marks || table.rules || counts.some(Boolean) || SIDES.some((side) => view[side].sort)
  )
  const key = $derived(
    table.marks?.map((mark) => markWithMeaning(table, view.hasTicks, mark)).join(', ')
  )
</script>

{#snippet chip(text: string, undo: () => void)}
  <button class="chip" title="{text}. Click to take it off." onclick={() => (undo(), onleave())}>
    <span class="clip">{text}</span><Icon name="close" size={12} />
  </button>
{/snippet}

{#if isUsed}
  <div class="bar row" data-pane>
    {#if table.rules}<button onclick={() => show({ kind: 'rules' })}>Rules…</button>{/if}
    {#if table.marks}<button onclick={() => show({ kind: 'marks' })}>Marks…</button>{/if}
    <span class="grow clip quiet" title={key}>{key}</span>
    {#each SIDES as side (side)}
      {@const { sort, filters, shown } = view[side]}
      {#if filters.length > 0}
        <span class="shown">
          {formatNumber(shown.length)} of {counted(table[side].length, NOUNS[side])} shown
        </span>
      {/if}
      {#each filters as { detail, values } (detail)}
        {@render chip(`${detail}: ${valueList(values)}`, () => grid.filter(side, detail, null))}
      {/each}
      {#if sort}
        {@render chip(
          `${side === 'workers' ? 'Workers' : 'Tasks'} by ${sort.detail ?? 'name'}, ${sort.descending ? 'Z to A' : 'A to Z'}`,
          () => grid.unsort(side)
        )}
      {/if}
    {/each}
    {#if counts.some((count) => count > FEW_DETAILS)}
      <button onclick={() => (grid.showAllDetails(!grid.arrangement.allDetails), onleave())}>
        {grid.arrangement.allDetails
          ? 'Show fewer details'
          : `Show all ${counts[0] + counts[1]} details`}
      </button>
    {/if}
    <MenuButton items={() => arrangeItems(grid, show)}>Sort and filter</MenuButton>
  </div>
{/if}

<style>
  .bar {
    --control: 26px;
    margin-top: calc(-1 * var(--s1));
    padding: 0 var(--s4) var(--s2);
  }

  .shown {
    font-weight: 600;
    white-space: nowrap;
  }

  .chip {
    flex: 0 1 auto;
    max-width: 240px;
    border-color: var(--accent);
    background: var(--accent-tint);
  }
</style>
