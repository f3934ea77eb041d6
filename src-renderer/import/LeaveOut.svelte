<!-- The keyboard's way to what a double-click on the sheet does, and to names past the part shown. -->
<script lang="ts">
  import type { Choices } from '@shared/import/choices'
  import { nameKey } from '@shared/model/table'
  import { findByStart } from '../app/names'

  const { names, choose }: { names: string[]; choose: (choices: Choices) => void } = $props()

  /** Thousands of suggestions would slow every import down. */
  let isWanted = $state(false)

  function onchange({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    if (field.value.trim() === '') return
    const found = findByStart(names, field.value)
    if (found.length === 1) {
      choose({ lines: [[nameKey(names[found[0]]), false]] })
      field.value = ''
    } else {
      field.setCustomValidity(
        found.length > 1
          ? 'Several names start so. Type more of it.'
          : 'No worker or task is called that.'
      )
      field.reportValidity()
    }
  }
</script>

<label for="leave-out">Leave out</label>
<input
  id="leave-out"
  list="names"
  placeholder="A worker or task"
  onfocus={() => (isWanted = true)}
  oninput={({ currentTarget }) => currentTarget.setCustomValidity('')}
  {onchange}
/>
<datalist id="names">
  {#each isWanted ? names : [] as name, at (at)}<option value={name}></option>{/each}
</datalist>
