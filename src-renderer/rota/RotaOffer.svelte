<!-- One line: the next thing that the rota needs before it can be checked. -->
<script lang="ts">
  import { idleSentence } from '@shared/words/rota'
  import { listed } from '@shared/base/names'
  import { STARTING_RULES, workKindOf } from '@shared/problem/rota/rule'
  import type { WorkRule } from '@shared/problem/rota/schema'
  import { uncheckedDoubts } from '@shared/shift/doubts/rota'
  import { findingSentence } from '@shared/words/doubts'
  import { AppState } from '../app/app-state.svelte'
  import { TableState } from '../app/table-state.svelte'
  import { RotaSheet } from './rota-sheet'

  interface Props {
    app: AppState
    open: TableState
    sheet: RotaSheet
    onfill: () => void
  }

  const { app, open, sheet, onfill }: Props = $props()

  const [doubt] = $derived(uncheckedDoubts(sheet.stretch))
  const untimed = $derived(sheet.types.flatMap(({ name, hours }) => (hours ? [] : name)))
  const asWorked = $derived(sheet.typesAsWorked)
  const starting = STARTING_RULES.map((rule) => workKindOf(rule).clause(rule))
  const setRules = (rules: WorkRule[]): unknown =>
    open.request('editRota', { edit: { kind: 'rules', rules } })
</script>

{#snippet opens(dialog: AppState['dialog'], label: string)}
  <button class="link" onclick={() => (app.dialog = dialog)}>{label}</button>
{/snippet}

{#if !open.view.hasRota}
  <p class="row" data-pane>
    There is no rota yet, so everyone counts as in on every shift. Type a shift’s code, or
    <button class="link" onclick={onfill}>Have it made…</button>
    {@render opens('pattern', 'Fill it from a pattern…')}
    <button class="link" onclick={() => app.pickFile(open.id)}>Import a rota…</button>
  </p>
{:else if asWorked}
  <p class="row" data-pane>
    {idleSentence(sheet.settings.types, asWorked)}
    <button
      class="link"
      onclick={() =>
        open.request('editRota', { edit: { kind: 'types', types: asWorked, renamed: [] } })}
    >
      We are closed then
    </button>
  </p>
{:else if doubt}
  <p class="row warn" data-pane>
    {findingSentence(doubt, open.table)}
    {#if doubt.kind === 'no-shift-hours'}{@render opens('shift-types', 'Set the hours…')}
    {:else}{@render opens('rota-rules', 'Change the rule…')}{/if}
  </p>
{:else if !sheet.settings.rules}
  <p class="row" data-pane>
    {#if untimed.length > 0}
      Hours and rest are counted once {listed(untimed)}
      {untimed.length > 1 ? 'have' : 'has'} hours.
      {@render opens('shift-types', 'Set the hours…')}
    {:else}
      <span class="clip">Check for {listed(starting)}?</span>
      <button class="link" onclick={() => setRules(STARTING_RULES)}>Check these</button>
      {@render opens('rota-rules', 'Change them…')}
    {/if}
    <button class="link" onclick={() => setRules([])}>No checks</button>
  </p>
{/if}
