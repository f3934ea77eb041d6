<!-- The names that the table does not have in the same spelling, and its people whom the rota lacks. -->
<script lang="ts">
  import { listed, nameKey } from '@shared/base/names'
  import type { Choices } from '@shared/import/choices'
  import type { RotaPerson } from '@shared/import/rota-people'
  import type { ImportedRota } from '@shared/ipc/imports'
  import Callout from '../../parts/Callout.svelte'
  import Capped from '../../parts/Capped.svelte'
  import { doubleSentences } from './rota-words'

  const { rota, choose }: { rota: ImportedRota; choose: (choices: Choices) => void } = $props()

  /** By what the names alone say, so that a line stays where it is when it is answered. */
  const doubt = ({ candidates }: RotaPerson): number => (candidates.length === 1 ? 0 : 1)
  const unlike = $derived(
    rota.people
      .filter(({ isSame }) => !isSame)
      .sort((a, b) => doubt(b) - doubt(a) || b.candidates.length - a.candidates.length)
  )
  const same = $derived(new Set(rota.people.flatMap((one) => (one.isSame ? one.worker : []))))
  const lacking = $derived(
    rota.workers.flatMap(({ id, name }) =>
      rota.people.some(({ worker }) => worker === id) || rota.dropped.includes(id) ? [] : name
    )
  )

  function offeredFor({ candidates, worker }: RotaPerson): ImportedRota['workers'] {
    return rota.workers
      .filter(({ id }) => id === worker || !same.has(id))
      .sort((a, b) => Number(candidates.includes(b.id)) - Number(candidates.includes(a.id)))
  }
</script>

{#if unlike.length + lacking.length > 0}
  <section class="stack">
    <h2>Who is who</h2>
    <ul class="stack tight">
      <Capped
        items={unlike}
        first={Math.max(8, unlike.findLastIndex((one) => one.worker === 'open') + 1)}
      >
        {#snippet item(person)}
          <li class="row">
            <span class="grow">{person.written}</span>
            <select
              aria-label="Who {person.written} is"
              class:open={person.worker === 'open'}
              value={String(person.worker ?? '')}
              onchange={({ currentTarget: { value } }) =>
                choose({
                  people: [[nameKey(person.written), value === '' ? null : Number(value)]]
                })}
            >
              {#if person.worker === 'open'}<option value="open" disabled>Choose…</option>{/if}
              <option value="">Not in this table</option>
              {#each offeredFor(person) as { id, name } (id)}
                <option value={String(id)}>{name}</option>
              {/each}
            </select>
          </li>
        {/snippet}
      </Capped>
    </ul>
    {#each doubleSentences(rota) as sentence (sentence)}<Callout><p>{sentence}</p></Callout>{/each}
    {#if lacking.length > 0}
      <p class="quiet">
        Not in this file: {listed(lacking, 8)}. Unless an earlier file or their crew has them in,
        they are off.
      </p>
    {/if}
  </section>
{/if}

<style>
  select {
    flex: none;
    width: 200px;
  }

  .open {
    border-color: var(--accent);
    font-weight: 600;
  }
</style>
