<!-- For the wall: a line for each person, in the order of the alphabet, with their load and tasks. -->
<script lang="ts">
  import { spanText } from '@shared/base/clock'
  import { compareText, formatNumber } from '@shared/base/locale'
  import LoadBar from '../today/loads/LoadBar.svelte'
  import type { Job, Workloads } from '../today/loads/workloads'

  const { workloads }: { workloads: Workloads } = $props()

  const people = $derived(
    workloads.people
      .filter(({ jobs }) => jobs.length > 0)
      .sort((a, b) => compareText(a.name, b.name))
  )
</script>

{#snippet tasks(jobs: Job[])}
  <p>
    {#each jobs as { name, count, span, area }, at (at)}
      <span>
        {#if area && area !== jobs[at - 1]?.area}<strong>{area}:</strong>{/if}
        {#if span}<span class="quiet">{spanText(span)}</span>{/if}
        {name}{count > 1 ? ` × ${formatNumber(count)}` : ''}{at < jobs.length - 1 ? ',' : ''}
      </span>
    {/each}
  </p>
{/snippet}

<ul class:few={people.length <= 12}>
  {#each people as person (person.worker)}
    <li>
      <h3>{person.name}</h3>
      <LoadBar {person} {workloads} />
      {@render tasks(person.jobs)}
    </li>
  {/each}
  {#if workloads.leftOver.length > 0}
    <li>
      <h3 class="left">Left over</h3>
      {@render tasks(workloads.leftOver)}
    </li>
  {/if}
</ul>

<style>
  ul {
    margin: var(--s2) 0;
  }

  .few {
    font-size: var(--large);
  }

  li {
    display: grid;
    grid-template-columns: 16% 18% minmax(0, 1fr);
    align-items: center;
    gap: 1em;
    padding: 0.35em 0;
    border-top: 1px solid var(--line-strong);
    break-inside: avoid;
    overflow-wrap: anywhere;
  }

  h3 {
    font-size: inherit;
  }

  .left {
    grid-column: span 2;
  }

  p {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.6em;
  }
</style>
