<script lang="ts">
  import Callout from '../../parts/Callout.svelte'
  import Capped from '../../parts/Capped.svelte'
  import Icon from '../../parts/Icon.svelte'
  import type { Outlook } from './outlook'

  /** `fine` is said where nothing speaks against the change. */
  const { outlook, fine }: { outlook: Outlook | null; fine: string } = $props()

  const warnings = $derived(
    outlook && 'short' in outlook ? [...outlook.breaches, ...outlook.short, ...outlook.notes] : []
  )
</script>

<div class="stack" role="status">
  {#if outlook && 'refusal' in outlook}
    <Callout>{outlook.refusal}</Callout>
  {:else if warnings.length > 0}
    <Callout>
      <ul class="stack tight">
        <Capped items={warnings} first={6}>
          {#snippet item(text)}<li>{text}</li>{/snippet}
        </Capped>
      </ul>
    </Callout>
  {:else if outlook}
    <p class="row"><Icon name="tick" />{fine}</p>
  {/if}
</div>
