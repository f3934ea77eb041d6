<!-- Loads alone, under a board that is not a line for each person. -->
<script lang="ts">
  import Name from '../../parts/Name.svelte'
  import LoadBar from './LoadBar.svelte'
  import LoadKey from './LoadKey.svelte'
  import type { Workloads } from './workloads'

  const { workloads }: { workloads: Workloads } = $props()
</script>

<section aria-label="Loads">
  <div class="row">
    <h3>Loads</h3>
    <LoadKey {workloads} />
  </div>
  <ul>
    {#each workloads.people as person (person.worker)}
      <li><Name name={person.name} /><LoadBar {person} {workloads} /></li>
    {/each}
  </ul>
</section>

<style>
  section {
    margin-bottom: var(--s1);
    break-inside: avoid;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(19em, 1fr));
    gap: var(--s1) var(--s5);
    margin-top: var(--s1);
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 2fr) 3fr;
  }
</style>
