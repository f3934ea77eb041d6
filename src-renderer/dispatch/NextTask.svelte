<script lang="ts">
  import type { DispatchView } from '@shared/dispatch/dispatch'
  import { LIMITS, tidyName } from '@shared/model/table'
  import { Refusal } from '@shared/refusal'
  import { listed, quoted } from '@shared/words/lists'
  import { untrack } from 'svelte'
  import type { AppState } from '../app/app-state.svelte'
  import { findByStart } from '../app/names'
  import { isDialogOpen, isTyping } from '../keyboard/focus'
  import NumberField from '../parts/NumberField.svelte'
  import type { DispatchState } from './dispatch-state.svelte'
  import OneOff from './OneOff.svelte'
  import PasteArrivals from './arrivals/PasteArrivals.svelte'

  const { app, dispatch, view }: { app: AppState; dispatch: DispatchState; view: DispatchView } =
    $props()

  let field: HTMLInputElement
  let typed = $state('')
  let size = $state<number | null>(null)
  let oneOff = $state<string | null>(null)
  let list = $state<string | null>(null)

  /** The tasks are those of the start, so they need drawing only once a run. */
  const seed = $derived(view.seed)
  const names = $derived.by(() => (void seed, untrack(() => view.tasks.map(({ name }) => name))))

  const matches = $derived(findByStart(names, typed))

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
    // Cleared at once, so that the next task can be typed while this one is being stored.
    ;[typed, size] = ['', null]
    // Leaving the field is what closes its list of suggestions.
    field.blur()
    field.focus()
    if (task < 0) oneOff = name
    else if (!(await dispatch.send([{ kind: 'arrive', task, size: given }]))) typed ||= name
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

<form class="row" data-pane {onsubmit}>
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
  <button class="primary">Hand out</button>
  <button type="button" onclick={() => (oneOff = typed)}>One-off…</button>
  <button type="button" onclick={() => (list = '')}>List…</button>
</form>

{#if oneOff !== null}<OneOff {dispatch} {view} name={oneOff} onclose={() => (oneOff = null)} />{/if}
{#if list !== null}<PasteArrivals
    {app}
    {dispatch}
    {view}
    text={list}
    onclose={() => (list = null)}
  />{/if}

<style>
  form :global(input),
  button {
    height: 38px;
  }

  form :global(input) {
    font-size: var(--large);
  }
</style>
