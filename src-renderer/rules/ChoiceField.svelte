<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import type { Table } from '@shared/table/table'
  import NumberField from '../parts/NumberField.svelte'
  import type { ChoiceLine, Value } from './form'

  interface Props {
    line: ChoiceLine
    table: Table
    value: Value
    onchange: (value: Value) => void
  }

  const { line, table, value, onchange }: Props = $props()

  // svelte-ignore state_referenced_locally (a choice that the table has lost stays on offer)
  const options = line.options(table, value)
  const chosen = $derived(
    options.findIndex(([own]) => Object.is(own, typeof value === 'number' ? NaN : value))
  )
</script>

<select aria-label={line.label} bind:value={() => chosen, (at) => onchange(options[at][0])}>
  {#each options as [, text], at (text)}<option value={at}>{text}</option>{/each}
</select>
{#if typeof value === 'number'}
  <NumberField
    aria-label="{line.label}: amount"
    max={LIMITS.amount}
    bind:value={
      () => (Number.isNaN(value) ? null : (value as number)), (typed) => onchange(typed ?? NaN)
    }
  />
{/if}
