<script lang="ts">
  import { counted } from '@shared/base/names'
  import { guessLayout } from '@shared/dispatch/arrivals/guess'
  import type { ArrivalRow, Layout } from '@shared/dispatch/arrivals/layout'
  import { readArrivals } from '@shared/dispatch/arrivals/read'
  import type { DispatchView } from '@shared/dispatch/view'
  import type { AppState } from '../../app/app-state.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import type { DispatchState } from '../dispatch-state.svelte'
  import ArrivalColumns from './ArrivalColumns.svelte'

  interface Props {
    app: AppState
    dispatch: DispatchState
    view: DispatchView
    text: string
    onclose: () => void
  }

  let { app, dispatch, view, text, onclose }: Props = $props()

  let split = $state.raw<{ text: string; rows: ArrivalRow[] }>({ text: '', rows: [] })
  let chosen = $state.raw<Layout | null>(null)
  let leavesOut = $state(false)

  const guess = $derived(guessLayout(split.rows, view.tasks))
  /** A correction outlives the mending of a row, but not a list of another shape. */
  const layout = $derived(
    chosen?.roles.length === guess.roles.length && readArrivals(split.rows, chosen, view.tasks)
      ? chosen
      : guess
  )
  const reading = $derived(readArrivals(split.rows, layout, view.tasks)!)
  const arrivals = $derived(reading.rows.flatMap(({ arrival }) => arrival ?? []))
  const unusable = $derived(reading.rows.length - arrivals.length)

  $effect(() => {
    const asked = text
    app.main.ask('splitArrivals', { text: asked }).then(
      (rows) => {
        if (asked === text) [split, leavesOut] = [{ text, rows }, false]
      },
      (error) => app.notices.problem(error)
    )
  })

  const pick = (): Promise<boolean> =>
    app.notices.attempt(async () => (text = (await app.main.ask('readArrivals')) ?? text))
</script>

<Dialog
  title="A list of tasks that came in"
  width={760}
  action="Hand out {counted(arrivals.length, 'task')}"
  disabled={arrivals.length === 0 || split.text !== text || (unusable > 0 && !leavesOut)}
  onsubmit={() => dispatch.send(arrivals)}
  {onclose}
>
  <textarea
    class="editing"
    rows="5"
    aria-label="Arrivals"
    placeholder="One task a line, in the order they came. Or paste rows from another program."
    bind:value={text}></textarea>
  <div><button type="button" onclick={pick}>Read them from a file…</button></div>
  {#if split.rows.length > 0}
    <ArrivalColumns
      rows={split.rows}
      tasks={view.tasks}
      {layout}
      {reading}
      onchange={(next) => (chosen = next)}
    />
  {/if}
  {#if unusable > 0 && arrivals.length > 0}
    <label class="row">
      <input type="checkbox" bind:checked={leavesOut} />
      Leave out the {counted(unusable, 'row')} that cannot be used
    </label>
  {/if}
</Dialog>
