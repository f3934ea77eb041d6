<script lang="ts">
  import { clockText, type Span } from '@shared/base/clock'
  import { hoursOf } from '@shared/problem/rules/no-overlap'
  import type { Table } from '@shared/table/table'
  import { arrowKeys } from '../../keyboard/arrows'
  import Capped from '../../parts/Capped.svelte'
  import Name from '../../parts/Name.svelte'
  import LoadBar from './LoadBar.svelte'
  import TimelineTrack from './TimelineTrack.svelte'
  import type { Mover } from './mover.svelte'
  import { hoursOn, placeOn, shortNames, ticksOf, withHours } from './timeline'
  import type { Workloads } from './workloads'

  interface Props {
    table: Table
    workloads: Workloads
    axis: Span
    mover?: Mover
  }

  const { table, workloads, axis, mover }: Props = $props()

  const { people, leftOver, measure } = $derived(workloads)
  const hours = $derived(hoursOf(table))
  let pointed = $state('')
  const onpoint = (text: string): string => (pointed = text)
  const labels = $derived(
    shortNames([...workloads.people.flatMap(({ jobs }) => jobs), ...workloads.leftOver])
  )
</script>

<div class="card">
  <!-- Each block says all of this itself to a screen reader. -->
  <div class="head" aria-hidden="true">
    <p class="clip" class:quiet={!pointed}>
      {pointed || 'Shading shows when someone is in. Point at a task to read about it here.'}
    </p>
    <div class="line">
      <div class="axis quiet">
        {#each ticksOf(axis) as tick (tick)}
          <span style={placeOn(axis, { from: tick, to: tick })}>{clockText(tick)}</span>
        {/each}
      </div>
    </div>
  </div>
  <ul aria-label="Timeline" {@attach arrowKeys}>
    {#if leftOver.length > 0}
      <li class="line" aria-label="Left over">
        <h3 class="left">Left over</h3>
        <TimelineTrack {labels} {axis} hours={[]} jobs={leftOver} {measure} {mover} {onpoint} />
      </li>
    {/if}
    <Capped items={people} first={60}>
      {#snippet item(person)}
        {@const worker = table.workers[person.worker]}
        <li
          class="line"
          class:target={mover?.over === person.worker}
          aria-label={withHours(worker)}
          {...mover?.target(person.worker)}
        >
          <h3><Name name={person.name} /></h3>
          <LoadBar {person} {workloads} />
          <TimelineTrack
            {labels}
            {axis}
            hours={hoursOn(axis, hours[person.worker])}
            jobs={person.jobs}
            {measure}
            {mover}
            {onpoint}
          />
        </li>
      {/snippet}
    </Capped>
  </ul>
</div>

<style>
  .card {
    padding: 0 var(--s2) var(--s1);
    font-size: var(--small);
  }

  .head {
    position: sticky;
    top: 0;
    z-index: 2;
    padding-top: 2px;
    background: var(--surface);
  }

  .line {
    display: grid;
    grid-template-columns: 9.5em 8.5em minmax(0, 1fr);
    align-items: center;
    gap: var(--s1);
  }

  li {
    border-top: 1px solid var(--line);
  }

  h3 {
    font-size: inherit;
  }

  .axis {
    position: relative;
    grid-column: 3;
    height: 17px;
  }

  .axis span {
    position: absolute;
    border-left: 1px solid var(--line-strong);
    font-size: 11px;
    text-indent: 2px;
  }

  .left {
    grid-column: span 2;
    color: var(--warn);
  }

  .target {
    outline: 2px dashed var(--accent);
    background: var(--accent-tint);
  }
</style>
