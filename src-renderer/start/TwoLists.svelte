<script lang="ts">
  import type { Request } from '@shared/ipc/ipc'
  import type { AppState } from '../app/app-state.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import CheckLists from './CheckLists.svelte'
  import NameListField from './NameListField.svelte'
  import { readNameList } from './name-list'
  import { draftsOf } from './two-drafts'

  const { app, onclose }: { app: AppState; onclose: () => void } = $props()

  let peopleText = $state('')
  let tasksText = $state('')
  const people = $derived(readNameList(peopleText))
  const tasks = $derived(readNameList(tasksText))
  let drafts = $state.raw<Awaited<ReturnType<typeof draftsOf>>>(null)

  /** Lists with columns are checked in a second step, from which Cancel leads back here. */
  async function submit(): Promise<boolean> {
    const isRead = await app.notices.attempt(async () => {
      drafts = await draftsOf(
        peopleText,
        tasksText,
        async (text) => (await app.main.ask('openList', { text }))![0]
      )
    })
    if (!isRead || drafts) return false
    return app.createTable({ kind: 'lists', workers: people.names, tasks: tasks.names })
  }

  async function create(request: Request<'createTable'>): Promise<boolean> {
    const isMade = await app.createTable(request)
    if (isMade) onclose()
    return isMade
  }
</script>

<Dialog
  title="Start from two lists"
  width={680}
  action="Make the plan"
  disabled={people.names.length === 0 || tasks.names.length === 0}
  onsubmit={submit}
  {onclose}
>
  <p class="quiet">
    Paste or type one name a line. Everyone starts out able to do everything, and each task needs
    one person. You can change both afterwards. Tasks can have columns with sizes or times, and
    people with their hours.
  </p>
  <div class="lists">
    <NameListField
      label="People"
      noun="person"
      examples={['Ana', 'Ben', 'Cy']}
      list={people}
      bind:text={peopleText}
    />
    <NameListField
      label="Tasks"
      noun="task"
      examples={['Picking', 'Packing']}
      list={tasks}
      bind:text={tasksText}
    />
  </div>
</Dialog>
{#if drafts}<CheckLists {drafts} {create} onclose={() => (drafts = null)} />{/if}

<style>
  .lists {
    display: flex;
    gap: var(--s4);
  }
</style>
