<script lang="ts">
  import { listed } from '@shared/base/names'
  import type { TableState } from '../../app/table-state.svelte'
  import Capped from '../../parts/Capped.svelte'
  import type { Card } from '../board/cards'
  import Cover from './Cover.svelte'

  /** `cards` are by worker. */
  const { open, cards }: { open: TableState; cards: Card[] } = $props()

  const positions = $derived(new Map(open.table.workers.map(({ id }, at) => [id, at])))
</script>

<ul class="card ruled" aria-label="Cover">
  <li class="quiet" aria-hidden="true">
    <span>If this person drops out</span><span>Their task</span><span>What happens</span>
  </li>
  <Capped items={cards.filter(({ id, used }) => used > 0 && positions.has(id))} first={40}>
    {#snippet item({ id, name, lines })}
      <li>
        <strong>{name}</strong>
        <span>{listed(lines.map((line) => line.name))}</span>
        <Cover {open} worker={positions.get(id)!} />
      </li>
    {/snippet}
  </Capped>
</ul>

<style>
  ul {
    padding: var(--s1) var(--s3);
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 0.8fr) minmax(0, 3fr);
    gap: var(--s3);
    padding: var(--s1) 0;
    overflow-wrap: anywhere;
  }
</style>
