<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import { listed, quoted, tidyName } from '@shared/base/names'
  import { Refusal } from '@shared/base/refusal'
  import { TICKET_LIMITS, ticketOf, type Ticket } from '@shared/dispatch/events'
  import type { DispatchView } from '@shared/dispatch/view'
  import { untrack } from 'svelte'
  import type { AppState } from '../app/app-state.svelte'
  import { isDialogOpen, isTyping } from '../keyboard/focus'
  import NumberField from '../parts/NumberField.svelte'
  import OneOff from './OneOff.svelte'
  import PasteArrivals from './arrivals/PasteArrivals.svelte'
  import type { DispatchState } from './dispatch-state.svelte'
  import { readTyped } from './tickets'

  const { app, dispatch, view }: { app: AppState; dispatch: DispatchState; view: DispatchView } =
    $props()

  let field: HTMLInputElement
  let typed = $state('')
  let size = $state<number | null>(null)
  let oneOff = $state<string | null>(null)
  let list = $state<string | null>(null)

  let reference = $state('')
  let note = $state('')
  let urgent = $state(false)

  /** The tasks need drawing only when the run has taken up a table. */
  const taken = $derived(`${view.seed} ${view.changes}`)
  const names = $derived.by(() => (void taken, untrack(() => view.tasks.map(({ name }) => name))))

  const read = $derived(readTyped(names, typed))
  const matches = $derived(read.matches)
  const ticket = $derived(
    ticketOf({
      reference: [read.reference, reference.trim()].filter(Boolean).join(' '),
      note: note.trim(),
      urgent
    })
  )

  function showTicket(shown: Ticket): void {
    ;({ reference = '', note = '', urgent = false } = shown)
  }

  $effect(() => field.focus())

  async function onsubmit(event: Event): Promise<void> {
    event.preventDefault()
    const [name, given] = [tidyName(typed), size ?? undefined]
    if (name === '') return
    const [task = -1, ...others] = matches
    if (others.length > 0) {
      const choices = listed(matches.map((at) => names[at]))
      return app.notices.problem(
        new Refusal(`${quoted(name)} is the start of ${choices}. Type more of it.`)
      )
    }
    const sent = ticket
    // Cleared at once, so that the next task can be typed while this one is being stored.
    ;[typed, size] = ['', null]
    // Leaving the field is what closes its list of suggestions.
    field.blur()
    field.focus()
    if (task < 0) return void (oneOff = name)
    showTicket({})
    if ((await dispatch.send([{ kind: 'arrive', task, size: given, ...sent }])) || typed) return
    typed = names[task]
    showTicket(sent)
  }

  /** After a click elsewhere on the screen, the next task can still simply be typed. */
  function onkeydown({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): void {
    const isText = /^\S$/u.test(key) && !ctrlKey && !metaKey && !altKey
    if (
      isText &&
      !isTyping() &&
      !isDialogOpen() &&
      !document.activeElement?.closest('select, [role=menu]')
    )
      field.focus()
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? ''
    if (!text.trim().includes('\n')) return
    event.preventDefault()
    list = text
  }
</script>

<svelte:window {onkeydown} />

<form class="stack" data-pane {onsubmit}>
  <div class="row first">
    <input
      bind:this={field}
      class="grow"
      data-home
      aria-label="Next task"
      placeholder="Next task, then Enter"
      list="tasks"
      maxlength={LIMITS.nameLength}
      bind:value={typed}
      {onpaste}
    />
    <datalist id="tasks">
      {#each names as name (name)}<option value={name}></option>{/each}
    </datalist>
    {#if view.takesSizes}
      <NumberField
        required={matches.length === 1 && view.tasks[matches[0]].needsSize}
        aria-label="Size"
        placeholder="Size"
        max={LIMITS.amount}
        bind:value={size}
      />
    {/if}
    <input
      class="reference"
      aria-label="Reference"
      placeholder="Reference"
      maxlength={TICKET_LIMITS.reference}
      bind:value={reference}
    />
    <button class="primary">Hand out</button>
  </div>
  <div class="row">
    <input
      class="grow"
      aria-label="Note"
      placeholder="Note"
      maxlength={TICKET_LIMITS.note}
      bind:value={note}
    />
    <label class="row"><input type="checkbox" bind:checked={urgent} />Urgent</label>
    <button type="button" onclick={() => (oneOff = typed)}>One-off…</button>
    <button type="button" onclick={() => (list = '')}>List…</button>
  </div>
</form>

{#if oneOff !== null}<OneOff
    {dispatch}
    {view}
    name={oneOff}
    {ticket}
    onsent={() => showTicket({})}
    onclose={() => (oneOff = null)}
  />{/if}
{#if list !== null}<PasteArrivals
    {app}
    {dispatch}
    {view}
    text={list}
    onclose={() => (list = null)}
  />{/if}

<style>
  form {
    gap: var(--s2);
  }

  .reference {
    width: 150px;
  }

  .first :global(input),
  .first button {
    height: 38px;
  }

  .first :global(input) {
    font-size: var(--large);
  }
</style>
