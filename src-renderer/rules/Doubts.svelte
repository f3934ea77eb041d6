<script lang="ts">
  import type { Doubt } from '@shared/rules/kind'
  import type { Snippet } from 'svelte'
  import Icon from '../parts/Icon.svelte'

  const { doubts, children }: { doubts: Doubt[]; children?: Snippet } = $props()

  const MOST_SHOWN = 3
  const texts = $derived([...new Set(doubts.map(({ text }) => text))])
</script>

{#if texts.length > 0}
  <p>
    <span><Icon name="warning" size={14} /></span>
    {texts.slice(0, MOST_SHOWN).join(' ')}
    {#if texts.length > MOST_SHOWN}And {texts.length - MOST_SHOWN} more.{/if}
    {@render children?.()}
  </p>
{/if}

<style>
  p {
    color: var(--warn);
  }

  span {
    vertical-align: -2px;
  }
</style>
