<!-- Adds a detail, or renames one. -->
<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import type { Side } from '@shared/base/names'
  import Dialog from '../parts/Dialog.svelte'
  import type { GridState } from './grid-state.svelte'

  interface Props {
    grid: GridState
    side: Side
    detail: string | null
    onclose: () => void
  }

  const { grid, side, detail, onclose }: Props = $props()

  const EXAMPLES = { workers: 'Team, Grade or Clock no', tasks: 'Area, From or To' }
  let name = $derived(detail ?? '')
</script>

<Dialog
  title={detail === null ? `Add a detail of the ${side}` : 'Rename the detail'}
  action={detail === null ? 'Add' : 'Rename'}
  disabled={name.trim() === ''}
  onsubmit={() => grid.nameDetail(side, detail, name)}
  {onclose}
>
  <p class="quiet">A detail is a fact to sort and filter by, such as {EXAMPLES[side]}.</p>
  <label class="row">
    Name
    <input
      class="grow"
      maxlength={LIMITS.nameLength}
      bind:value={name}
      onfocus={({ currentTarget }) => currentTarget.select()}
    />
  </label>
</Dialog>
