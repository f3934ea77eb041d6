<!-- A load as a number and a bar. A triangle marks the fair share, and an upright line the limit. -->
<script lang="ts">
  import { loadWithUnit } from '@shared/words/loads'
  import { workloadText, type Workload, type Workloads } from './workloads'

  const { person, workloads }: { person: Workload; workloads: Workloads } = $props()

  const text = $derived(workloadText(person, workloads.measure))
  /** The same for all, so that the bars start in line. */
  const width = $derived(loadWithUnit(workloads.scale, workloads.measure).length)
  const along = (units: number): string => `${(100 * units) / workloads.scale}%`
</script>

<span class="load" role="img" aria-label={text} title={text}>
  <span class="total" style:min-width="{width}ch">
    {loadWithUnit(person.load, workloads.measure)}
  </span>
  <span class="track">
    <span class="bar" style:width={along(person.load)}></span>
    {#if person.fair !== null}<span class="fair" style:left={along(person.fair)}></span>{/if}
    {#if person.limit !== null}<span class="limit" style:left={along(person.limit)}></span>{/if}
  </span>
</span>

<style>
  .load {
    display: flex;
    align-items: center;
    gap: 6px;
    padding-right: 5px;
  }

  .total {
    font-weight: 600;
    text-align: end;
    white-space: nowrap;
  }

  .track {
    position: relative;
    flex: 1;
    height: 8px;
    background: var(--line);
    print-color-adjust: exact;
    forced-color-adjust: none;
  }

  .track > * {
    position: absolute;
  }

  .bar {
    height: 100%;
    background: var(--accent);
  }

  .fair {
    top: -6px;
    margin-left: -4px;
    border: 4px solid transparent;
    border-top: 6px solid var(--text);
  }

  .limit {
    inset-block: -3px;
    border-left: 2px solid var(--text);
  }
</style>
