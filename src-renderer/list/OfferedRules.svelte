<script lang="ts">
  import type { Offer } from '@shared/list/offers'
  import { ruleSentence } from '@shared/problem/rules/rule'
  import type { Table } from '@shared/table/table'

  interface Props {
    offers: Offer[]
    table: Table
    /** By kind of rule, the ticks that the user has changed. */
    ticks: Record<string, boolean>
  }

  let { offers, table, ticks = $bindable() }: Props = $props()
</script>

{#if offers.length > 0}
  <div class="row ticks" role="group" aria-label="Rules to add to the table">
    <span class="quiet">Add rules:</span>
    {#each offers as { rule, isTicked } (rule.kind)}
      <label class="row">
        <input
          type="checkbox"
          checked={ticks[rule.kind] ?? isTicked}
          onchange={({ currentTarget }) =>
            (ticks = { ...ticks, [rule.kind]: currentTarget.checked })}
        />
        {ruleSentence(rule, table)}
      </label>
    {/each}
  </div>
{/if}
