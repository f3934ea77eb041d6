<script lang="ts">
  import type { Tally } from '@shared/ipc/history'
  import Name from '../parts/Name.svelte'

  interface Props {
    tally: Tally
    title: string
    /** Not for shifts, where one with two tasks would count twice. */
    hasTotals?: boolean
  }

  const { tally, title, hasTotals = false }: Props = $props()

  const MOST = { workers: 200, tasks: 60 }
  const tasks = $derived(tally.tasks.slice(0, MOST.tasks))
  const highest = $derived(
    tally.counts.flat().reduce((most, [, shifts]) => Math.max(most, shifts), 1)
  )
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div class="card" tabindex="0" data-pane role="region" aria-label={title}>
  <table class="sheet">
    <thead>
      <tr>
        <td class="quiet">{title}</td>
        {#if hasTotals}<th scope="col">Total</th>{/if}
        {#each tasks as task, at (at)}<th scope="col"><Name name={task} /></th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each tally.workers.slice(0, MOST.workers) as worker, row (row)}
        {@const counts = new Map(tally.counts[row])}
        <tr>
          <th scope="row"><Name name={worker} /></th>
          {#if hasTotals}<td>
              <strong>{tally.counts[row].reduce((sum, [, count]) => sum + count, 0)}</strong>
            </td>{/if}
          {#each tasks.keys() as task (task)}
            <td style:--share="{(100 * (counts.get(task) ?? 0)) / highest}%">{counts.get(task)}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if tally.workers.length > MOST.workers || tally.tasks.length > MOST.tasks}
    <p class="quiet">
      Up to {MOST.workers} workers and {MOST.tasks} tasks are shown here. The export has all of them.
    </p>
  {/if}
</div>

<style>
  div {
    align-self: start;
    max-width: 100%;
    max-height: 100%;
    overflow: auto;
  }

  th,
  td {
    min-width: 64px;
    background: color-mix(in srgb, var(--heat) var(--share, 0%), var(--surface));
    text-align: end;
  }

  th,
  thead td {
    position: sticky;
    top: 0;
    background: var(--sunken);
  }

  th {
    max-width: 220px;
  }

  tbody th,
  thead td {
    left: 0;
    text-align: start;
  }

  tbody th {
    top: auto;
    max-width: 320px;
  }

  thead td {
    z-index: 1;
  }

  p {
    padding: var(--s2);
  }
</style>
