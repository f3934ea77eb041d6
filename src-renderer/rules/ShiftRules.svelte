<!-- On Today. A long list starts folded, to leave the room to the plan. -->
<script lang="ts">
  import type { TableState } from '../app/table-state.svelte'
  import Tick from '../parts/Tick.svelte'
  import RuleCost from './RuleCost.svelte'
  import { ALWAYS_SHOWN, notable, rulesSummary, shiftRules } from './shift-rules'

  const { open }: { open: TableState } = $props()

  let isUnfolded = $state(false)
  /** It stays in a folded list, so that its tick keeps the focus. */
  let lastTurned = $state<number>()

  const failure = $derived(open.outcome.state === 'failed' ? open.outcome.message : '')
  const rules = $derived(shiftRules(open.table, open.view, failure))
  const folds = $derived(rules.length > ALWAYS_SHOWN)
  const shown = $derived(folds && !isUnfolded ? notable(rules, lastTurned) : rules)

  function turn(rule: number, isOn: boolean): Promise<boolean> {
    lastTurned = rule
    return open.editShift({ kind: 'rule', rule, isOn })
  }
</script>

{#if rules.length > 0}
  <section aria-label="Rules of this shift">
    {#if folds}
      <p>
        {rulesSummary(rules)}.
        <button class="link" aria-expanded={isUnfolded} onclick={() => (isUnfolded = !isUnfolded)}>
          {isUnfolded ? 'Show fewer' : 'Show all, with what they cost'}
        </button>
      </p>
    {/if}
    {#if shown.length > 0}
      <ul class:folded={!isUnfolded}>
        {#each shown as { rule, sentence, isOn, isIdle } (rule.id)}
          <li>
            <label>
              <Tick checked={isOn} onchange={(isOn) => turn(rule.id, isOn)} />
              <span class:quiet={!isOn}>{sentence}</span>
            </label>
            {#if isIdle}
              <span class="off">no effect on this shift</span>
            {:else if isOn}
              <RuleCost {open} id={rule.id} />
            {:else}
              <span class="off">off for this shift</span>
            {/if}
          </li>
        {/each}
      </ul>
    {/if}
  </section>
{/if}

<style>
  ul {
    max-height: 26vh;
    overflow: auto;
    overflow-wrap: anywhere;
  }

  .folded {
    max-height: 17vh;
  }

  li {
    padding: 2px 0 2px 24px;
  }

  label {
    margin-right: var(--s1);
  }

  label :global(input) {
    margin: 0 4px 0 -21px;
    vertical-align: -2px;
  }

  .off {
    font-weight: 600;
  }
</style>
