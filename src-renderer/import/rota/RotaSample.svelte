<!-- The rota as it was understood, to be held against the sheet. -->
<script lang="ts">
  import { formatColumnDay, formatDate } from '@shared/base/locale'
  import { counted } from '@shared/base/names'
  import { markKey } from '@shared/cells/marks'
  import type { ImportedRota } from '@shared/ipc/imports'
  import { openSentence } from './rota-words'

  const { rota }: { rota: ImportedRota } = $props()

  const MOST_PEOPLE = 120

  const kinds = $derived(new Map(rota.codes.map(({ key, meaning }) => [key, meaning?.kind])))
  const { dates, cells } = $derived(rota.sample)
  const isWhole = $derived(
    dates[0] === rota.from && dates.at(-1) === rota.to && cells.length <= MOST_PEOPLE
  )
</script>

<figure data-pane>
  <figcaption role="status">
    <strong>
      A rota of {counted(cells.length, 'person')}, from {formatDate(rota.from)} to {formatDate(
        rota.to
      )}.
    </strong>
    {openSentence(rota)}
    {#if !isWhole}<span class="quiet">A part of it is shown.</span>{/if}
  </figcaption>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroller" tabindex="0" role="region" aria-label="The rota as it was read">
    <table class="sheet">
      <thead>
        <tr>
          <th scope="col">Name</th>
          {#each dates as date (date)}<th scope="col">{formatColumnDay(date)}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rota.people.slice(0, MOST_PEOPLE) as { written, worker }, at (written)}
          <tr class:stranger={worker === null}>
            <th scope="row">{written}</th>
            {#each cells[at] as code, day (day)}
              <td class:shift={worker !== null && kinds.get(markKey(code)) === 'shift'}>{code}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }

  figcaption {
    padding: var(--s3) var(--s4);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    font-size: var(--medium);
  }

  .scroller {
    flex: 1;
    overflow: auto;
    outline-offset: -2px;
  }

  th,
  td {
    max-width: 200px;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  th {
    position: sticky;
    background: var(--sunken);
  }

  th:first-child {
    left: 0;
    text-align: start;
  }

  thead th {
    top: 0;
    z-index: 1;
  }

  thead th:first-child {
    z-index: 2;
  }

  td {
    color: var(--quiet);
    text-align: center;
  }

  .shift {
    background: var(--accent-tint);
    color: var(--text);
  }

  .stranger th {
    font-weight: 400;
    text-decoration: line-through;
  }
</style>
