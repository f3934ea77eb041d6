<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import { counted } from '@shared/base/names'
  import { placeCount } from '@shared/problem/periods'
  import { mayBeFuller } from '@shared/shift/plan'
  import { isCause } from '@shared/shift/shortfall'
  import { whyEmpty } from '@shared/words/reasons'
  import { roundingNote } from '@shared/words/rounding'
  import { otherEmptySentences, whereEmpty } from '@shared/words/shortfall'
  import type { AppState } from '../../app/app-state.svelte'
  import { amountsIn } from '../../app/format'
  import type { Solved, TableState } from '../../app/table-state.svelte'
  import Callout from '../../parts/Callout.svelte'
  import Capped from '../../parts/Capped.svelte'
  import CauseButtons from './CauseButtons.svelte'
  import RuleOffButton from './RuleOffButton.svelte'
  import ShortfallAdvice from './ShortfallAdvice.svelte'
  import { showCell } from './remove-cause'

  interface Props {
    solved: Solved
    most: number
    /** Where the plan can still be changed. It then comes with what would help. */
    editing?: { app: AppState; open: TableState }
  }

  const { solved, most, editing }: Props = $props()

  const { table, plan } = $derived(solved)
  const missing = $derived(placeCount(table) - plan.proven.filled)
  const people = $derived(table.workers.length - (table.day?.absent.length ?? 0))
  const rounding = $derived(roundingNote(table, plan, amountsIn(table)))
  const cause = $derived(plan.proven.rounding?.noticeable)
  /** Nobody should call someone in for a place that the search is about to fill. */
  const isTooEarly = $derived(editing?.open.isImproving && mayBeFuller(plan.proven))
</script>

{#if (missing > 0 || rounding) && !isTooEarly}
  <Callout>
    <ul aria-label="Why places stay empty">
      <Capped items={plan.shortfalls} first={most}>
        {#snippet item(shortfall)}<li>
            <b>{whereEmpty(table, shortfall)}</b>
            {#if editing}
              {@const causes = shortfall.remedies.filter(isCause)}
              {#if causes.length > 0}<CauseButtons {...editing} {causes} />{/if}
              <ShortfallAdvice {...editing} {shortfall} />
            {/if}
            <span class:why={editing}>
              {whyEmpty(table, plan, shortfall)}
              {#if editing}<RuleOffButton {...editing} {shortfall} />{/if}
            </span>
          </li>{/snippet}
      </Capped>
      {#each otherEmptySentences(table, plan) as sentence (sentence)}<li>{sentence}</li>{/each}
    </ul>
    {#if plan.shortfalls.length > 3}<p>
        In all, {formatNumber(missing)} of {counted(placeCount(table), 'place')} stay empty, with
        {counted(people, 'person')} in.
      </p>{/if}
    {#if rounding}<p>
        {rounding}
        {#if editing?.open.isCurrent && cause?.kind === 'cell'}<button
            class="link"
            onclick={() => showCell(editing.app, editing.open, cause)}
          >
            Go to the cell
          </button>{/if}
      </p>{/if}
  </Callout>
{/if}

<style>
  .why {
    display: block;
    color: var(--quiet);
  }

  li + li {
    margin-top: var(--s1);
  }
</style>
