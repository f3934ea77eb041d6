<!-- In place of what a screen has nothing of yet. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    title: string
    /** The way on. */
    action?: { label: string; run(): unknown }
    children: Snippet
  }

  const { title, action, children }: Props = $props()
</script>

<div class="stack" data-pane>
  <h2>{title}</h2>
  <p class="quiet">{@render children()}</p>
  {#if action}<button class="primary" onclick={action.run}>{action.label}</button>{/if}
</div>

<style>
  div {
    align-items: center;
    max-width: 520px;
    margin: auto;
    padding: var(--s6) 0;
    text-align: center;
    overflow-wrap: anywhere;
  }

  button {
    margin-top: var(--s2);
  }
</style>
