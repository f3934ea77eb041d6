<script lang="ts">
  import { duringText } from '@shared/problem/periods'
  import { pairsByPosition } from '@shared/shift/shift'
  import { expiredPair, onDate, ranOutSentence } from '@shared/table/expiry'
  import { pinsSentence } from '@shared/words/changes'
  import { amountsIn } from '../../app/format'
  import type { TableState } from '../../app/table-state.svelte'
  import Icon from '../../parts/Icon.svelte'
  import Name from '../../parts/Name.svelte'

  const { open }: { open: TableState } = $props()

  const table = $derived(onDate(open.listed, open.view.shift.date))
  /** A bar may be from a kind, which is no task of the plan. */
  const named = $derived({ ...table, tasks: [...open.table.tasks, ...table.tasks] })
  const solved = $derived(open.solved)
  const { pins, bars } = $derived(open.view.shift)
  const expired = $derived(
    pairsByPosition(table, pins).flatMap((pin) => expiredPair(table, pin) ?? [])
  )
  const chips = $derived(
    pairsByPosition(named, [
      ...pins.map((pair) => ({ ...pair, how: 'pinned to' })),
      ...bars.map((pair) => ({ ...pair, period: undefined, how: 'barred from' }))
    ])
  )
</script>

{#if chips.length > 0}
  <ul class="row wrap" aria-label="Pins and bars">
    {#each chips as { worker, task, period, how } (`${worker} ${task} ${period}`)}
      {@const [who, what] = [named.workers[worker], named.tasks[task]]}
      <li>
        <button
          title="Remove"
          onclick={() =>
            open.editShift({ kind: 'pair', worker: who.id, task: what.id, period, as: 'free' })}
        >
          <Name name={who.name} /> <span class="quiet">{how}</span>
          <Name name={what.name} />
          {#if period !== undefined}<span class="quiet period">
              {duringText(open.view, period)}
            </span>{/if}
          <Icon name="close" size={12} />
        </button>
      </li>
    {/each}
    {#each new Set(expired.map((pin) => ranOutSentence(table, pin))) as sentence (sentence)}
      <li>{sentence} That pin is ignored.</li>
    {/each}
    {#if solved?.pinning}
      <li class:stale={!open.isCurrent}>
        {pinsSentence(solved.table, solved.pinning.pinned, solved.pinning.free, amountsIn(table))}
      </li>
    {/if}
  </ul>
{/if}

<style>
  button {
    gap: var(--s1);
    max-width: 520px;
    height: 24px;
    padding: 0 var(--s2) 0 var(--s3);
    border-radius: 12px;
    font-weight: 400;
  }

  .period {
    flex: none;
    max-width: 180px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
