<!-- What the Pin buttons of a person's tasks are for. -->
<script lang="ts">
  import type { ShiftView } from '@shared/ipc/tables'
  import { isOver } from '@shared/problem/periods'

  let { view, period = $bindable() }: { view: ShiftView; period: number | undefined } = $props()
</script>

<label class="row nowrap">
  Pin for
  <select bind:value={() => period ?? -1, (chosen) => (period = chosen < 0 ? undefined : chosen)}>
    <option value={-1}>the whole shift</option>
    {#each view.shift.periods as { name }, at (name)}
      <option value={at} disabled={isOver(view, at)}>{name}</option>
    {/each}
  </select>
</label>
