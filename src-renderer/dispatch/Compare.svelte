<script lang="ts">
  import { POLICY_WORDS, type Comparison, type Policy } from '@shared/dispatch/dispatch'
  import { amountOf } from '@shared/model/details'
  import type { Table } from '@shared/model/table'
  import type { ChartConfiguration } from 'chart.js'
  import type { AppState } from '../app/app-state.svelte'
  import { formatAmount } from '../app/format'
  import { answerTo } from '../parts/answer.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import Chart from './Chart.svelte'

  const {
    app,
    table,
    current,
    onclose
  }: { app: AppState; table: Table; current: Policy; onclose: () => void } = $props()

  const results = answerTo(() => app.main.ask('comparePolicies'))
  const hasWeights = $derived(
    table.workers.some((worker) => amountOf(worker, 'weight') !== undefined)
  )
  const rounded = (mean: number): string => formatAmount(Math.round(mean * 10) / 10)

  const bars = (
    all: Comparison[],
    colour: (token: string) => string
  ): ChartConfiguration<'bar'> => ({
    type: 'bar',
    data: {
      labels: all.map(({ policy }) => POLICY_WORDS[policy].name),
      datasets: [{ data: all.map(({ served }) => served.mean), backgroundColor: colour('accent') }]
    },
    options: {
      indexAxis: 'y',
      plugins: { legend: { display: false } },
      scales: { x: { title: { display: true, text: 'Tasks served, on average' } } }
    }
  })
</script>

<Dialog title="How each method would have handled this shift’s tasks" width={680} {onclose}>
  {#if results.value}
    {@const all = results.value}
    <Chart
      label="Tasks served by each method"
      height={170}
      configure={(colour) => bars(all, colour)}
    />
    <table>
      <thead>
        <tr class="quiet">
          <td>Method</td><td>Served</td><td>Range</td><td>
            Total {table.settings.goal}
          </td>{#if hasWeights}<td>Weight</td>{/if}<td>Tries</td>
        </tr>
      </thead>
      <tbody>
        {#each all as { policy, served, total, weight, trials } (policy)}
          <tr>
            <td>{POLICY_WORDS[policy].name}{policy === current ? ' (in use)' : ''}</td>
            <td>{rounded(served.mean)}</td>
            <td>{trials > 1 ? `${rounded(served.least)} to ${rounded(served.most)}` : ''}</td>
            <td>{rounded(total)}</td>
            {#if hasWeights}<td>{rounded(weight)}</td>{/if}
            <td>{trials > 1 ? trials : ''}</td>
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="quiet">
      Your overrides are left out, and a waiting task goes to the first person who comes free.
      Methods that draw lots are tried many times. Sharing out hours goes by budgets, not
      capacities.
    </p>
  {:else}
    <p class="quiet">{results.failure ?? 'Replaying…'}</p>
  {/if}
</Dialog>

<style>
  td {
    padding: 2px var(--s2);
  }

  td + td {
    text-align: end;
  }
</style>
