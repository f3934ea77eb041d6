<!-- Like the To line of a mail: type a few letters, and Enter takes the name. -->
<script lang="ts">
  import { counted, listed, nameKey, quoted } from '@shared/base/names'
  import Icon from '../parts/Icon.svelte'
  import { suggestions, toggled, withPasted } from './pick-names'

  interface Props {
    label: string
    names: string[]
    chosen: string[]
    onchange: (chosen: string[]) => void
  }

  const { label, names, chosen, onchange }: Props = $props()
  const id = $props.id()

  const MOST_SHOWN = 300
  let input: HTMLInputElement
  let typed = $state('')
  let isOpen = $state(false)
  let active = $state(0)
  let unknown = $state.raw<string[]>([])

  const found = $derived(suggestions(names, typed))
  const shown = $derived(found.slice(0, MOST_SHOWN))
  const known = $derived(new Set(names.map(nameKey)))
  const picked = $derived(new Set(chosen.map(nameKey)))

  // A name that was typed and not taken must not be dropped unseen.
  $effect(() =>
    input.setCustomValidity(typed.trim() && 'Pick a name from the list, or clear this.')
  )
  $effect(() => {
    if (isOpen) document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' })
  })

  /** The list stays open for someone who is going through it. */
  function pick(name: string): void {
    onchange(toggled(chosen, name))
    if (typed !== '') [typed, isOpen, active] = ['', false, 0]
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key } = event
    if (event.isComposing || event.ctrlKey || event.metaKey) return
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      if (isOpen && shown.length > 0)
        active = (active + (key === 'ArrowDown' ? 1 : shown.length - 1)) % shown.length
      isOpen = true
    } else if (key === 'Enter' && isOpen) {
      if (active < shown.length) pick(shown[active])
    } else if (key === 'Escape' && isOpen) [typed, isOpen, active] = ['', false, 0]
    else if (key === 'Backspace' && typed === '' && !event.repeat) onchange(chosen.slice(0, -1))
    else return
    event.preventDefault()
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? ''
    if (!/[\n\t]/.test(text)) return
    event.preventDefault()
    const pasted = withPasted(names, chosen, text)
    unknown = pasted.unknown
    onchange(pasted.chosen)
  }
</script>

<div class="picker grow" style:anchor-name="--{id}">
  <div class="box">
    {#each chosen as name (name)}
      {@const isGone = !known.has(nameKey(name))}
      <button
        type="button"
        tabindex="-1"
        class:gone={isGone}
        aria-label="Take out {name}"
        onclick={() => (onchange(toggled(chosen, name)), input.focus())}
      >
        <span class="clip">{name}{isGone ? ' (not in the table)' : ''}</span>
        <Icon name="close" size={12} />
      </button>
    {/each}
    <input
      bind:this={input}
      bind:value={typed}
      role="combobox"
      aria-label={label}
      aria-autocomplete="list"
      aria-expanded={isOpen}
      aria-controls={id}
      aria-activedescendant={isOpen && active < shown.length ? `${id}-${active}` : undefined}
      placeholder="Type a name"
      spellcheck="false"
      oninput={() => ([isOpen, active, unknown] = [true, 0, []])}
      onclick={() => (isOpen = !isOpen)}
      onblur={() => (isOpen = false)}
      {onkeydown}
      {onpaste}
    />
  </div>
  {#if unknown.length > 0}
    <p class="warn" role="alert">Not in the table, so left out: {listed(unknown.map(quoted))}.</p>
  {/if}
  {#if isOpen}
    <ul
      {id}
      class="card"
      role="listbox"
      tabindex="-1"
      aria-label={label}
      aria-multiselectable="true"
      style:position-anchor="--{id}"
      onmousedown={(event) => event.preventDefault()}
    >
      {#each shown as name, at (name)}
        {@const isPicked = picked.has(nameKey(name))}
        <!-- svelte-ignore a11y_click_events_have_key_events (the keys are the field's) -->
        <li
          id="{id}-{at}"
          class="row"
          class:active={at === active}
          role="option"
          aria-selected={isPicked}
          onclick={() => ((active = at), pick(name))}
        >
          <span class="tick">
            {#if isPicked}<Icon name="tick" />{/if}
          </span>
          <span class="clip">{name}</span>
        </li>
      {:else}
        <li class="quiet" role="presentation">No name in the table has that.</li>
      {/each}
      {#if found.length > shown.length}
        <li class="quiet" role="presentation">
          Type to find among {counted(found.length - shown.length, 'more name')}.
        </li>
      {/if}
    </ul>
  {/if}
</div>

<style>
  .box {
    display: flex;
    flex-wrap: wrap;
    gap: 2px var(--s1);
    max-height: 112px;
    padding: 2px;
    overflow: auto;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
  }

  .box:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }

  input {
    flex: 1 1 100px;
    height: 24px;
    border: 0;
    outline: 0;
  }

  button {
    max-width: 100%;
    height: 24px;
    padding: 0 var(--s2);
    border-color: transparent;
    background: var(--accent-tint);
    font-weight: 400;
  }

  .gone {
    background: var(--warn-tint);
  }

  ul {
    position: fixed;
    z-index: 1;
    position-area: bottom center;
    position-try-fallbacks: flip-block;
    width: anchor-size(width);
    max-height: 216px;
    margin: var(--s1) 0;
    padding: var(--s1);
    overflow: auto;
    box-shadow: var(--shadow);
  }

  li {
    padding: var(--s1) var(--s2);
    border-radius: var(--radius);
    cursor: default;
  }

  li[role='option']:hover {
    background: var(--hover);
  }

  .active {
    background: var(--accent-tint);
    box-shadow: inset 0 0 0 1px var(--accent);
  }

  .tick {
    display: flex;
    flex: none;
    width: 16px;
  }
</style>
