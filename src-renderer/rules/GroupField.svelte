<script lang="ts">
  import { nameKey } from '@shared/base/names'
  import { GROUP_FIELDS } from '@shared/problem/rules/mentions'
  import type { Group } from '@shared/problem/rules/schema'
  import type { Table } from '@shared/table/table'
  import CellRange from './CellRange.svelte'
  import NamePicker from './NamePicker.svelte'
  import type { GroupLine } from './form'
  import { membersText, valuesOf, wayOf, waysOf } from './group-choices'

  interface Props {
    line: GroupLine
    table: Table
    group: Group | undefined
    /** The rule's tasks. */
    tasks: Group | undefined
    onchange: (group: Group | undefined) => void
  }

  const { line, table, group, tasks, onchange }: Props = $props()

  const side = $derived(GROUP_FIELDS[line.field])
  // svelte-ignore state_referenced_locally (a way that the table has lost stays on offer)
  const ways = waysOf(line, table, group)
  /** So that arrowing through the ways loses no picked names. */
  const left: Record<string, Group | undefined> = {}

  function choose(key: string): void {
    left[wayOf(group)] = group
    onchange(left[key] ?? ways.find((way) => way.key === key)!.first)
  }
</script>

<div class="row">
  <select aria-label={line.label} bind:value={() => wayOf(group), choose}>
    {#each ways as { key, text } (key)}<option value={key}>{text}</option>{/each}
  </select>
  {#if group && 'names' in group}
    <NamePicker
      label="{line.label}: names"
      names={table[side].map(({ name }) => name)}
      chosen={group.names}
      onchange={(names) => onchange({ names })}
    />
  {:else if group && 'detail' in group}
    {@const { detail, is } = group}
    {@const values = valuesOf(table, side, detail)}
    {@const same = values.find((value) => nameKey(String(value)) === nameKey(String(is)))}
    <select
      aria-label="{line.label}: {detail}"
      bind:value={() => same ?? is, (value) => onchange({ detail, is: value })}
    >
      {#each same === undefined ? [...values, is] : values as value (value)}
        <option {value}>{value}</option>
      {/each}
    </select>
  {:else if group}
    <CellRange
      label={line.label}
      {table}
      range={group.cell}
      onchange={(cell) => onchange({ cell })}
    />
  {/if}
</div>
{#if group && !('names' in group)}
  <p class="quiet clip">{membersText(table, side, group, tasks)}</p>
{/if}

<style>
  .row {
    align-items: start;
    line-height: var(--control);
  }

  .row :global(:is(.picker, input, select)) {
    line-height: 1.45;
  }

  select {
    max-width: 220px;
  }

  p {
    margin-top: 2px;
    font-size: var(--small);
  }
</style>
