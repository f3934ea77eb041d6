<script lang="ts">
  import { occasionOf } from '@shared/shift/shift'
  import type { TableState } from '../app/table-state.svelte'
  import Dialog from '../parts/Dialog.svelte'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()
</script>

<Dialog
  title="Publish an empty plan?"
  action="Publish it empty"
  onsubmit={() => open.publish()}
  {onclose}
>
  <p>
    Nobody has a task on {occasionOf(open.view.shift)}. Check the date, the shift and who is in.
  </p>
</Dialog>
