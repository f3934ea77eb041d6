<script lang="ts">
  import { listed } from '@shared/base/names'
  import { crewNameOf, crewNamesOf, type Turn } from '@shared/rota/crews'
  import { untrack } from 'svelte'
  import type { TableState } from '../../app/table-state.svelte'
  import Callout from '../../parts/Callout.svelte'
  import DateField from '../../parts/DateField.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import CrewTurns from './CrewTurns.svelte'
  import {
    crewDetails,
    firstCrews,
    MOST_CREWS,
    patternOf,
    PATTERNS,
    turnsOf,
    type Pattern
  } from './patterns'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  const { table, view } = untrack(() => open)
  const first = firstCrews(table, view)
  const details = [...new Set(crewDetails(table).concat(first.detail || []))]

  let detail = $state(first.detail)
  let start = $state(first.start)
  let turns: Turn[] = $state.raw(first.turns)

  const crews = $derived(crewNamesOf(table, detail))
  const pattern = $derived(patternOf(turns, crews, view.names))
  const loose = $derived(table.workers.filter((worker) => crewNameOf(worker, detail) === ''))

  function chooseDetail(chosen: string): void {
    const kept = pattern ?? 'weekly'
    detail = chosen
    turns = turnsOf(kept, crews, view.names)
  }
</script>

<Dialog
  title="Crews"
  width={680}
  action={details.length > 0 ? 'Apply' : undefined}
  onsubmit={() =>
    open.request('setCrews', { crews: detail === '' ? null : { detail, start, turns } })}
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
          (turns = turnsOf(currentTarget.value as Pattern, crews, view.names))}
      >
        {#each PATTERNS as [one, text] (one)}<option value={one}>{text}</option>{/each}
        {#if !pattern}<option value="">Your own pattern</option>{/if}
      </select>
      {#if turns.length > 0}
        from
        <DateField label="First day" value={start} onchange={(chosen) => (start = chosen)} />
      {/if}
    </div>
    {#if turns.length > 0}<CrewTurns bind:turns {start} {detail} {crews} shifts={view.names} />{/if}
    {#if loose.length > 0}
      <Callout>
        In no crew, and so listed on every shift: {listed(loose.map(({ name }) => name))}.
      </Callout>
    {/if}
    <p class="quiet">Published shifts keep their people.</p>
  {/if}
</Dialog>

<style>
  span {
    width: 90px;
  }
</style>
