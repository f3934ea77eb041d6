<!-- A line for each person, so that the bars can be compared, and one for what is left over. -->
<script lang="ts">
  import { arrowKeys } from '../../keyboard/arrows'
  import Capped from '../../parts/Capped.svelte'
  import JobChips from './JobChips.svelte'
  import LoadBar from './LoadBar.svelte'
  import type { Mover } from './mover.svelte'
  import type { Workloads } from './workloads'

  const { workloads, mover }: { workloads: Workloads; mover?: Mover } = $props()

  const { people, leftOver, measure } = $derived(workloads)
</script>

<ul
  class="card ruled"
  class:few={people.length <= 10}
  class:long={people.some(({ jobs }) => jobs.length > 8)}
  aria-label="Plan"
  {@attach arrowKeys}
>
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
        <h3>{person.name}</h3>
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
    grid-template-columns: min(13em, 20%) min(13em, 22%) minmax(0, 1fr);
    align-items: center;
    gap: var(--s2);
    padding: var(--s1) var(--s3);
  }

  .few li {
    padding-block: var(--s2);
  }

  h3 {
    line-height: 1.2;
    overflow-wrap: anywhere;
  }

  /* Long lists get the width: the bar goes under the name. */
  .long li {
    grid-template-columns: 12em minmax(0, 1fr);
    row-gap: 0;
  }

  .long h3 {
    align-self: end;
  }

  .long li > :global(.load) {
    grid-row: 2;
    align-self: start;
  }

  .long li > :global(:last-child) {
    grid-area: 1 / 2 / 3;
  }

  ul:not(.long) .left h3 {
    grid-column: span 2;
  }

  .left h3 {
    color: var(--warn);
  }

  .target {
    outline: 2px dashed var(--accent);
    outline-offset: -2px;
    background: var(--accent-tint);
  }
</style>
