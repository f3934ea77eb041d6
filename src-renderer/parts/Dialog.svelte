<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    title: string
    /** The label of the button that submits. */
    action: string
    disabled?: boolean
    /** The dialog closes if this comes out true. */
    onsubmit: () => Promise<boolean>
    onclose: () => void
    children: Snippet
  }

  const { title, action, disabled, onsubmit, onclose, children }: Props = $props()

  let dialog: HTMLDialogElement

  async function submit(event: Event): Promise<void> {
    event.preventDefault()
    if (await onsubmit()) dialog?.close()
  }
</script>

<dialog
  bind:this={dialog}
  class="card"
  aria-label={title}
  {onclose}
  {@attach (element) => element.showModal()}
>
  <form class="stack" onsubmit={submit}>
    <h2>{title}</h2>
    {@render children()}
    <div class="row buttons">
      <button type="button" onclick={() => dialog.close()}>Cancel</button>
      <button class="primary" {disabled}>{action}</button>
    </div>
  </form>
</dialog>

<style>
  dialog {
    width: 460px;
    padding: var(--s4);
    box-shadow: var(--shadow);
    color: inherit;
    font-size: var(--normal);
    white-space: normal;
  }

  form {
    gap: var(--s3);
  }

  .buttons {
    justify-content: end;
  }
</style>
