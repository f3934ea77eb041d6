<script lang="ts">
  import { isDialogOpen } from '../keyboard/focus'
  import Icon from '../parts/Icon.svelte'
  import type { Notices } from './notices.svelte'

  const { notices }: { notices: Notices } = $props()

  /** Into the top layer, so that it is seen over an open dialog too. */
  function raise(bar: HTMLElement): () => void {
    void notices.current
    bar.showPopover()
    return () => bar.hidePopover()
  }

  function onkeydowncapture(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !notices.current) return
    notices.dismiss()
    if (!isDialogOpen()) event.preventDefault()
  }
</script>

<svelte:window {onkeydowncapture} />

{#if notices.current}
  {@const { kind, text, action } = notices.current}
  <div class="notice card row {kind}" role="alert" popover="manual" data-pane {@attach raise}>
    <span class="sign"><Icon name={kind === 'done' ? 'tick' : 'warning'} /></span>
    <p class="grow">{text}</p>
    {#if action}<button onclick={() => notices.act()}>{action.label}</button>{/if}
    <button class="plain" aria-label="Dismiss" onclick={() => notices.dismiss()}>
      <Icon name="close" />
    </button>
  </div>
{/if}

<style>
  .notice {
    position: fixed;
    inset: auto 0 var(--s6);
    color: inherit;
    width: fit-content;
    max-width: min(720px, 90vw);
    margin: auto;
    padding: var(--s2) var(--s2) var(--s2) var(--s4);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }

  .sign {
    display: flex;
    color: var(--accent);
  }

  .problem {
    border-color: var(--danger);
  }

  .problem .sign {
    color: var(--danger);
  }
</style>
