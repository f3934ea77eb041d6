<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import { POLICY_WORDS } from '@shared/dispatch/policies'
  import type { DispatchView } from '@shared/dispatch/view'
  import type { ChartConfiguration } from 'chart.js'
  import Chart from './Chart.svelte'
  import Why from './Why.svelte'
  import type { DispatchState } from './dispatch-state.svelte'

  const { dispatch, view }: { dispatch: DispatchState; view: DispatchView } = $props()

  let asksWhy = $state(false)

  const chart = $derived(dispatch.chart)
  const counts = $derived(POLICY_WORDS[view.policy].counts)
  const hindsightName = $derived(chart?.hindsight.exact === false ? 'Upper limit' : 'Best possible')
  /** Hindsight follows a moment behind, and is named only once it has caught up. */
  const isCurrent = $derived(dispatch.charted === view.length)

  function configure(colour: (token: string) => string): ChartConfiguration<'line'> {
    const line = (field: 'value' | 'hindsight'): { x: number; y: number }[] =>
      (chart?.points ?? []).map((point) => ({ x: point.arrivals, y: point[field] }))
    const axis = {
      type: 'linear',
      min: 0,
      suggestedMax: 4,
      ticks: { precision: 0, maxTicksLimit: 6 }
    } as const
    return {
      type: 'line',
      data: {
        datasets: [
          { label: counts, data: line('value'), borderColor: colour('accent'), borderWidth: 2.5 },
          {
            label: hindsightName,
            data: line('hindsight'),
            borderColor: colour('quiet'),
            borderWidth: 1.5,
            borderDash: [5, 4]
          }
        ]
      },
      options: {
        elements: { point: { radius: 0 } },
        scales: {
          x: { ...axis, title: { display: true, text: 'Tasks that came in', padding: 0 } },
          y: axis
        },
        plugins: { legend: { align: 'end', labels: { boxHeight: 0 } } }
      }
    }
  }
</script>

<div class="row">
  <p class="grow">
    {counts}: <strong>{formatNumber(view.value)}</strong>
    {#if chart && isCurrent}
      · {chart.hindsight.exact
        ? 'best possible, had all tasks been known'
        : 'had all tasks been known, at most'}:
      <strong>{formatNumber(chart.hindsight.value)}</strong>
    {/if}
  </p>
  <button class="link" onclick={() => (asksWhy = true)}>Why?</button>
</div>
<Chart label="{counts} against the best possible, as tasks came in" height={140} {configure} />
{#if asksWhy}<Why {view} onclose={() => (asksWhy = false)} />{/if}
