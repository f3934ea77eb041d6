<!-- The live board of a shift with periods, where names open and people can be dropped on a task. -->
<script lang="ts">
  import type { Pin } from '@shared/problem/problem'
  import type { TableState } from '../../app/table-state.svelte'
  import { tableArrows } from '../../keyboard/table-arrows'
  import PersonButton from '../people/PersonButton.svelte'
  import { DRAGGED_WORKER } from '../people/crew'
  import PeriodTable from './PeriodTable.svelte'
  import type { PeriodGrid } from './period-grid'

  interface Props {
    open: TableState
    grid: PeriodGrid
    onperson: (id: number) => void
    ontask: (id: number) => void
  }

  const { open, grid, onperson, ontask }: Props = $props()

  const byTask = $derived(grid.grouping === 'task')

  /** A task's name stands for the whole shift. A period that is over or closed takes nobody. */
  function dropAt({
    target,
    dataTransfer
  }: DragEvent): { cell: Element; pin: Omit<Pin, 'worker'> } | null {
    const cell = (target as Element).closest<HTMLTableCellElement>('[data-id] > *')
    if (!cell || !byTask || !dataTransfer?.types.includes(DRAGGED_WORKER)) return null
    const row = grid.rows.find(({ id }) => id === Number(cell.parentElement!.dataset.id))!
    if (cell.cellIndex === 0) return { cell, pin: { task: row.id } }
    const period = cell.cellIndex - 1
    const isOpen = row.cards[period] && !grid.columns[period].isOver
    return isOpen ? { cell, pin: { task: row.id, period } } : null
  }

  function ondragover(event: DragEvent): void {
    const drop = dropAt(event)
    drop?.cell.classList.add('target')
    if (drop) event.preventDefault()
  }

  function ondragleave(event: DragEvent): void {
    dropAt(event)?.cell.classList.remove('target')
  }

  function ondrop(event: DragEvent): void {
    ondragleave(event)
    const [drop, worker] = [dropAt(event), Number(event.dataTransfer?.getData(DRAGGED_WORKER))]
    if (drop && worker) void open.editShift({ kind: 'pair', worker, ...drop.pin, as: 'pin' })
  }
</script>

{#snippet nameButton(isTask: boolean, id: number, name: string)}
  {#if isTask}
    <button
      class="plain"
      title="Change the places or the priority of {name}"
      onclick={() => ontask(id)}
    >
      {name}
    </button>
  {:else}
    <PersonButton {id} {name} {onperson} />
  {/if}
{/snippet}

<div role="presentation" {ondragover} {ondragleave} {ondrop} {@attach tableArrows}>
  <PeriodTable {grid}>
    {#snippet head({ id, name })}{@render nameButton(byTask, id, name)}{/snippet}
    {#snippet line({ id, name })}{@render nameButton(!byTask, id, name)}{/snippet}
  </PeriodTable>
</div>

<style>
  button {
    display: inline-block;
    height: auto;
    margin-block: -1px;
    font-weight: 400;
    text-align: start;
    white-space: normal;
  }

  div :global(table button.plain) {
    max-width: calc(100% + 6px);
    margin-inline: -3px;
    padding: 0 2px;
    overflow-wrap: inherit;
  }

  div :global(th button.plain) {
    font-weight: 600;
  }

  div :global(tbody th.target) {
    background: var(--accent-tint);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
</style>
