<script lang="ts">
  import type { Snippet } from 'svelte'
  import Capped from '../parts/Capped.svelte'

  interface Props {
    lines: [what: string, how: string][]
    nothing: string
    children?: Snippet
  }

  const { lines, nothing, children }: Props = $props()
</script>

<section class="stack" aria-labelledby="changes">
  <h2 id="changes">What will change</h2>
  {#if lines.length === 0}
    <p class="quiet">{nothing}</p>
  {:else}
    <ul>
      <Capped items={lines} first={8}>
        {#snippet item([what, how])}
          <li><span>{what}</span> <strong>{how}</strong></li>
        {/snippet}
      </Capped>
    </ul>
  {/if}
  {@render children?.()}
</section>

<style>
  li {
    display: flex;
    justify-content: space-between;
    gap: var(--s4);
    padding: var(--s1) 0;
    border-bottom: 1px solid var(--line);
  }

  span {
    flex: none;
    max-width: 65%;
  }

  strong {
    text-align: end;
  }
</style>
