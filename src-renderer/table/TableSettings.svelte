<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import { tidyName } from '@shared/base/names'
  import { FILL_RULES, type FillRule, type Settings } from '@shared/problem/problem'
  import { FILL_RULE_NAMES } from '@shared/words/status'
  import type { TableState } from '../app/table-state.svelte'
  import GoalChoice from '../parts/GoalChoice.svelte'
  import Tick from '../parts/Tick.svelte'

  const { open }: { open: TableState } = $props()

  const table = $derived(open.table)
  const setRules = (settings: Partial<Settings>): Promise<boolean> =>
    open.edit({ kind: 'settings', settings })

  async function setText(field: 'name' | 'unit', input: HTMLInputElement): Promise<void> {
    await open.edit({ kind: 'settings', [field]: tidyName(input.value) })
    input.value = table[field]
  }

  async function setFill(select: HTMLSelectElement): Promise<void> {
    if (!(await setRules({ fill: select.value as FillRule }))) select.value = table.settings.fill
  }
</script>

<label class="row name">
  <span class="quiet">Name</span>
  <input
    class="grow"
    value={table.name}
    maxlength={LIMITS.nameLength}
    onchange={({ currentTarget }) => setText('name', currentTarget)}
  />
</label>
<GoalChoice value={table.settings.goal} onchange={(goal) => setRules({ goal })} />
<label class="row">
  <span class="quiet">Unit</span>
  <input
    class="unit"
    value={table.unit}
    maxlength="12"
    onchange={({ currentTarget }) => setText('unit', currentTarget)}
  />
</label>
<label class="row">
  <span class="quiet">Fill</span>
  <select value={table.settings.fill} onchange={({ currentTarget }) => setFill(currentTarget)}>
    {#each FILL_RULES as rule (rule)}<option value={rule}>{FILL_RULE_NAMES[rule]}</option>{/each}
  </select>
</label>
<label
  class="row tight"
  title="Someone with a capacity above 1 may take several places of the same task"
>
  <Tick checked={table.settings.repeats} onchange={(repeats) => setRules({ repeats })} />Allow
  repeats
</label>

<style>
  .name {
    flex: 1 1 170px;
    min-width: 0;
    max-width: 320px;
  }

  .unit {
    width: 56px;
  }
</style>
