<!-- Before a file is followed: its columns, and whether the rows that it already has count. -->
<script lang="ts">
  import { counted } from '@shared/base/names'
  import type { FileToFollow } from '@shared/dispatch/arrivals/follow'
  import { guessLayout } from '@shared/dispatch/arrivals/guess'
  import { findColumns, type KnownTask, type Layout } from '@shared/dispatch/arrivals/layout'
  import { readArrivals } from '@shared/dispatch/arrivals/read'
  import type { AppState } from '../../app/app-state.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import ArrivalColumns from './ArrivalColumns.svelte'

  interface Props {
    app: AppState
    file: FileToFollow
    tasks: KnownTask[]
    shift: string
    onclose: () => void
  }

  const { app, file, tasks, shift, onclose }: Props = $props()

  let layout = $state.raw(firstLayout())
  let takesOld = $state<boolean | null>(null)

  const whole = $derived(readArrivals(file.rows, layout, tasks)!)
  const known = $derived(new Set(file.known?.lines))
  const old = $derived(whole.rows.filter(({ line }) => !known.has(line)))
  const reading = $derived({
    ...whole,
    rows: whole.rows.filter(({ line, arrival }) => arrival || !known.has(line))
  })
  const replaced = $derived(app.following?.path === file.path ? null : app.following)

  /** As it was last set, unless the file has other columns by now. */
  function firstLayout(): Layout {
    const guess = guessLayout(file.rows, tasks)
    const before = file.known && findColumns(file.rows, file.known.layout)?.layout
    return before && (before.headings || before.roles.length >= guess.roles.length) ? before : guess
  }

  const follow = (): Promise<boolean> =>
    app.notices.attempt(() =>
      app.main.ask('follow', {
        layout: file.rows.length > 0 ? layout : null,
        skip: takesOld === false ? whole.rows.map(({ cells }) => cells) : []
      })
    )
</script>

<Dialog
  title="Follow a file"
  width={760}
  action="Follow"
  disabled={!layout.roles.includes('task') || (old.length > 0 && takesOld === null)}
  onsubmit={follow}
  {onclose}
>
  <p class="breaks">
    Each new row of <strong>{file.path}</strong> will be handed out in {shift}.
    {#if replaced}“{replaced.name}” will no longer be followed.{/if}
  </p>
  {#if file.rows.length === 0}
    <p>The file is empty. Its columns will be guessed from the first rows that come.</p>
  {:else}
    <ArrivalColumns
      rows={file.rows}
      {tasks}
      {layout}
      {reading}
      onchange={(next) => (layout = next)}
    />
    {#if !layout.roles.includes('reference')}
      <p>
        No column is a reference, such as a ticket number. So a row that is changed in the file will
        count as a new one.
      </p>
    {/if}
  {/if}
  {#if old.length > 0}
    <div class="stack" role="radiogroup" aria-labelledby="old-rows">
      <h3 id="old-rows">
        The file already has {counted(old.length, 'row')}{known.size > 0
          ? ' that no shift has had'
          : ''}
      </h3>
      <label class="row">
        <input type="radio" name="old" value={false} bind:group={takesOld} /> Take only rows that come
        from now on
      </label>
      <label class="row">
        <input type="radio" name="old" value={true} bind:group={takesOld} /> Hand out those in the file
        too
      </label>
    </div>
  {/if}
</Dialog>
