<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import { counted } from '@shared/base/names'
  import { placeCount } from '@shared/problem/periods'
  import { hasPriorities } from '@shared/problem/problem'
  import { isProvenBest } from '@shared/shift/plan'
  import { amountWithUnit } from '@shared/words/amounts'
  import { roundingCostSentence, roundingNote } from '@shared/words/rounding'
  import { amountsIn } from '../app/format'
  import type { PricedSolved } from '../app/table-state.svelte'
  import Callout from '../parts/Callout.svelte'
  import RulesMet from './RulesMet.svelte'
  import { boundLines, cutLines, type SumLine } from './argument'

  const { solved }: { solved: PricedSolved } = $props()

  const { table, plan } = $derived(solved)
  const { filled, status, rounding } = $derived(plan.proven)
  const isBest = $derived(isProvenBest(plan.proven))
  const note = $derived(roundingNote(table, plan, amountsIn(table)))
  const isCost = $derived(table.settings.goal === 'cost')
  const isByPriority = $derived(hasPriorities(table.day) || table.settings.fill === 'worthwhile')
  const total = $derived(amountWithUnit(table, plan.proven.bound.sum))
  const base = $derived(plan.proof.cut ? 'the base amount' : 'zero')
</script>

{#snippet sum(lines: SumLine[], results: SumLine[])}
  <table>
    <tbody>
      {#each lines as [label, amount] (label)}<tr><td>{label}</td><td>{amount}</td></tr>{/each}
    </tbody>
    <tfoot>
      {#each results as [label, amount] (label)}<tr><td>{label}</td><td>{amount}</td></tr>{/each}
    </tfoot>
  </table>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section class="card stack" tabindex="0" data-pane aria-label="The argument">
  <h2>
    {status !== 'optimal'
      ? 'Why no plan fills every place'
      : isBest
        ? 'Why no plan is better'
        : 'What can be proven after rounding'}
  </h2>
  {#if !isBest}<Callout>{note}</Callout>{/if}
  <p class="quiet">
    A checker that is separate from the solver has confirmed all of this from your table, in exact
    arithmetic. {#if isBest}{note}
      {rounding && roundingCostSentence(rounding, amountsIn(table))}{/if}
  </p>

  {#if status === 'optimal'}
    <h3>The plan is valid</h3>
    <p>
      Everyone can do their tasks, nobody is over their capacity, and no task has more people than
      places. {#if table.day}Nobody who is out has a task, and every pin and bar holds.{/if}
    </p>
    <RulesMet {table} />
    {#if table.day?.rules}
      <p>
        {table.day.rules.length > 1 ? 'They cost' : 'It costs'} nothing today: the bounds below hold even
        for plans that ignore {table.day.rules.length > 1 ? 'them' : 'it'}.
      </p>
    {/if}
  {/if}

  {#if plan.proof.rank}
    <h3>
      No plan fills more {isByPriority ? 'by priority' : `than ${counted(filled, 'place')}`}{table
        .day?.keep
        ? `, or then keeps more than ${counted(plan.proven.kept, 'published place')}`
        : ''}
    </h3>
    <p>
      A second set of prices, the rank prices in the proof file, bounds that in the same way as the
      prices here bound the total. It also settles which pairs such a plan can use at all.
    </p>
  {:else if plan.proof.cut}
    <h3>No plan fills more than {counted(filled, 'place')}</h3>
    {#if filled === placeCount(table)}
      <p>That is every place there is.</p>
    {:else}
      <p>
        Some workers and tasks are marked ◆ in the lists. Any place that is filled falls under one
        of these lines:
      </p>
      {@render sum(cutLines(solved), [['The most that any plan can fill', formatNumber(filled)]])}
    {/if}
  {/if}

  {#if status === 'optimal'}
    <h3>
      {isBest ? 'No' : 'In the rounded table, no'}
      {plan.proof.rank ? 'such plan' : plan.proof.cut ? 'plan that fills as many' : 'plan'}
      {isCost ? 'costs less' : 'scores more'} than {total}
    </h3>
    <p>
      Each worker and task has a price, chosen so that one limit holds across {plan.proof.rank
        ? 'those pairs'
        : 'the table'}:
      {isCost
        ? `a pair never costs less than ${base} minus its two prices.`
        : `a pair never scores more than ${base} plus its two prices.`}
      Added up over any plan, that gives a bound:
    </p>
    {@render sum(boundLines(solved), [
      ['Bound on every plan', total],
      [
        `${isBest ? 'Total' : 'Rounded total'} of this plan${plan.proven.surcharges === '0' ? '' : ', with the amounts for fairness'}`,
        total
      ]
    ])}
  {/if}
</section>

<style>
  section {
    padding: var(--s4);
    overflow: auto;
  }

  h3 {
    margin-top: var(--s2);
  }

  p,
  table {
    max-width: 720px;
  }

  table {
    border-spacing: 0;
  }

  td {
    padding: 3px var(--s3);
  }

  td + td {
    text-align: end;
    white-space: nowrap;
  }

  tfoot {
    background: var(--accent-tint);
    font-weight: 600;
  }
</style>
