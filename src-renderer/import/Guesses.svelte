<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import { formatRange } from '@shared/cells/address'
  import { LAYOUT_NAMES, LAYOUTS } from '@shared/import/choices'
  import type { ImportView } from '@shared/ipc/imports'
  import type { TableSummary } from '@shared/ipc/tables'
  import GoalChoice from '../parts/GoalChoice.svelte'
  import LeaveOut from './LeaveOut.svelte'
  import ReadAs from './ReadAs.svelte'
  import type { ImportState } from './import-state.svelte'

  interface Props {
    view: ImportView
    importing: ImportState
    tables: TableSummary[]
  }

  const { view, importing, tables }: Props = $props()

  const kept = $derived(tables.filter(({ removed }) => !removed))
  const range = $derived(view.report ? formatRange(view.report.range) : (view.choices.range ?? ''))
</script>

<section class="settings">
  <h2>How it is read</h2>
  <ReadAs kind="table" choose={(choices) => importing.choose(choices)} />
  {#if view.sheets.length > 1}
    <label for="sheet">Sheet</label>
    <select
      id="sheet"
      value={view.report ? view.report.sheet : view.sheet}
      onchange={({ currentTarget }) => importing.choose({ sheet: currentTarget.value })}
    >
      {#each view.sheets as sheet (sheet)}<option value={sheet}>{sheet}</option>{/each}
    </select>
  {/if}
  <label for="range">Range</label>
  <input
    id="range"
    value={range}
    placeholder="A1:F9"
    onchange={({ currentTarget }) =>
      importing.choose({ range: currentTarget.value.trim() || undefined })}
  />
  {#if view.report}
    <label for="layout">Layout</label>
    <select
      id="layout"
      value={view.report.layout}
      onchange={({ currentTarget }) =>
        importing.choose({ layout: LAYOUTS[currentTarget.selectedIndex] })}
    >
      {#each LAYOUTS as layout (layout)}<option value={layout}>
          {LAYOUT_NAMES[layout]}
        </option>{/each}
    </select>
    {#if !view.report.areTicks}
      <span>Best is</span>
      <GoalChoice value={view.report.goal} onchange={(goal) => importing.choose({ goal })} />
    {/if}
    {#if view.report.layout !== 'pairs'}
      <LeaveOut
        names={[...view.workers, ...view.tasks]}
        choose={(choices) => importing.choose(choices)}
      />
    {/if}
    {#if kept.length > 0}
      <label for="target">Into</label>
      <select
        id="target"
        value={String(view.target ?? '')}
        onchange={({ currentTarget }) => importing.retarget(Number(currentTarget.value) || null)}
      >
        <option value="">A new table</option>
        {#each kept as { id, name } (id)}<option value={String(id)}>Update “{name}”</option>{/each}
      </select>
    {/if}
    {#if view.target === null}
      <label for="name">Name</label>
      <input id="name" maxlength={LIMITS.nameLength} bind:value={importing.name} />
    {/if}
  {/if}
</section>
