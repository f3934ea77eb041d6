<script lang="ts">
  import Callout from '../../parts/Callout.svelte'
  import Capped from '../../parts/Capped.svelte'
  import Icon from '../../parts/Icon.svelte'
  import type { Outlook } from './outlook'

  /** `fine` is said where nothing speaks against the change. */
  const { outlook, fine }: { outlook: Outlook | null; fine: string } = $props()
</script>

<div class="stack" role="status">
  {#if outlook && 'refusal' in outlook}
    <Callout>{outlook.refusal}</Callout>
  {:else if outlook && outlook.breaches.length + outlook.short.length > 0}
    <Callout>
      <ul class="stack tight">
        <Capped items={[...outlook.breaches, ...outlook.short]} first={6}>
          {#snippet item(text)}<li>{text}</li>{/snippet}
        </Capped>
      </ul>
    </Callout>
  {:else if outlook}
    <p class="row"><Icon name="tick" />{fine}</p>
  {/if}
</div>
