<script lang="ts">
  import type { DispatchEvent } from '@shared/dispatch/events'
  import type { ShownLine } from '@shared/dispatch/view'
  import Dialog from '../parts/Dialog.svelte'
  import type { DispatchState } from './dispatch-state.svelte'
  import { labelOf } from './tickets'

  interface Props {
    dispatch: DispatchState
    /** A Done or Void whose room has gone to another task. */
    line: ShownLine
    onclose: () => void
  }

  const { dispatch, line, onclose }: Props = $props()

  let waits = $state(true)

  const other = $derived(line.reopens!.displaced!)
  const otherName = $derived(`${other.name} ${labelOf(other)}`)

  function send(): Promise<boolean> {
    const events: DispatchEvent[] = [{ kind: 'reopen', arrival: line.arrival! }]
    if (waits) events.push({ kind: 'requeue', arrival: other.arrival })
    return dispatch.send(events)
  }
</script>

<Dialog title="Open {line.task} {labelOf(line)} again" action="Take back" onsubmit={send} {onclose}>
  <p>{line.worker} has since been given {otherName}, and has no room for both.</p>
  <label class="row">
    <input type="radio" name="other" value={true} bind:group={waits} />
    {otherName} waits again, and keeps its waiting time
  </label>
  <label class="row">
    <input type="radio" name="other" value={false} bind:group={waits} />
    {line.worker} keeps both
  </label>
</Dialog>
