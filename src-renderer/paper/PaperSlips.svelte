<!-- A slip for each person, to be cut apart along the dashed lines. -->
<script lang="ts">
  import type { Solved } from '../app/table-state.svelte'
  import { workloadsOf } from '../today/loads/workloads'
  import { slipsOf } from './slips'

  const { solved }: { solved: Solved } = $props()

  const { table, plan } = $derived(solved)
  const workloads = $derived(workloadsOf(table, plan.assignments))
  const slips = $derived(workloads ? slipsOf(table, workloads) : [])
</script>

<article aria-label="Slips">
  {#each slips as { name, total, part, parts, lines }, at (at)}
    <section aria-label={name}>
      <div class="row">
        <h2 class="grow">{name}</h2>
        {#if parts > 1}<span>Slip {part} of {parts}</span>{/if}
      </div>
      <p class="quiet">{table.name} · {table.occasion}</p>
      <ul>
        {#each lines as line, at (at)}
          <li>
            <span class="box"></span>
            {#if line.when}<span class="when">{line.when}</span>{/if}
            <div class="grow">
              <strong>{line.name}</strong>
              {line.about}
              {#if line.notes}<p>{line.notes}</p>{/if}
            </div>
            <span>{line.size}</span>
          </li>
        {/each}
      </ul>
      <p class="total">{part < parts ? `Continued on slip ${part + 1}` : total}</p>
    </section>
  {/each}
</article>

<style>
  article {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(82mm, 1fr));
    padding: 0 1px 1px 0;
    font-size: var(--small);
    line-height: 1.25;
  }

  /* Neighbours share a line. No height is fixed, so that nothing can be cut off. */
  section {
    margin: 0 -1px -1px 0;
    padding: 3.5mm 4mm;
    border: 1px dashed var(--quiet);
    break-inside: avoid;
    overflow-wrap: anywhere;
  }

  ul {
    margin: var(--s1) 0;
    border-top: 1px solid;
  }

  li {
    display: flex;
    gap: 6px;
    padding: 3px 0;
    border-bottom: 1px solid var(--line-strong);
    break-inside: avoid;
  }

  .box {
    flex: none;
    width: 14px;
    height: 14px;
    border: 1px solid;
  }

  .when {
    max-width: 35%;
  }

  strong {
    margin-right: var(--s1);
  }

  .total {
    font-weight: 600;
    text-align: end;
  }
</style>
