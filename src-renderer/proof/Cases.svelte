<!-- A proof by cases. -->
<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import { evenRuleOf } from '@shared/problem/rules/even'
  import type { CaseProof } from '@shared/proof/proof'
  import { isProvenBest, type Checked } from '@shared/shift/plan'
  import type { Table } from '@shared/table/table'
  import { roundingNote } from '@shared/words/rounding'
  import { amountsIn } from '../app/format'
  import Callout from '../parts/Callout.svelte'
  import RulesMet from './RulesMet.svelte'
  import { aimWords } from './case-words'

  const { table, plan }: { table: Table; plan: Checked<CaseProof> } = $props()

  const aims = $derived(aimWords(table, plan, amountsIn(table)))
  const { open, status } = $derived(plan.proven)
  const even = $derived(evenRuleOf(table))
  const rounding = $derived(roundingNote(table, plan, amountsIn(table)))
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section class="card stack" tabindex="0" data-pane aria-label="The argument">
  <h2>
    {!isProvenBest(plan.proven)
      ? 'What is proven, and what is not'
      : status === 'optimal'
        ? 'Why no plan is better'
        : 'Why no plan fills every place'}
  </h2>
  <p class="quiet">
    A checker that is separate from the solver has confirmed all of this from your table, in exact
    arithmetic. {rounding}
  </p>

  {#if status === 'optimal'}
    <h3>The plan is valid</h3>
    <p>
      {table.day?.periods ? 'In every period, everyone' : 'Everyone'} can do their tasks, nobody is over
      their capacity, and no task has more people than places. Nobody who is out has a task, and every
      pin and bar holds. {#if table.day?.over}The periods that are over stay as they were.{/if}
    </p>
  {:else}
    <p>What follows is about the fullest plan that was found.</p>
  {/if}
  <RulesMet {table} />

  {#if even}
    <h3>What “evenly” means</h3>
    <p>
      The heaviest load is made as light as it can be, and then the lightest as heavy as it can be.
      Both come before the total.
      {#if even.share}Loads are scaled to a full share: a half-timer’s 100 counts as 200.{/if}
    </p>
  {/if}

  {#each aims as { claim, standing, isOpen }, at (at)}
    <h3>{claim}</h3>
    {#if isOpen}<Callout>{standing}</Callout>{:else}<p>{standing}</p>{/if}
  {/each}

  {#if open}
    <h3>What remains open</h3>
    <p>
      The search has neither found a better plan nor ruled one out.
      {#if open.aim !== 'total'}Until that is settled, nothing is proven about the total.{/if}
      {#if status === 'optimal'}This plan is valid all the same, and can be published.{/if}
    </p>
  {/if}

  <details>
    <summary>How the cases work</summary>
    <div class="stack">
      <p>
        A split divides plans in two, for example those that have a person on a task and those that
        do not, so every plan falls into one case. In each case the proof puts prices on capacities,
        places and rules. Added up, they show that a plan beyond the bound would need more than
        there is. The proof file has every split and price.
      </p>
      {#if aims.some(({ hasBundles }) => hasBundles)}
        <p>
          Some cases put a price on each task, and let each person pick the best bundle of tasks
          that fits their limit, area and times. Even with everyone’s best pick, no plan gets beyond
          the bound. The checker works out every pick again for itself.
        </p>
      {/if}
      <table>
        <thead>
          <tr><th>Aim</th><th>Cases</th><th>Most splits to a case</th><th>Prices</th></tr>
        </thead>
        <tbody>
          {#each aims as { name, cases, depth, prices }, at (at)}
            <tr>
              <td>{name}</td>
              {#each [cases, depth, prices] as count, column (column)}
                <td>{formatNumber(count)}</td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  </details>
</section>

<style>
  section {
    min-height: 0;
    padding: var(--s4);
    overflow: auto;
  }

  section > :global(*) {
    flex: none;
    max-width: 720px;
  }

  h3,
  details,
  details > div {
    margin-top: var(--s2);
  }

  th,
  td {
    padding: 3px var(--s3);
    text-align: end;
  }

  th:first-child,
  td:first-child {
    text-align: start;
  }
</style>
