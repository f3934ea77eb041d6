<!-- A line for each person, so that the bars can be compared, and one for what is left over. -->
<script lang="ts">
  import { arrowKeys } from '../../keyboard/arrows'
  import Capped from '../../parts/Capped.svelte'
  import Name from '../../parts/Name.svelte'
  import JobChips from './JobChips.svelte'
  import LoadBar from './LoadBar.svelte'
  import type { Mover } from './mover.svelte'
  import type { Workloads } from './workloads'

  const { workloads, mover }: { workloads: Workloads; mover?: Mover } = $props()

  const { people, leftOver, measure } = $derived(workloads)
</script>

<ul class="card" class:few={people.length <= 10} aria-label="Plan" {@attach arrowKeys}>
  {#if leftOver.length > 0}
    <li class="left" aria-label="Left over">
      <h3>Left over</h3>
      <JobChips jobs={leftOver} {measure} {mover} />
    </li>
  {/if}
  <Capped items={people} first={60}>
    {#snippet item(person)}
      <li
        aria-label={person.name}
        class:target={mover?.over === person.worker}
        {...mover?.target(person.worker)}
      >
        <h3><Name name={person.name} /></h3>
        <LoadBar {person} {workloads} />
        {#if person.jobs.length > 0}
          <JobChips jobs={person.jobs} {measure} {mover} />
        {:else}
          <span class="quiet">No task</span>
        {/if}
      </li>
    {/snippet}
  </Capped>
</ul>

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, min(11em, 18%)) min(14em, 22%) minmax(0, 1fr);
    align-items: center;
    gap: var(--s2);
    padding: var(--s1) var(--s3);
  }

  .few li {
    padding-block: var(--s2);
  }

  li:not(:first-child) {
    border-top: 1px solid var(--line);
  }

  .left h3 {
    grid-column: span 2;
    color: var(--warn);
  }

  .target {
    outline: 2px dashed var(--accent);
    outline-offset: -2px;
    background: var(--accent-tint);
  }
</style>
