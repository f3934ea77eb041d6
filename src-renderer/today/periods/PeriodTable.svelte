<!-- People or tasks by periods, on the screen and on paper. -->
<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import { listed } from '@shared/base/names'
  import type { Snippet } from 'svelte'
  import Icon from '../../parts/Icon.svelte'
  import { areasOf, type CardLine } from '../board/cards'
  import PeriodCell from './PeriodCell.svelte'
  import type { PeriodGrid, PeriodRow } from './period-grid'

  interface Props {
    grid: PeriodGrid
    /** Paper has no "Show more", and cannot scroll. */
    isPaper?: boolean
    /** In place of the plain text of a row's name, and of a line's. */
    head?: Snippet<[PeriodRow]>
    line?: Snippet<[CardLine]>
  }

  const { grid, isPaper = false, head, line }: Props = $props()

  /** So many cells are drawn at first, and at each "Show more". */
  const CELLS_AT_ONCE = 1200

  let batches = $state(1)

  const { grouping, columns, remarks } = $derived(grid)
  const most = $derived(isPaper ? Infinity : batches * Math.ceil(CELLS_AT_ONCE / columns.length))
  const areas = $derived(areasOf(grid.rows.slice(0, most)))
</script>

{#snippet remarkRows(isWarning: boolean)}
  {#each remarks.filter((one) => one.isWarning === isWarning) as { label, names } (label)}
    <tbody>
      <tr class={isWarning ? 'short' : 'quiet'}>
        <th scope="row">{label}</th>
        {#each names as own, period (period)}<td>{listed(own, isPaper ? Infinity : 8)}</td>{/each}
      </tr>
    </tbody>
  {/each}
{/snippet}

<table
  aria-label="Plan"
  class:paper={isPaper}
  class:narrow={columns.length > 5}
  style:--periods={columns.length}
>
  <thead>
    <tr>
      <th scope="col">{grouping === 'task' ? 'Task' : 'Name'}</th>
      {#each columns as { name, isOver, filled, places }, period (period)}
        <th scope="col">
          {name}
          {#if isOver}<span class="tag">over</span>{/if}
          <span class="count" class:warn={filled < places}>
            {#if filled < places}<Icon name="warning" size={13} />{/if}
            {formatNumber(filled)} of {formatNumber(places)}
          </span>
        </th>
      {/each}
    </tr>
  </thead>
  {@render remarkRows(true)}
  {#each areas as area, at (at)}
    <tbody>
      {#if area.name}
        <tr class="area"><th scope="rowgroup" colspan={columns.length + 1}>{area.name}</th></tr>
      {/if}
      {#each area.cards as row (row.id)}
        <tr data-id={row.id}>
          <th scope="row">
            {#if head}{@render head(row)}{:else}{row.name}{/if}
            {#if row.priority !== 'normal'}
              <span class="tag">{row.priority === 'must' ? 'must fill' : 'optional'}</span>
            {/if}
          </th>
          {#each row.cards as card, period (period)}
            <PeriodCell {card} {grouping} {isPaper} {line} isOver={columns[period].isOver} />
          {/each}
        </tr>
      {/each}
    </tbody>
  {/each}
  {@render remarkRows(false)}
</table>
{#if grid.rows.length > most}
  <p>
    <button class="link" onclick={() => batches++}>
      Show more ({formatNumber(grid.rows.length - most)} left)
    </button>
  </p>
{/if}

<style>
  table {
    --head: 15em;
    --side: 6px;
    width: 100%;
    min-width: calc(var(--head) + var(--periods) * 8em);
    border-spacing: 0;
    background: var(--surface);
    /* In whole pixels, or a heading that sticks covers the rule above it. */
    line-height: 17px;
    table-layout: fixed;
    overflow-wrap: break-word;
  }

  .narrow {
    --head: 11.5em;
    --side: 3px;
  }

  .narrow:not(.paper) {
    font-size: var(--small);
  }

  .paper {
    --head: 13em;
    --line: var(--line-strong);
    min-width: 0;
    line-height: 1.15;
    print-color-adjust: exact;
  }

  .paper.narrow {
    --head: 10em;
  }

  @media (orientation: portrait) {
    .paper.narrow {
      font-size: 0.82em;
    }
  }

  table :global(:is(th, td)) {
    padding: 4px var(--side);
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    text-align: start;
    vertical-align: top;
  }

  .paper :global(:is(th, td)) {
    padding: 0.2em 0.35em;
  }

  /* What the keyboard goes to must not end up under the headings that stay in view. */
  table :global(button) {
    scroll-margin: 4.5em 1em 1em calc(var(--head) + 1em);
  }

  tr {
    break-inside: avoid;
  }

  th:first-child {
    left: 0;
    border-left-width: 1px;
  }

  :where(table:not(.paper)) th {
    position: sticky;
    background: var(--surface);
  }

  thead th {
    top: 0;
    z-index: 1;
    border-top-width: 1px;
    border-bottom-color: var(--line-strong);
    background: var(--sunken);
  }

  thead th:first-child {
    z-index: 2;
    width: var(--head);
  }

  .area {
    break-after: avoid;
  }

  .area th {
    background: var(--sunken);
    font-size: 1.1em;
  }

  .count {
    display: flex;
    align-items: center;
    gap: var(--s1);
    color: var(--quiet);
    font-weight: 400;
  }

  .warn {
    color: var(--warn);
    font-weight: 600;
  }

  .short th,
  .short td {
    background: var(--warn-tint);
    color: var(--warn);
  }

  .tag {
    padding: 0 0.4em;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    color: var(--quiet);
    font-size: 0.92em;
    line-height: 1;
    font-weight: 400;
    white-space: nowrap;
  }
</style>
