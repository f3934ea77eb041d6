<!-- Rows of arrivals under each guess about them, as a control. -->
<script lang="ts">
  import { counted, nameKey } from '@shared/base/names'
  import { guessLayout } from '@shared/dispatch/arrivals/guess'
  import {
    COLUMN_ROLES,
    urgencyOf,
    withColumnRole,
    type ArrivalRow,
    type KnownTask,
    type Layout
  } from '@shared/dispatch/arrivals/layout'
  import { urgencyValues, type ArrivalsReading } from '@shared/dispatch/arrivals/read'
  import Callout from '../../parts/Callout.svelte'
  import Capped from '../../parts/Capped.svelte'
  import ColumnRole from '../../parts/ColumnRole.svelte'

  interface Props {
    rows: ArrivalRow[]
    tasks: KnownTask[]
    layout: Layout
    reading: ArrivalsReading
    onchange: (layout: Layout) => void
  }

  const { rows, tasks, layout, reading, onchange }: Props = $props()

  const SHOWN = { rows: 3, urgencies: 12 }

  const problems = $derived(reading.rows.flatMap((row) => (row.arrival ? [] : row)))
  const urgencies = $derived(urgencyValues(reading.rows, layout).slice(0, SHOWN.urgencies))

  function setUrgent(value: string, isUrgent: boolean): void {
    const others = layout.urgency.filter(([own]) => own !== nameKey(value))
    onchange({ ...layout, urgency: [...others, [nameKey(value), isUrgent]] })
  }
</script>

<div class="listing">
  <table aria-label="How it is read">
    <thead>
      <tr>
        {#each layout.roles as role, column (column)}
          <th>
            <ColumnRole
              {column}
              {role}
              heading={layout.headings?.[column]}
              roles={Object.entries(COLUMN_ROLES)}
              onchange={(chosen) => onchange(withColumnRole(layout, column, chosen))}
            />
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each reading.rows.slice(0, SHOWN.rows) as { line, cells } (line)}
        <tr>
          {#each layout.roles as role, column (column)}
            <td class:quiet={role === 'none'}><div class="clip">{cells[column] ?? ''}</div></td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<div class="row wrap">
  <label class="row grow">
    <input
      type="checkbox"
      checked={layout.headings !== null}
      onchange={({ currentTarget }) => onchange(guessLayout(rows, tasks, currentTarget.checked))}
    />
    It starts with headings
  </label>
  {#if urgencies.length > 0}
    <div class="row wrap" role="group" aria-label="Counts as urgent">
      <span class="quiet">Counts as urgent:</span>
      {#each urgencies as value (value)}
        <label class="row">
          <input
            type="checkbox"
            checked={urgencyOf(layout, value) === true}
            onchange={({ currentTarget }) => setUrgent(value, currentTarget.checked)}
          />
          {value}
        </label>
      {/each}
    </div>
  {/if}
</div>
{#if !layout.roles.includes('task')}
  <Callout>Choose the column that has the task.</Callout>
{:else if problems.length > 0}
  <Callout>
    <h3>{counted(problems.length, 'row')} cannot be used</h3>
    <ul aria-label="Rows that cannot be used">
      <Capped items={problems} first={20}>
        {#snippet item({ line, problem })}<li>Line {line} {problem}.</li>{/snippet}
      </Capped>
    </ul>
  </Callout>
{/if}
{#each reading.notes as note (note)}<p class="warn breaks">{note}</p>{/each}

<style>
  td {
    padding: 2px var(--s1);
    border-top: 1px solid var(--line);
  }

  .clip {
    max-width: 200px;
  }

  ul {
    max-height: 62px;
    overflow: auto;
  }
</style>
