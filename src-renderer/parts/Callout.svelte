<script lang="ts">
  import type { Snippet } from 'svelte'
  import Icon from './Icon.svelte'

  const { children }: { children: Snippet } = $props()
</script>

<div class="callout">
  <span><Icon name="warning" /></span>
  <div class="stack tight grow">{@render children()}</div>
</div>

<style>
  .callout {
    display: flex;
    gap: var(--s2);
    padding: var(--s2) var(--s3);
    border-radius: var(--radius);
    background: var(--warn-tint);
    overflow-wrap: anywhere;
  }

  @media print {
    .callout {
      border: 1px solid var(--warn);
    }
  }

  span {
    display: flex;
    padding-top: 1px;
    color: var(--warn);
  }
</style>
