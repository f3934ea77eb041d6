<script lang="ts">
  import Icon from '../parts/Icon.svelte'
  import type { Notices } from './notices.svelte'

  const { notices }: { notices: Notices } = $props()

  function act(run: () => void): void {
    notices.dismiss()
    run()
  }
</script>

{#if notices.current}
  {@const { kind, text, action } = notices.current}
  <div class="notice card row {kind}" role="alert">
    <span class="sign"><Icon name={kind === 'done' ? 'tick' : 'warning'} /></span>
    <p class="grow">{text}</p>
    {#if action}<button onclick={() => act(action.run)}>{action.label}</button>{/if}
    <button class="plain" aria-label="Dismiss" onclick={() => notices.dismiss()}>
      <Icon name="close" />
    </button>
  </div>
{/if}

<style>
  .notice {
    position: fixed;
    inset: auto 0 var(--s6);
    z-index: 10;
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
