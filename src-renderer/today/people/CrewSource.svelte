<!-- Where the shift has its people from. It shows nothing in a table with no rota and no crews. -->
<script lang="ts">
  import { listed } from '@shared/base/names'
  import { crewNamesOf, crewsByPattern } from '@shared/rota/crews'
  import type { TableState } from '../../app/table-state.svelte'
  import CrewsDialog from '../../rota/pattern/PatternDialog.svelte'
  import { crewLabel, sourceWarnings } from './crew-words'

  const { open }: { open: TableState } = $props()

  let setsUp = $state(false)

  const { shift, attendance } = $derived(open.view)
  const { crews, rota } = $derived(attendance)

  async function choose(select: HTMLSelectElement): Promise<void> {
    if (!(await open.editShift({ kind: 'follow', crew: select.value || null })))
      select.value = shift.crew ?? ''
  }
</script>

{#if crews || rota}
  <div class="stack source">
    {#if rota?.coversDate}
      <p class="quiet">{attendance.unfollowed ? 'As published' : 'From the rota'}</p>
    {:else if crews}
      {@const label = (crew: string): string => crewLabel(crews.detail, crew)}
      {@const usual = crewsByPattern(crews, shift.date, shift.name)?.map(label)}
      {@const names = new Set(crewNamesOf(open.table, crews.detail).concat(shift.crew ?? []))}
      <div class="row">
        <select
          class="grow"
          aria-label="Crew of this shift"
          value={shift.crew ?? ''}
          onchange={({ currentTarget }) => choose(currentTarget)}
        >
          {#if usual}
            <optgroup label="By the pattern">
              <option value="">{listed(usual) || 'No crew'}</option>
            </optgroup>
          {:else}
            <option value="">Choose a crew</option>
          {/if}
          <optgroup label="For this shift only">
            {#each names as crew (crew)}<option value={crew}>{label(crew)}</option>{/each}
          </optgroup>
        </select>
        <button class="link" onclick={() => (setsUp = true)}>Crews…</button>
      </div>
      {#if attendance.unfollowed}
        <p class="quiet">The list is as published</p>
      {:else if usual && shift.crew !== null}
        <p class="quiet">Chosen by hand for this shift</p>
      {/if}
    {/if}
    {#each sourceWarnings(open.table, open.view) as warning (warning)}
      <p class="warn">{warning}</p>
    {/each}
  </div>
{/if}
{#if setsUp}<CrewsDialog {open} onclose={() => (setsUp = false)} />{/if}

<style>
  .source {
    gap: var(--s1);
    padding: var(--s1) var(--s3);
    border-bottom: 1px solid var(--line);
  }

  p {
    font-size: var(--small);
  }
</style>
