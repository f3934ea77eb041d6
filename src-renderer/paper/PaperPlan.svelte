<script lang="ts">
  import { joinedMoves, movesBetween } from '@shared/problem/moves'
  import { onDay } from '@shared/problem/problem'
  import { keepsAhead } from '@shared/shift/past-periods'
  import { bareMove, moveSentence } from '@shared/words/changes'
  import { whereEmpty } from '@shared/words/shortfall'
  import type { Solved } from '../app/table-state.svelte'
  import NotPlanned from '../today/board/NotPlanned.svelte'
  import PlanRules from '../today/board/PlanRules.svelte'
  import type { Grouping } from '../today/board/cards'
  import LoadKey from '../today/loads/LoadKey.svelte'
  import LoadList from '../today/loads/LoadList.svelte'
  import { workloadsOf } from '../today/loads/workloads'
  import PeriodTable from '../today/periods/PeriodTable.svelte'
  import Shortfalls from '../today/shortfalls/Shortfalls.svelte'
  import PaperCard from './PaperCard.svelte'
  import PaperLoads from './PaperLoads.svelte'
  import {
    gridTypeSize,
    hasPrivateLoads,
    isForTheWall,
    paperAreas,
    paperGrids,
    paperStatus,
    typeSize
  } from './paper'

  interface Props {
    solved: Solved
    grouping: Grouping
    /** Not for the wall: with the reasons, the total and every rule. */
    isPrivate: boolean
    /** How many are open. */
    doubts: number
  }

  const { solved, grouping, isPrivate, doubts }: Props = $props()

  const { table, plan } = $derived(solved)
  const grids = $derived(paperGrids(solved, grouping))
  const areas = $derived(paperAreas(solved, grouping))
  const workloads = $derived(
    isPrivate || !hasPrivateLoads(table) ? workloadsOf(table, plan.assignments) : null
  )
  const isByLines = $derived(grids.length === 0 && grouping === 'worker')
  const moves = $derived(
    keepsAhead(table.day) && !table.isHeld
      ? joinedMoves(movesBetween(table.day!.keep!, plan.assignments))
      : []
  )
  /** Long notes come after the board. */
  const isBrief = $derived(moves.length + plan.shortfalls.length <= 8)
</script>

{#snippet notes()}
  {#if moves.length > 0}
    <p class="moves">
      <strong>Changes:</strong>
      {moves.map((move) => (isPrivate ? moveSentence : bareMove)(table, move)).join(' ')}
    </p>
  {/if}
  {#if isPrivate}
    <Shortfalls {solved} most={Infinity} />
  {:else if plan.shortfalls.length > 0}
    <p class="moves">
      <strong>{plan.shortfalls.map((one) => whereEmpty(table, one)).join(' ')}</strong>
    </p>
  {/if}
{/snippet}

<article>
  <!-- A table, because its head is printed on every page. -->
  <table role="presentation">
    <thead>
      <tr>
        <td>
          <header>
            <div class="row">
              <h1>{table.name}</h1>
              <h2>{table.occasion}</h2>
            </div>
            <p>{paperStatus(solved, isPrivate, doubts)}</p>
          </header>
        </td>
      </tr>
    </thead>
    <tbody>
      <tr>
        <td>
          {#if isBrief}{@render notes()}{/if}
          {#each grids as grid, at (at)}
            <div class="grid" style:font-size="{gridTypeSize(grid)}px">
              <PeriodTable {grid} isPaper />
            </div>
          {:else}
            {#if workloads && isByLines}
              <p class="row"><LoadKey {workloads} /></p>
              <PaperLoads {workloads} />
            {:else}
              <div class="board" style:font-size="{typeSize(areas)}px">
                {#each areas as { name, cards }, at (at)}
                  {#if name}<h2>{name}</h2>{/if}
                  <ul>
                    {#each cards as card (card.id)}
                      <PaperCard {card} showsCount={grouping === 'task'} />
                    {/each}
                  </ul>
                {/each}
              </div>
            {/if}
          {/each}
          {#if workloads && !isByLines}<LoadList {workloads} />{/if}
          <NotPlanned {solved} most={Infinity} />
          <PlanRules
            table={isPrivate
              ? table
              : onDay(table, { rules: table.day?.rules?.filter(isForTheWall) })}
            most={12}
          />
          {#if !isBrief}{@render notes()}{/if}
        </td>
      </tr>
    </tbody>
  </table>
</article>

<style>
  article {
    font-size: var(--small);
    line-height: 1.25;
  }

  table {
    width: 100%;
    table-layout: fixed;
  }

  .row {
    flex-wrap: wrap;
    align-items: baseline;
    row-gap: 0;
  }

  h1 {
    flex: auto;
    overflow-wrap: anywhere;
  }

  header h2 {
    font-size: var(--title);
  }

  header,
  .moves {
    margin-bottom: var(--s2);
  }

  .grid {
    margin: var(--s2) 0;
  }

  .grid + .grid {
    break-before: page;
  }

  /* Columns, and not rows of cards, so that a task with many people leaves no gaps beside it. */
  .board {
    margin: var(--s2) 0;
    columns: 17em;
    column-gap: 1.2em;
  }

  .board h2 {
    padding: 0.15em 0;
    border-top: 2px solid;
    font-size: 1.1em;
    break-after: avoid;
    break-inside: avoid;
    overflow-wrap: anywhere;
  }

  ul {
    margin-bottom: 0.4em;
  }
</style>
