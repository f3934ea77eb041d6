<!-- Tasks with no places have no card. This line is the way to reopen one. -->
<script lang="ts">
  import { placesOverShift } from '@shared/problem/periods'
  import type { Table } from '@shared/table/table'
  import { matches } from '../../app/names'
  import Capped from '../../parts/Capped.svelte'

  interface Props {
    table: Table
    query: string
    ontask: (id: number) => void
  }

  const { table, query, ontask }: Props = $props()

  const places = $derived(placesOverShift(table))
  const closed = $derived(
    table.tasks.filter(({ name }, at) => places[at] === 0 && matches(name, query))
  )
</script>

{#if closed.length > 0}
  <ul class="row" aria-label="Closed tasks">
    <li class="quiet" aria-hidden="true">Closed:</li>
    <Capped items={closed} first={6}>
      {#snippet item({ id, name })}
        <li>
          <button class="link" aria-label="Reopen {name}" title="Reopen" onclick={() => ontask(id)}>
            <span class="clip">{name}</span>
          </button>
        </li>
      {/snippet}
    </Capped>
  </ul>
{/if}

<style>
  ul {
    flex-wrap: wrap;
    gap: 0 var(--s3);
    padding: 2px 0;
  }

  li,
  button {
    max-width: 100%;
  }
</style>
