<!-- The table's rules, and the ways to add one. -->
<script lang="ts">
  import { ruleSentence } from '@shared/problem/rules/rule'
  import type { Rule } from '@shared/problem/rules/schema'
  import { asOnShift } from '@shared/shift/as-on-shift'
  import type { TableRule } from '@shared/table/table'
  import { doubtsInTable, plainRule } from '@shared/table/table-rules'
  import { tick } from 'svelte'
  import type { TableState } from '../app/table-state.svelte'
  import { arrowKeys } from '../keyboard/arrows'
  import Dialog from '../parts/Dialog.svelte'
  import Icon from '../parts/Icon.svelte'
  import Doubts from './Doubts.svelte'
  import RuleDialog from './RuleDialog.svelte'
  import type { Form } from './form'
  import { formOf, TOPICS } from './forms'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  let editing = $state.raw<{ form: Form; rule?: Rule } | null>(null)
  /** Ctrl+Z does not reach past a dialog, so the last removal can be undone from here. */
  let removed = $state.raw<{ sentence: string; revision: number } | null>(null)
  let undoer = $state<HTMLElement>()
  let list = $state<HTMLElement>()

  const table = $derived(asOnShift(open.table, open.view))

  /** A table has one rule at most that shares the work evenly. */
  function write(form: Form): void {
    const only = form.kind === 'even' ? table.rules?.find(({ kind }) => kind === 'even') : undefined
    editing = { form, rule: only && plainRule(only) }
  }

  async function remove(rule: TableRule): Promise<void> {
    const sentence = ruleSentence(rule, table)
    if (!(await open.edit({ kind: 'removeRule', id: rule.id }))) return
    removed = { sentence, revision: open.state.revision }
    await tick()
    undoer?.focus()
  }

  async function undo(): Promise<void> {
    await open.travel('undo')
    await tick()
    list?.querySelector('button')?.focus()
  }
</script>

<div class="list" class:covered={editing}>
  <Dialog title="Rules" width={900} {onclose}>
    <p class="quiet">
      Every plan of this table keeps to its rules, even if a place then stays empty. On Today, you
      can switch one off for a shift.
    </p>
    {#if table.rules}
      <ul bind:this={list} class="rules" aria-label="Rules of the table" {@attach arrowKeys}>
        {#each table.rules as rule (rule.id)}
          {@const sentence = ruleSentence(rule, table)}
          <li class="row">
            <div class="grow">{sentence}<Doubts {open} doubts={doubtsInTable(rule, table)} /></div>
            <button
              type="button"
              aria-label="Change: {sentence}"
              onclick={() => (editing = { form: formOf(rule), rule: plainRule(rule) })}
            >
              Change
            </button>
            <button
              type="button"
              class="plain"
              title="Remove"
              aria-label="Remove: {sentence}"
              onclick={() => remove(rule)}
            >
              <Icon name="close" />
            </button>
          </li>
        {/each}
      </ul>
    {/if}
    {#if removed?.revision === open.state.revision}
      <p>
        Removed “{removed.sentence}”
        <button bind:this={undoer} type="button" class="link" onclick={undo}>Put it back</button>
      </p>
    {/if}
    <div class="stack" role="group" aria-label="Add a rule" {@attach arrowKeys}>
      {#each TOPICS as { title, forms } (title)}
        <h3>Add a rule: {title.toLowerCase()}</h3>
        <ul class="forms" aria-label={title}>
          {#each forms as form (form)}
            <li>
              <button type="button" onclick={() => write(form)}>
                {form.title}<span class="quiet">{form.example}</span>
              </button>
            </li>
          {/each}
        </ul>
      {/each}
    </div>
  </Dialog>
</div>
{#if editing}{#key editing}<RuleDialog
      {open}
      {...editing}
      onclose={() => (editing = null)}
    />{/key}{/if}

<style>
  .list {
    display: contents;
  }

  /* It stays open under a rule's dialog, so that the focus comes back to it. */
  .covered :global(dialog) {
    opacity: 0;
  }

  .rules {
    max-height: 30vh;
    overflow: auto;
    overflow-wrap: anywhere;
    border-top: 1px solid var(--line);
  }

  .rules li {
    padding: var(--s1) 3px var(--s1) 0;
    border-bottom: 1px solid var(--line);
  }

  .forms {
    display: grid;
    grid-template-columns: repeat(5, 1fr);
    gap: var(--s2);
  }

  .forms button {
    flex-direction: column;
    align-items: start;
    justify-content: start;
    gap: 0;
    width: 100%;
    height: 100%;
    padding: var(--s2) var(--s3);
    font-weight: 600;
    text-align: start;
    white-space: normal;
  }

  .forms span {
    font-size: var(--small);
    font-weight: 400;
  }
</style>
