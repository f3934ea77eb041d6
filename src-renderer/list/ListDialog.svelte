<script lang="ts">
  import { messageOf } from '@shared/base/refusal'
  import type { Request } from '@shared/ipc/ipc'
  import { occasionOf } from '@shared/shift/shift'
  import { untrack } from 'svelte'
  import type { AppState } from '../app/app-state.svelte'
  import type { TableState } from '../app/table-state.svelte'
  import Callout from '../parts/Callout.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import AddOrReplace from './AddOrReplace.svelte'
  import ListGrid from './ListGrid.svelte'
  import OfferedRules from './OfferedRules.svelte'
  import StandingTasks from './StandingTasks.svelte'
  import UnknownKinds from './UnknownKinds.svelte'
  import { ListForm } from './list-form.svelte'
  import { changeSentence, idleKindSentence, listSummary } from './list-words'

  const { app, open, onclose }: { app: AppState; open: TableState; onclose: () => void } = $props()

  const { table, view } = untrack(() => open)
  const stored = view.shift.list
  const form = new ListForm(table, stored)

  let refusal = $state('')
  /** A quick click must not take the old list while a newer one is being read. */
  let readings = $state(0)

  const idleKind = $derived(form.list && idleKindSentence(table, form.list.tasks))

  async function read(source: Request<'openList'>): Promise<void> {
    readings++
    try {
      const sheets = await app.main.ask('openList', source)
      if (sheets) form.take(sheets)
      refusal = ''
    } catch (error) {
      refusal = messageOf(error)
    }
    readings--
  }

  /** One value goes into the cell that has the focus. More is a new list. */
  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? ''
    const isInCell = event.target instanceof HTMLInputElement && event.target.type === 'text'
    if (isInCell && !/[\t\n]/.test(text.trim())) return
    event.preventDefault()
    void read({ text })
  }

  function ondrop({ dataTransfer }: DragEvent): void {
    const file = dataTransfer?.files[0]
    if (file) void read({ path: app.main.pathOf(file) })
  }

  async function clear(): Promise<void> {
    if (await open.request('setList', { list: null, rules: [], kinds: [] })) onclose()
  }
</script>

<svelte:document {onpaste} {ondrop} />

<Dialog
  title="Tasks of {occasionOf(view.shift)}"
  width={form.draft ? 1040 : 560}
  action="Use this list"
  disabled={!form.isReady || readings > 0}
  onsubmit={() =>
    open.request('setList', {
      list: form.list,
      rules: form.rules,
      kinds: form.newKinds,
      columns: form.columns
    })}
  {onclose}
>
  {#if !form.draft}
    <p class="quiet">
      For work that changes daily, such as rooms, patients or runs. Copy the list, with one task a
      row and as needed a size, an area, times, and a kind that is a task of the table. It is for
      this shift only.
    </p>
  {/if}
  <div class="row">
    <button type="button" onclick={() => app.main.ask('clipboard', 'paste')}>
      {form.draft ? 'Paste more, or a newer list' : 'Paste the list'}
    </button>
    <button type="button" onclick={() => read(null)}>Choose a file…</button>
    {#if !form.draft}<button type="button" onclick={() => form.startBlank()}>
        Type it in
      </button>{/if}
    {#if form.sheets.length > 1}
      {#key form.sheets}
        <select
          aria-label="Sheet"
          onchange={({ currentTarget }) => form.chooseSheet(currentTarget.selectedIndex)}
        >
          {#each form.sheets as { name }, at (at)}<option>{name}</option>{/each}
        </select>
      {/key}
    {/if}
    {#if stored}<button type="button" onclick={clear}>Clear the list</button>{/if}
  </div>
  {#if refusal}<div role="alert"><Callout>{refusal}</Callout></div>{/if}
  {#if form.draft && form.reading}
    <AddOrReplace {form} />
    <ListGrid
      label="Tasks"
      bind:draft={form.draft}
      reading={form.reading}
      kinds={form.kinds}
      height={form.unknownKinds.length > 0 ? 180 : 290}
    />
  {/if}
  {#if form.list}
    <p>
      <strong>{listSummary(form.listed)}.</strong>
      {stored && changeSentence(stored.tasks, form.list.tasks)}
      {#if !form.list.keepsCapacity}People take as many as the rules allow, whatever their Capacity.{/if}
    </p>
    <UnknownKinds {form} {table} />
    {#if idleKind}<Callout>{idleKind}</Callout>{/if}
    <StandingTasks {form} list={form.list} />
    <OfferedRules offers={form.offers} table={form.listed} bind:ticks={form.ticks} />
  {/if}
</Dialog>
