<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import type { Table } from '@shared/table/table'
  import { amountText } from '@shared/words/cells'
  import NumberField from '../parts/NumberField.svelte'
  import { levelsOf } from './group-choices'

  interface Props {
    label: string
    table: Table
    /** NaN for a number that has not been filled in. */
    range: [number, number]
    onchange: (range: [number, number]) => void
  }

  const { label, table, range, onchange }: Props = $props()

  const levels = $derived(levelsOf(table))
  /** In a table of percentages, 80 is typed for 0.8. */
  const scale = $derived(table.numberStyle?.kind === 'percent' ? 100 : 1)
  const scaled = (amount: number, by: number): number => Number((amount * by).toPrecision(15))

  /** The other end gives way, so that the range is never upside down. */
  const pick = (end: number, value: number): void =>
    onchange(end === 0 ? [value, Math.max(value, range[1])] : [Math.min(value, range[0]), value])
  const type = (end: number, value: number): void =>
    onchange(end === 0 ? [value, range[1]] : [range[0], value])
</script>

{#each ['from', 'to'] as word, end (word)}
  {#if end > 0}to{/if}
  {#if levels.length > 0}
    <select aria-label="{label}: {word}" bind:value={() => range[end], (value) => pick(end, value)}>
      {#each levels as { value, text } (value)}<option {value}>{text}</option>{/each}
      {#if levels.every(({ value }) => value !== range[end])}
        <option value={range[end]}>{amountText(table, range[end])}</option>
      {/if}
    </select>
  {:else}
    <NumberField
      aria-label="{label}: {word}"
      min={-LIMITS.amount}
      max={LIMITS.amount}
      bind:value={
        () => (Number.isNaN(range[end]) ? null : scaled(range[end], scale)),
        (value) => type(end, scaled(value ?? NaN, 1 / scale))
      }
    />
  {/if}
{/each}
{#if levels.length === 0}{scale > 1 ? '%' : table.unit}{/if}
