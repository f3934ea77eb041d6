<script lang="ts">
  import type { Priority } from '@shared/model/day'
  import { LIMITS, type Task } from '@shared/model/table'
  import type { TableState } from '../app/table-state.svelte'
  import Choice from '../parts/Choice.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import NumberField from '../parts/NumberField.svelte'

  const { open, task, onclose }: { open: TableState; task: Task; onclose: () => void } = $props()

  const shift = $derived(open.view.shift)
  let places = $derived(new Map(shift.places).get(task.id) ?? task.places)
  let priority = $derived<Priority>(new Map(shift.priorities).get(task.id) ?? 'normal')
</script>

<Dialog
  title={task.name}
  action="Apply"
  onsubmit={() => open.editShift({ kind: 'task', task: task.id, places, priority })}
  {onclose}
>
  <label class="row">
    People needed <NumberField whole max={LIMITS.count} required bind:value={places} />
    <span class="quiet">The table says {task.places}.</span>
  </label>
  <Choice
    label="Priority"
    options={[
      ['must', 'Must fill'],
      ['normal', 'Normal'],
      ['optional', 'Optional']
    ]}
    value={priority}
    onchange={(value) => (priority = value)}
  />
  <p class="quiet">
    When people are short, the higher priority fills first. The next {shift.name} shift starts from this;
    the table is not changed.
  </p>
</Dialog>
