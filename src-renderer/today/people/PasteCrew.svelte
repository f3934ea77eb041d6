<script lang="ts">
  import { counted, listed, quoted } from '@shared/base/names'
  import { entryAt } from '@shared/rota/rota'
  import { openFor } from '@shared/rota/ticks'
  import { attendanceOf } from '@shared/shift/attendance'
  import type { TableState } from '../../app/table-state.svelte'
  import Callout from '../../parts/Callout.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import { matchNames } from './crew'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  let text = $state('')
  const { ids, unknown } = $derived(matchNames(open.table, text))
  const away = $derived(
    open.table.workers.filter(
      ({ id }) =>
        ids.includes(id) && entryAt(open.view.rota, { worker: id, date: open.view.shift.date }).away
    )
  )
  const { offStaff } = $derived(attendanceOf(open.table, open.view))
  const isOwn = $derived(
    open.view.hasRota &&
      2 * openFor(open.table, open.view.rota, open.view.shift).length < open.table.workers.length
  )
  const strangers = $derived(
    open.table.workers.flatMap(({ id, name }) => (offStaff.has(id) && ids.includes(id) ? name : []))
  )
</script>

<Dialog
  title="Who is in?"
  action="Set {counted(ids.length - strangers.length, 'person')} as in"
  disabled={ids.length === 0}
  onsubmit={() => open.editShift({ kind: 'crew', workers: ids })}
  {onclose}
>
  <p class="quiet">
    {#if isOwn}
      Paste the names. Everyone else is out of this shift. Later shifts still follow the rota.
    {:else}
      Paste the names. Everyone else is off this crew, and the next {open.view.shift.name} shift starts
      with the same crew.
    {/if}
  </p>
  <textarea class="editing" rows="9" aria-label="Names" bind:value={text}></textarea>
  {#if unknown.length > 0}<Callout>
      Not in the table, and so left out: {listed(unknown.map(quoted), 10)}.
    </Callout>{/if}
  {#if strangers.length > 0}<Callout>
      Outside their first and last day, or a temp who is not added to this shift, and so left out: {listed(
        strangers,
        10
      )}.
    </Callout>{/if}
  {#if away.length > 0}<Callout>
      Sick or on leave, and so still out: {listed(
        away.map(({ name }) => name),
        10
      )}.
    </Callout>{/if}
</Dialog>
