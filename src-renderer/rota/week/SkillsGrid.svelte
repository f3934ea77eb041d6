<script lang="ts">
  import { today } from '@shared/base/calendar'
  import type { Crews } from '@shared/rota/crews'
  import { skillsOn } from '@shared/rota/skills'
  import { bestTrainings, type Week } from '@shared/shift/week'
  import type { Table } from '@shared/table/table'
  import WeekTable from './WeekTable.svelte'
  import { ableText, endingText, trainingSentence } from './week-words'

  const { week, table, crews }: { week: Week; table: Table; crews: Crews | null } = $props()

  const MOST_TRAININGS = 3
  const MOST_TASKS = 300

  const date = $derived(week.dates.includes(today()) ? today() : week.dates[0])
  const skills = $derived(skillsOn(table, date, crews?.detail))
  const columns = $derived(
    skills.map(({ crew }) => (!crews ? 'Can do it' : `${crew ? '' : 'No '}${crews.detail} ${crew}`))
  )
  /** The thinnest first. */
  const tasks = $derived(
    table.tasks
      .map((task, at) => ({
        ...task,
        at,
        spare: Math.min(...skills.map(({ ofTask }) => ofTask[at].able.length)) - task.places
      }))
      .filter(({ places }) => places > 0)
      .sort((a, b) => a.spare - b.spare)
  )
</script>

{#each bestTrainings(week, MOST_TRAININGS) as training, at (at)}
  <p class="training">{trainingSentence(training)}</p>
{/each}
{#if !crews && week.names.length > 1}<p class="training quiet">
    This counts all shifts together. To count each crew, choose Set up, and then Crews and pattern.
  </p>{/if}
<WeekTable corner="Task" {columns} width={20}>
  {#each tasks.slice(0, MOST_TASKS) as { id, name, places, at } (id)}
    <tr>
      <th scope="row">{name} <span class="quiet">needs {places}</span></th>
      {#each skills as { crew, ofTask } (crew)}
        {@const { able, ending } = ofTask[at]}
        <td class:flagged={able.length - ending.length <= places}>
          <strong>
            {able.length} can{able.length < places
              ? ', too few'
              : able.length === places
                ? ', none spare'
                : ''}
          </strong>
          <p class="quiet">{ableText(table, at, ofTask[at])}</p>
          {#if ending.length > 0}<p>Expires: {endingText(table, ofTask[at])}</p>{/if}
        </td>
      {/each}
    </tr>
  {/each}
</WeekTable>
{#if tasks.length > MOST_TASKS}<p class="quiet">
    Only the {MOST_TASKS} thinnest tasks are shown.
  </p>{/if}

<style>
  .training {
    margin-bottom: var(--s2);
    font-size: var(--medium);
  }

  .quiet {
    font-weight: 400;
  }
</style>
