<script lang="ts">
  import type { FixedGroup } from '@shared/problem/rules/schema'
  import type { RuleLine } from './rule-lines'
  import { untrack } from 'svelte'
  import { STARTING_RULES } from '@shared/problem/rota/rule'
  import { TableState } from '../../app/table-state.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import Icon from '../../parts/Icon.svelte'
  import NumberField from '../../parts/NumberField.svelte'
  import GroupField from '../../rules/GroupField.svelte'
  import type { GroupLine } from '../../rules/form'
  import { ruleLineOf, ruleOf, SENTENCES } from './rule-lines'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  const WHO: GroupLine = {
    type: 'group',
    field: 'who',
    label: 'For whom',
    before: '',
    all: 'everyone'
  }

  const lines = $state(
    untrack(() => open.view.rota.settings.rules ?? STARTING_RULES).map(ruleLineOf)
  )
  const rules = $derived(lines.flatMap((line) => ruleOf($state.snapshot(line)) ?? []))
</script>

<Dialog
  title="Working time"
  width={720}
  action="Apply"
  disabled={rules.length < lines.length}
  onsubmit={() => open.request('editRota', { edit: { kind: 'rules', rules } })}
  {onclose}
>
  <p class="quiet">
    A breach is marked in the rota and on Today, and never stops you. The first numbers are only a
    start: check your own law and contracts.
  </p>
  <ul class="stack">
    {#each lines as line, at (line)}
      {@const { before, after, max, whole } = SENTENCES[line.sentence]}
      <li class="row">
        <span class="nowrap">{before}</span>
        <NumberField
          aria-label="{before} … {after}"
          style="width: 56px"
          required
          min={1}
          {max}
          {whole}
          bind:value={line.amount}
        />
        <span class="nowrap">{after}, for</span>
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
          aria-label="Remove: {before} {line.amount} {after}"
          onclick={() => lines.splice(at, 1)}
        >
          <Icon name="close" />
        </button>
      </li>
    {:else}
      <li>Nothing is checked.</li>
    {/each}
  </ul>
  <div class="row">
    Add:
    {#each Object.entries(SENTENCES) as [sentence, { title, start }] (sentence)}
      <button
        type="button"
        onclick={() => lines.push({ sentence: sentence as RuleLine['sentence'], amount: start })}
      >
        {title}
      </button>
    {/each}
  </div>
</Dialog>

<style>
  li.row {
    align-items: start;
  }

  li span {
    line-height: var(--control);
  }
</style>
