<!-- One line of the timeline: hours shaded, and tasks as blocks. -->
<script lang="ts">
  import type { Span } from '@shared/base/clock'
  import type { Measure } from '@shared/words/loads'
  import Icon from '../../parts/Icon.svelte'
  import JobChips from './JobChips.svelte'
  import type { Mover } from './mover.svelte'
  import { isTimed, lanesOf, placeOn, ticksOf } from './timeline'
  import { jobText, type Job } from './workloads'

  interface Props {
    axis: Span
    hours: Span[]
    jobs: Job[]
    /** By task, what a narrow block says. */
    labels: Map<number, string>
    measure: Measure
    mover?: Mover
    onpoint: (text: string) => void
  }

  const { axis, hours, jobs, labels, measure, mover, onpoint }: Props = $props()

  const timed = $derived(jobs.filter(isTimed))
  const untimed = $derived(jobs.filter((job) => !isTimed(job)))
  const lanes = $derived(lanesOf(timed))
  /** About what a letter of a name takes, as a share of the line. */
  const LETTER = 1 / 115
  const fits = (name: string, { from, to }: Span): boolean =>
    name.length * LETTER < (to - from) / (axis.to - axis.from)
</script>

<div>
  <div class="track" style:--lanes={Math.max(0, ...lanes) + 1}>
    {#each hours as part (part.from)}<span class="hours" style={placeOn(axis, part)}></span>{/each}
    {#each ticksOf(axis) as tick (tick)}
      <span class="tick" style={placeOn(axis, { from: tick, to: tick })}></span>
    {/each}
    {#each timed as job, at (at)}
      {@const text = jobText(job, measure)}
      <button
        class:left={job.worker === null}
        style="{placeOn(axis, job.span)}; --lane: {lanes[at]}"
        aria-label={text}
        title={text}
        data-job="{job.worker} {job.task}"
        onfocus={() => onpoint(text)}
        onpointerenter={() => onpoint(text)}
        {...mover?.source(job)}
      >
        {#if job.isPinned}<Icon name="pin" size={10} />{/if}
        <span class="clip">{fits(job.name, job.span) ? job.name : labels.get(job.task)}</span>
      </button>
    {/each}
  </div>
  {#if untimed.length > 0}<JobChips jobs={untimed} {measure} {mover} />{/if}
</div>

<style>
  .track {
    --lane-height: 22px;
    position: relative;
    height: calc(var(--lanes) * var(--lane-height));
  }

  .track > * {
    position: absolute;
  }

  .hours,
  .tick {
    height: 100%;
  }

  .hours {
    background: var(--selection);
  }

  .tick {
    border-left: 1px solid var(--line);
  }

  button {
    top: calc(var(--lane) * var(--lane-height) + 1px);
    gap: 1px;
    min-width: 6px;
    height: calc(var(--lane-height) - 2px);
    padding: 0;
    overflow: hidden;
    border-color: var(--accent);
    border-radius: 3px;
    background: var(--accent-tint);
    font-size: 11px;
    cursor: grab;
    scroll-margin-top: 56px;
  }

  button:focus-visible {
    z-index: 1;
  }

  .left {
    border: 1px dashed var(--warn);
    background: var(--warn-tint);
  }
</style>
