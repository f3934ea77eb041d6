<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import { goesBy, POLICY_WORDS, type Policy } from '@shared/dispatch/policies'
  import type { Comparison } from '@shared/dispatch/view'
  import { amountOf } from '@shared/problem/details'
  import type { Table } from '@shared/table/table'
  import type { ChartConfiguration } from 'chart.js'
  import type { AppState } from '../app/app-state.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import { answerTo } from '../parts/answer.svelte'
  import Chart from './Chart.svelte'
  import { countRange } from './count-range'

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
  const rounded = (mean: number): string => formatNumber(Math.round(mean * 10) / 10)

  /** Where all serve the same, as at most desks, the difference is in how they share. */
  function bars(all: Comparison[], colour: (token: string) => string): ChartConfiguration<'bar'> {
    const servesAlike = all.every(({ served }) => served.mean === all[0].served.mean)
    const data = all.map(({ served, each }): number | [number, number] =>
      servesAlike ? [each.least, each.most] : served.mean
    )
    const text = servesAlike
      ? 'Tasks each, from fewest to most: shorter is more even'
      : 'Tasks served, on average'
    return {
      type: 'bar',
      data: {
        labels: all.map(({ policy }) => POLICY_WORDS[policy].name),
        datasets: [{ data, backgroundColor: colour('accent'), minBarLength: servesAlike ? 4 : 0 }]
      },
      options: {
        indexAxis: 'y',
        plugins: { legend: { display: false } },
        scales: { x: { title: { display: true, text }, ticks: { precision: 0 } } }
      }
    }
  }
</script>

<Dialog title="How each method would have handled this shift’s tasks" width={760} {onclose}>
  {#if results.value}
    {@const all = results.value}
    <Chart
      label="The methods side by side, as in the table below"
      height={170}
      configure={(colour) => bars(all, colour)}
    />
    <table>
      <thead>
        <tr class="quiet">
          <td>Method</td><td>Served</td><td>Tasks each</td><td>People with none</td><td>
            Total {table.settings.goal}
          </td>{#if hasWeights}<td>Weight</td>{/if}
        </tr>
      </thead>
      <tbody>
        {#each all as { policy, served, each, total, weight } (policy)}
          <tr>
            <td>{POLICY_WORDS[policy].name}{policy === current ? ' (in use)' : ''}</td>
            <td>
              {rounded(served.mean)}{#if served.least < served.most}<span class="quiet">
                  &nbsp;({countRange(served.least, served.most)})
                </span>{/if}
            </td>
            <td>{countRange(each.least, each.most)}</td>
            <td>{rounded(each.none)}</td>
            <td>{rounded(total)}</td>
            {#if hasWeights}<td>{rounded(weight)}</td>{/if}
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="quiet">
      “Tasks each” runs from whoever got the fewest to whoever got the most: the closer, the more
      even. Methods that draw lots show the average of {formatNumber(
        Math.max(...all.map(({ trials }) => trials))
      )} tries. Your overrides are left out, and a waiting task goes to the first person who comes free.
      {#if all.some(({ policy }) => goesBy(policy, 'budget'))}Sharing out hours goes by budgets, not
        capacities.{/if}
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
