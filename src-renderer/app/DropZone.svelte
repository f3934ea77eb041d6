<script lang="ts">
  import { isDialogOpen } from '../keyboard/focus'

  const { ondrop }: { ondrop: (file: File) => void } = $props()

  let dragging = $state(false)

  function over(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    dragging = !isDialogOpen()
  }

  function drop(event: DragEvent): void {
    const file = event.dataTransfer?.files[0]
    dragging = false
    if (!file) return
    event.preventDefault()
    // An open dialog takes the file itself, if it has a use for one.
    if (!isDialogOpen()) ondrop(file)
  }
</script>

<svelte:window
  ondragover={over}
  ondrop={drop}
  ondragleave={(event) => (dragging &&= event.relatedTarget !== null)}
/>

{#if dragging}
  <div>Drop the spreadsheet to import it</div>
{/if}

<style>
  div {
    position: fixed;
    inset: var(--s3);
    z-index: 20;
    display: grid;
    place-content: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: var(--accent-tint);
    font-size: var(--title);
    opacity: 0.94;
    pointer-events: none;
  }
</style>
