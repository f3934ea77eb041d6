<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import { formatWeekday } from '@shared/base/locale'
  import { periodNames } from '@shared/problem/period-match'
  import { PLAIN_DAY, priorityOf, type Priority } from '@shared/problem/problem'
  import { typeOf } from '@shared/rota/rota'
  import { needOn, variesByWeekday } from '@shared/rota/shift-types'
  import { placesByPeriod } from '@shared/shift/period-edit'
  import { lastingSetting, taskSettings } from '@shared/shift/task-changes'
  import { isListed } from '@shared/shift/task-list'
  import type { Task } from '@shared/table/table'
  import type { TableState } from '../../app/table-state.svelte'
  import Choice from '../../parts/Choice.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import NumberField from '../../parts/NumberField.svelte'
  import PeriodPlaces from '../periods/PeriodPlaces.svelte'

  const { open, task, onclose }: { open: TableState; task: Task; onclose: () => void } = $props()

  const shift = $derived(open.view.shift)
  const setting = $derived(taskSettings(shift).get(task.id))
  const isOnList = $derived(isListed(task.id))
  let places = $derived(setting?.places ?? task.places)
  let priority = $derived<Priority>(
    isOnList
      ? priorityOf(
          open.view.day ?? PLAIN_DAY,
          open.view.tasks.findIndex(({ id }) => id === task.id)
        )
      : (setting?.priority ?? 'normal')
  )
  let byPeriod = $derived(placesByPeriod(shift, task.id))
  let isOnward = $state(false)

  const byWeekday = $derived(
    variesByWeekday(needOn(typeOf(open.view.rota.settings, shift.name), task.id, shift.date))
  )
  const usual = $derived(lastingSetting(shift, task.id).places ?? task.places)
</script>

<Dialog
  title={task.name}
  action="Apply"
  onsubmit={() =>
    open.editShift({ kind: 'task', task: task.id, places, byPeriod, priority, isOnward })}
  {onclose}
>
  <label class="row">
    People needed <NumberField whole max={LIMITS.count} required bind:value={places} />
    {#if !isOnList}<span class="quiet">
        {usual === task.places ? '' : `${shift.name} usually needs ${usual}. `}The table says {task.places}.
      </span>{/if}
  </label>
  {#if shift.periods.length > 0}<PeriodPlaces
      periods={periodNames(shift)}
      usual={places}
      bind:places={byPeriod}
    />{/if}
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
  <p class="quiet">When people are short, the higher priority fills first.</p>
  {#if !isOnList}<Choice
      label="For how long"
      options={[
        ['shift', 'This shift only'],
        ['onward', 'From now on']
      ]}
      value={isOnward ? 'onward' : 'shift'}
      onchange={(value) => (isOnward = value === 'onward')}
    />{/if}
  <p class="quiet">
    {isOnward
      ? `Also for later ${shift.name} shifts${byWeekday ? ` on ${formatWeekday(shift.date)}` : ''} that are not published yet.`
      : 'No other shift is changed.'}
  </p>
</Dialog>
