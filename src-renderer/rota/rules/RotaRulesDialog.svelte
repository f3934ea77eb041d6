<script lang="ts">
  import { untrack } from 'svelte'
  import { STARTING_RULES } from '@shared/problem/rota/rule'
  import type { FixedGroup } from '@shared/problem/rules/schema'
  import { isMarked } from '@shared/rota/site-rules'
  import { LEVEL_NAMES } from '@shared/words/site-rules'
  import { TableState } from '../../app/table-state.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import Icon from '../../parts/Icon.svelte'
  import MenuButton from '../../parts/MenuButton.svelte'
  import NumberField from '../../parts/NumberField.svelte'
  import type { MenuItem } from '../../parts/menu'
  import GroupField from '../../rules/GroupField.svelte'
  import type { GroupLine } from '../../rules/form'
  import {
    amountLimits,
    choicesOf,
    lineOf,
    NEW_RULES,
    newLine,
    partsOf,
    ruleOf,
    type Gap
  } from './rule-lines'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  const WHO: GroupLine = {
    type: 'group',
    field: 'who',
    label: 'For whom',
    before: '',
    all: 'everyone'
  }
  const GAP_LABELS: Record<Gap, string> = {
    ...{
      bound: 'At least or at most',
      amount: 'How many',
      run: 'On or off',
      of: 'Of what',
      per: 'In what time'
    },
    ...{
      works: 'Works or not',
      shift: 'Shift',
      first: 'First shift',
      then: 'Next shift',
      days: 'Days',
      detail: 'Detail'
    }
  }

  const { types, rules: stored } = untrack(() => open.view.rota.settings)
  const site = { table: untrack(() => open.table), shifts: types.map(({ name }) => name) }
  const lines = $state((stored ?? STARTING_RULES).map((rule) => lineOf(site, rule)))
  const rules = $derived(lines.map((line) => ruleOf($state.snapshot(line))))

  const additions = (): MenuItem[][] =>
    NEW_RULES.map((group) =>
      group.map(([label, line]) => ({ label, run: () => lines.push(newLine(site, line)) }))
    )
</script>

<Dialog
  title="Rules of the rota"
  width={1140}
  action="Apply"
  disabled={rules.includes(null)}
  onsubmit={() =>
    open.request('editRota', {
      edit: { kind: 'rules', rules: rules.flatMap((rule) => rule ?? []) }
    })}
  {onclose}
>
  <p class="quiet">
    Fill keeps every “must”, then fills the places, and then goes by the rest. A rule never stops
    you from typing. The first numbers are only a start: check your own law and contracts.
  </p>
  <ul class="stack">
    {#each lines as line, at (line)}
      {@const rule = rules[at]}
      <li class="row" aria-label="Rule {at + 1}">
        <select aria-label="How much it matters" bind:value={line.level}>
          {#each Object.entries(LEVEL_NAMES) as [level, name] (level)}<option value={level}>
              {name}
            </option>{/each}
        </select>
        <div class="sentence">
          <div class="row">
            {#each partsOf(line) as part, place (place)}
              {@const gap = part as Gap}
              {#if place % 2 === 0}
                {#if part}<span class="nowrap">{part}</span>{/if}
              {:else if gap === 'amount'}
                <NumberField
                  aria-label={GAP_LABELS[gap]}
                  style="width: 52px"
                  required
                  {...amountLimits(line)}
                  bind:value={line.amount}
                />
              {:else}
                <select aria-label={GAP_LABELS[gap]} bind:value={line[gap]}>
                  {#each choicesOf(site, line, gap) as [value, text] (value)}<option {value}>
                      {text}
                    </option>{/each}
                </select>
              {/if}
            {/each}
          </div>
          {#if line.kind === 'contract' && !line.detail}
            <small class="warn">
              On Table, give the people a detail with their hours a week first.
            </small>
          {:else if rule && !isMarked(rule)}
            <small class="quiet">For Fill. It is not marked when you type.</small>
          {/if}
        </div>
        <span class="nowrap">
          {line.kind === 'cover' ? 'of' : 'for'}{line.who ? ' people' : ''}
        </span>
        <div class="grow">
          <GroupField
            line={WHO}
            table={open.table}
            group={line.who}
            tasks={undefined}
            onchange={(who) => (line.who = who as FixedGroup)}
          />
        </div>
        <button
          type="button"
          class="plain"
          aria-label="Remove rule {at + 1}"
          onclick={() => lines.splice(at, 1)}
        >
          <Icon name="close" />
        </button>
      </li>
    {:else}
      <li>There are no rules.</li>
    {/each}
  </ul>
  <div class="row"><MenuButton items={additions}>Add a rule</MenuButton></div>
</Dialog>

<style>
  ul {
    max-height: calc(100vh - 280px);
    margin: -4px;
    padding: 4px;
    overflow-y: auto;
  }

  li.row {
    align-items: start;
  }

  li span {
    line-height: var(--control);
  }

  .sentence {
    flex: none;
    width: 540px;
  }

  .sentence .row {
    gap: 6px;
  }

  .sentence select {
    min-width: 0;
  }
</style>
