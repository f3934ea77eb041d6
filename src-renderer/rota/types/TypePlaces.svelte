<!-- The rows of the shift types' grid that say how many people each task needs. -->
<script lang="ts">
  import type { Position } from '../../grid/selection'
  import { WEEKDAYS } from '@shared/base/calendar'
  import { LIMITS } from '@shared/base/limits'
  import { weekdayName } from '@shared/base/locale'
  import type { Task } from '@shared/table/table'
  import NumberField from '../../parts/NumberField.svelte'
  import { TypesForm } from './types-form.svelte'

  interface Props {
    form: TypesForm
    tasks: Task[]
    /** With null, what was refused before no longer matters. */
    onrefuse: (text: string | null) => void
  }

  const { form, tasks, onrefuse }: Props = $props()

  const MOST_TASKS = 300
  const DAYS: [number[], string][] = [
    [WEEKDAYS, 'every day'],
    [WEEKDAYS.slice(0, 5), `${weekdayName(0)} to ${weekdayName(4)}`],
    [WEEKDAYS.slice(5), 'at weekends'],
    ...WEEKDAYS.map((day): [number[], string] => [[day], `on ${weekdayName(day)}`])
  ]

  let body: HTMLElement

  function onpaste(event: ClipboardEvent, position: Position): void {
    event.preventDefault()
    onrefuse(form.paste(event.clipboardData?.getData('text/plain') ?? '', tasks, position))
  }

  /** Enter goes down, as in Excel, and does not close the dialog. */
  function onkeydown(event: KeyboardEvent, { row, column }: Position): void {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key]
    onrefuse(null)
    if (!step || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    body.querySelector<HTMLElement>(`[data-at="${row + step} ${column}"]`)?.focus()
  }
</script>

<tbody bind:this={body}>
  <tr class="title">
    <th scope="row">
      <select aria-label="People needed on" bind:value={form.days}>
        {#each DAYS as [days, text] (text)}<option value={days}>Needed {text}</option>{/each}
      </select>
    </th>
    <td class="quiet" colspan={form.drafts.length}>
      A grey number is the table’s. Type over it, or paste from Excel.
    </td>
  </tr>
  {#each tasks.slice(0, MOST_TASKS) as task, row (task.id)}
    <tr>
      <th scope="row" class="clip" title={task.name}>{task.name}</th>
      {#each form.drafts as draft, column (draft)}
        {@const { value, hint } = form.placesAt(draft, task)}
        <td>
          <NumberField
            aria-label="{task.name} on {draft.type.name}"
            data-at="{row} {column}"
            placeholder={hint}
            whole
            max={LIMITS.count}
            bind:value={() => value, (count) => form.setPlaces(draft, task, count)}
            onpaste={(event) => onpaste(event, { row, column })}
            onkeydown={(event) => onkeydown(event, { row, column })}
          />
        </td>
      {/each}
    </tr>
  {/each}
  {#if tasks.length > MOST_TASKS}
    <tr>
      <td class="quiet" colspan={form.drafts.length + 1}>
        Only the first {MOST_TASKS} tasks are shown. Pasting and importing reach all.
      </td>
    </tr>
  {/if}
</tbody>

<style>
  .title {
    border-top: 1px solid var(--line-strong);
    background: var(--sunken);
  }
</style>
