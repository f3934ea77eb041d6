<script lang="ts">
  import { listed } from '@shared/base/names'
  import { crewDetails, crewNameOf, crewNamesOf, MOST_CREWS, type Turn } from '@shared/rota/crews'
  import { PATTERNS, turnsOf, type Pattern } from '@shared/rota/patterns'
  import { untrack } from 'svelte'
  import type { TableState } from '../../app/table-state.svelte'
  import Callout from '../../parts/Callout.svelte'
  import Capped from '../../parts/Capped.svelte'
  import DateField from '../../parts/DateField.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import CrewTurns from './CrewTurns.svelte'
  import { firstCrews, patternOf, patternWarnings } from './patterns'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  const { table, view } = untrack(() => open)
  const { settings } = view.rota
  const shifts = settings.types.flatMap(({ name, weekdays }) => (weekdays.length > 0 ? name : []))
  const first = firstCrews(table, settings, view.shift.date)
  const details = [...new Set(crewDetails(table).concat(first.detail || []))]

  let detail = $state(first.detail)
  let start = $state(first.start)
  let replaces = $state(false)
  let turns: Turn[] = $state.raw(first.turns)

  const crews = $derived(crewNamesOf(table, detail))
  const pattern = $derived(patternOf(turns, crews, shifts))
  const loose = $derived(table.workers.filter((worker) => crewNameOf(worker, detail) === ''))

  const warnings = $derived(patternWarnings(table, settings, { detail, start, turns }))

  function chooseDetail(chosen: string): void {
    const kept = pattern ?? 'weekly'
    detail = chosen
    turns = turnsOf(kept, crews, shifts)
  }
</script>

<Dialog
  title="Crews and pattern"
  width={680}
  action={details.length > 0 ? 'Apply' : undefined}
  onsubmit={() =>
    open.request('editRota', {
      edit: { kind: 'pattern', replaces, crews: detail === '' ? null : { detail, start, turns } }
    })}
  {onclose}
>
  {#if details.length === 0}
    <p>
      First say who is in which crew. On Table, add a detail such as Team to the workers, or import
      a sheet that has such a column. It can have up to {MOST_CREWS} different values.
    </p>
  {:else}
    <label class="row">
      <span>Crews go by</span>
      <select value={detail} onchange={({ currentTarget }) => chooseDetail(currentTarget.value)}>
        {#each details as name (name)}<option value={name}>{name}</option>{/each}
        <option value="">No crews</option>
      </select>
    </label>
  {/if}
  {#if detail !== ''}
    <div class="row">
      <span>Pattern</span>
      <select
        aria-label="Pattern"
        value={pattern ?? ''}
        onchange={({ currentTarget }) =>
          (turns = turnsOf(currentTarget.value as Pattern, crews, shifts))}
      >
        {#each PATTERNS as [one, text] (one)}<option value={one}>{text}</option>{/each}
        {#if !pattern}<option value="">Your own pattern</option>{/if}
      </select>
      {#if turns.length > 0}
        from
        <DateField label="First day" value={start} onchange={(chosen) => (start = chosen)} />
      {/if}
    </div>
    {#if turns.length > 0}<CrewTurns bind:turns {start} {detail} {crews} {shifts} />{/if}
    {#if warnings.length > 0}
      <Callout>
        <ul>
          <Capped items={warnings} first={3}>{#snippet item(text)}<li>{text}</li>{/snippet}</Capped>
        </ul>
      </Callout>
    {/if}
    {#if turns.length > 0}
      {#if loose.length > 0}
        <Callout>
          In no crew, and so in on every shift until you give them their own: {listed(
            loose.map(({ name }) => name)
          )}.
        </Callout>
      {/if}
      {#if view.hasRota}
        <label class="row">
          <input type="checkbox" bind:checked={replaces} />
          Also replace the shifts that were imported or typed from that day on. Leave stays.
        </label>
      {/if}
      <p class="quiet">The days before its first stay as they are.</p>
    {/if}
  {/if}
</Dialog>

<style>
  span {
    width: 90px;
  }
</style>
