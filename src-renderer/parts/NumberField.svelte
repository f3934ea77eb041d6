<!-- The browser's own number field drops what it does not expect, and so makes 5 of "0,5". -->
<script lang="ts">
  import { formatNumber, localDecimal } from '@shared/base/locale'
  import { readPlainNumber } from '@shared/cells/number-text'
  import { untrack } from 'svelte'
  import type { HTMLInputAttributes } from 'svelte/elements'
  import { typedNumber } from '../app/format'

  interface Props extends HTMLInputAttributes {
    /** Null while the field is empty or invalid. An invalid one stops its form. */
    value: number | null
    min?: number
    max: number
    whole?: boolean
    /** In place of a bound value: stores a valid change once it is left or confirmed, or else is false. */
    oncommit?: (value: number | null) => Promise<boolean>
  }

  let { value = $bindable(), min = 0, max, whole, oncommit, ...rest }: Props = $props()

  let input: HTMLInputElement

  function read(): number | null {
    const number = readPlainNumber(input.value, localDecimal())
    const fits = number !== null && number >= min && number <= max
    return fits && (!whole || Number.isInteger(number)) ? number : null
  }

  function oninput(): void {
    if (!oncommit) value = read()
    const wanted = `a ${whole ? 'whole' : 'plain'} number from ${min} to ${formatNumber(max)}`
    input.setCustomValidity(read() === null && input.value !== '' ? `Type ${wanted}.` : '')
  }

  async function onchange(): Promise<void> {
    if (oncommit && input.reportValidity() && !(await oncommit(read()))) show()
  }

  function show(): void {
    if (value === untrack(read)) return
    input.value = value === null ? '' : typedNumber(value)
    input.setCustomValidity('')
  }

  $effect(show)
</script>

<input
  bind:this={input}
  class="number"
  inputmode="decimal"
  {...rest}
  onfocus={() => input.select()}
  {oninput}
  {onchange}
/>

<style>
  input {
    width: 88px;
  }
</style>
