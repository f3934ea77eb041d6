<!-- The browser's own number field drops what it does not expect, and so makes 5 of "0,5". -->
<script lang="ts">
  import { readPlainNumber } from '@shared/cells/number-text'
  import { localDecimal } from '@shared/locale'
  import { untrack } from 'svelte'
  import type { HTMLInputAttributes } from 'svelte/elements'
  import { formatAmount, typedNumber } from '../app/format'

  interface Props extends HTMLInputAttributes {
    /** Null while the field is empty or invalid. An invalid one stops its form. */
    value: number | null
    min?: number
    max: number
    whole?: boolean
    /** Called when the user leaves or confirms a valid change. */
    oncommit?: (value: number | null) => void
  }

  let { value = $bindable(), min = 0, max, whole, oncommit, ...rest }: Props = $props()

  let input: HTMLInputElement

  function read(): number | null {
    const number = readPlainNumber(input.value, localDecimal())
    const fits = number !== null && number >= min && number <= max
    return fits && (!whole || Number.isInteger(number)) ? number : null
  }

  function oninput(): void {
    value = read()
    const wanted = `a ${whole ? 'whole' : 'plain'} number from ${min} to ${formatAmount(max)}`
    input.setCustomValidity(value === null && input.value !== '' ? `Type ${wanted}.` : '')
  }

  $effect(() => {
    if (value === untrack(read)) return
    input.value = value === null ? '' : typedNumber(value)
    input.setCustomValidity('')
  })
</script>

<input
  bind:this={input}
  class="number"
  inputmode="decimal"
  {...rest}
  {oninput}
  onchange={() => oncommit && input.reportValidity() && oncommit(read())}
/>

<style>
  input {
    width: 88px;
  }
</style>
