<!-- The grid's one text field. It always has the focus, unseen until something is typed, which is
     what makes typing over a cell, input methods and the clipboard work. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import type { GridCursor } from './cursor.svelte'

  interface Props {
    grid: GridCursor
    box: { left: number; top: number; width: number; height: number }
    onkeydown: (event: KeyboardEvent) => void
  }

  const { grid, box, onkeydown }: Props = $props()

  let field: HTMLTextAreaElement

  const active = $derived(grid.selection.active)

  export function focus(): void {
    field.focus({ preventScroll: true })
    // A closing dialog gives the focus back without the caret, and typing would then go nowhere.
    if (!untrack(() => grid.draft)) field.select()
  }

  $effect(() => {
    if (grid.refusals > 0) field.select()
  })

  function oninput(): void {
    if (grid.draft) grid.draft.text = field.value
    else grid.startTyping(field.value)
    if (!grid.draft) field.value = ''
  }

  function oncopy(event: ClipboardEvent): void {
    if (grid.draft) return
    event.preventDefault()
    const text = grid.copy()
    if (text === null) return
    event.clipboardData?.setData('text/plain', text)
    if (event.type === 'cut') grid.clear()
  }

  function onpaste(event: ClipboardEvent): void {
    if (grid.draft) return
    event.preventDefault()
    grid.paste(event.clipboardData?.getData('text/plain') ?? '')
  }

  /** Going to another program keeps the draft, as in Excel. Going elsewhere in this one enters it. */
  function onblur(): void {
    if (document.hasFocus()) queueMicrotask(() => grid.commit())
  }
</script>

<textarea
  bind:this={field}
  class:editing={grid.draft}
  value={grid.draft?.text ?? ''}
  aria-label="{grid.describe(active)}: {grid.textAt(active) || 'empty'}"
  wrap="off"
  style:left="{box.left}px"
  style:top="{box.top}px"
  style:min-width="{box.width}px"
  style:height="{box.height}px"
  onkeydown={(event) => event.isComposing || onkeydown(event)}
  {oninput}
  {oncopy}
  oncut={oncopy}
  {onpaste}
  {onblur}></textarea>

<style>
  textarea {
    position: absolute;
    z-index: 4;
    max-width: 480px;
    padding: 2px 6px;
    border: 2px solid var(--accent);
    outline: none;
    background: var(--surface);
    color: inherit;
    font: inherit;
    field-sizing: content;
    overflow: hidden;
    resize: none;
  }

  textarea:not(.editing) {
    opacity: 0;
    pointer-events: none;
  }
</style>
