<!-- On Dispatch: which file is followed, and the rows of it that wait for the user. -->
<script lang="ts">
  import { counted } from '@shared/base/names'
  import type { FileToFollow } from '@shared/dispatch/arrivals/follow'
  import type { DispatchView } from '@shared/dispatch/view'
  import { occasionOf } from '@shared/shift/shift'
  import { untrack } from 'svelte'
  import type { AppState } from '../../app/app-state.svelte'
  import type { TableState } from '../../app/table-state.svelte'
  import Callout from '../../parts/Callout.svelte'
  import MenuButton from '../../parts/MenuButton.svelte'
  import type { DispatchState } from '../dispatch-state.svelte'
  import FollowDialog from './FollowDialog.svelte'
  import { heldText, lastRead } from './follow-words'

  interface Props {
    app: AppState
    open: TableState
    dispatch: DispatchState
    view: DispatchView
  }

  const { app, open, dispatch, view }: Props = $props()

  let file = $state.raw<FileToFollow | null>(null)

  const status = $derived(app.following?.tableId === open.id ? app.following : null)
  const shift = $derived(occasionOf(open.view.shift))
  const isHere = $derived(status !== null && occasionOf(status.shift) === shift)
  const taken = $derived(isHere ? status?.taken : 0)

  $effect(() => {
    if (taken) untrack(() => dispatch.refresh())
  })

  const attempt = (work: () => Promise<unknown>): Promise<boolean> => app.notices.attempt(work)
  const look = (which: 'pick' | 'followed'): Promise<boolean> =>
    attempt(async () => (file = await app.main.ask('fileToFollow', which)))
  const settle = (id: string | null, take: boolean, task?: number): Promise<boolean> =>
    attempt(() => app.main.ask('settleRow', { id, take, task }))
</script>

<!-- With no file it is one link, which is not worth a stop on the way to the log. -->
<section class="stack" aria-label="Followed file" data-pane={status ? true : undefined}>
  <div class="row">
    {#if status && isHere}
      <p class="grow quiet breaks">
        Following <strong title={status.path}>{status.name}</strong> for {shift} ·
        <span class="nowrap">{counted(status.taken, 'row')} taken · {lastRead(status)}</span>
        {#each status.notes as note (note)}<br />{note}{/each}
      </p>
      <button class="link" onclick={() => look('followed')}>Columns…</button>
      <button class="link" onclick={() => attempt(() => app.main.ask('stopFollowing'))}>
        Stop following
      </button>
    {:else if status}
      <button onclick={() => attempt(() => app.main.ask('followHere'))}>
        Follow “{status.name}” for this shift
      </button>
      <span class="quiet grow">Rows that an earlier shift had are not taken again.</span>
    {:else}
      <button class="link" onclick={() => look('pick')}>Follow a file…</button>
    {/if}
  </div>
  {#if status && isHere && status.heldCount > 0}
    <Callout>
      <div class="row">
        <h3 class="grow">{heldText(status)}</h3>
        {#if status.heldCount > 1}
          {#if status.canTakeAll}
            <button class="link" onclick={() => settle(null, true)}>Hand out all</button>
          {/if}
          <button class="link" onclick={() => settle(null, false)}>Leave out all</button>
        {/if}
      </div>
      <ul aria-label="Rows not handed out">
        {#each status.held as { id, text, canTake, needsKind } (text)}
          <li class="row">
            <span class="grow">{text}</span>
            {#if canTake}
              <button class="link" onclick={() => settle(id, true)}>Hand it out</button>
            {:else if needsKind}
              <MenuButton
                kind="plain"
                items={() => [
                  view.tasks.map(({ name }, task) => ({
                    label: name,
                    run: () => settle(id, true, task)
                  }))
                ]}
              >
                Hand it out as
              </MenuButton>
            {/if}
            <button class="link" onclick={() => settle(id, false)}>Leave it out</button>
          </li>
        {/each}
      </ul>
    </Callout>
  {/if}
</section>

{#if file}<FollowDialog
    {app}
    {file}
    {shift}
    tasks={view.tasks}
    onclose={() => (file = null)}
  />{/if}

<style>
  ul {
    max-height: 68px;
    margin: -3px;
    padding: 3px;
    overflow: auto;
  }

  .link {
    flex: none;
  }
</style>
