<!-- Tasks side by side, each area named once. -->
<script lang="ts">
  import { clockText } from '@shared/base/clock'
  import { formatNumber } from '@shared/base/locale'
  import { loadNumber, type Measure } from '@shared/words/loads'
  import Capped from '../../parts/Capped.svelte'
  import Icon from '../../parts/Icon.svelte'
  import Name from '../../parts/Name.svelte'
  import type { Mover } from './mover.svelte'
  import { jobText, type Job } from './workloads'

  const { jobs, measure, mover }: { jobs: Job[]; measure: Measure; mover?: Mover } = $props()

  const entries = $derived(
    jobs.map((job, at) => ({ job, area: job.area === jobs[at - 1]?.area ? '' : job.area }))
  )
</script>

{#snippet content({ span, name, count, load, isPinned }: Job)}
  {#if span}<span class="quiet">{clockText(span.from)}</span>{/if}
  <Name {name} />
  {#if count > 1}× {formatNumber(count)}{/if}
  {#if load !== null && !span && measure.load !== 'count'}
    <span class="quiet size">{loadNumber(load)}</span>
  {/if}
  {#if isPinned}<Icon name="pin" size={12} />{/if}
{/snippet}

<ul>
  <Capped items={entries} first={40}>
    {#snippet item({ job, area })}
      {@const text = jobText(job, measure)}
      <li>
        {#if area}<span class="area clip">{area}</span>{/if}
        {#if mover}
          <button
            class="chip"
            aria-label={text}
            title={text}
            data-job="{job.worker} {job.task}"
            {...mover.source(job)}
          >
            {@render content(job)}
          </button>
        {:else}
          <span class="chip" title={text}>{@render content(job)}</span>
        {/if}
      </li>
    {/snippet}
  </Capped>
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
    min-width: 0;
    font-size: var(--small);
  }

  li,
  .chip {
    display: flex;
    align-items: center;
    gap: var(--s1);
    min-width: 0;
  }

  .area {
    max-width: 12em;
    font-weight: 600;
  }

  li:not(:first-child) .area {
    margin-left: var(--s1);
  }

  .chip {
    flex: initial;
    height: 24px;
    padding: 0 6px;
    border: 1px solid var(--line-strong);
    border-radius: 4px;
    white-space: nowrap;
  }

  .size {
    padding-left: var(--s1);
    border-left: 1px solid var(--line-strong);
    line-height: 1.1;
  }

  button {
    cursor: grab;
  }
</style>
