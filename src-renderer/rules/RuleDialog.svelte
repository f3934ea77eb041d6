<!-- One rule, as a sentence with fields. -->
<script lang="ts">
  import { doubtsAbout } from '@shared/problem/rules/mentions'
  import { kindOf, ruleSentence } from '@shared/problem/rules/rule'
  import type { Group, Rule } from '@shared/problem/rules/schema'
  import { asOnShift } from '@shared/shift/as-on-shift'
  import type { TableState } from '../app/table-state.svelte'
  import Callout from '../parts/Callout.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import NumberField from '../parts/NumberField.svelte'
  import ChoiceField from './ChoiceField.svelte'
  import Doubts from './Doubts.svelte'
  import GroupField from './GroupField.svelte'
  import { draftOf, newDraft, readDraft } from './draft'
  import type { Form, Value } from './form'

  interface Props {
    open: TableState
    form: Form
    /** The rule to change. Without one, it adds one. */
    rule?: Rule
    onclose: () => void
  }

  const { open, form, rule, onclose }: Props = $props()

  const table = $derived(asOnShift(open.table, open.view))
  // svelte-ignore state_referenced_locally (the fields start from the rule, and are then the user's)
  let draft = $state.raw(rule ? draftOf(form, rule) : newDraft(form, table))
  let wasTried = $state(false)
  const read = $derived(readDraft(form, draft, rule?.id))
  const hint = $derived(form.hint?.(draft))

  const set = (field: string, value: Value): unknown => (draft = { ...draft, [field]: value })

  async function onsubmit(): Promise<boolean> {
    wasTried = true
    return read.rule ? open.edit({ kind: 'rule', rule: read.rule }) : false
  }
</script>

<Dialog title={form.title} width={720} action={rule ? 'Apply' : 'Add rule'} {onsubmit} {onclose}>
  <div class="lines">
    {#each form.lines as line (line.field)}
      {@const { field } = line}
      <span class="before">{line.before}</span>
      <div>
        {#if line.type === 'group'}
          <GroupField
            {line}
            {table}
            group={draft[field] as Group | undefined}
            tasks={draft.tasks as Group | undefined}
            onchange={(group) => set(field, group)}
          />
        {:else if line.type === 'number'}
          <NumberField
            whole={!line.hasDecimals}
            aria-label={line.label}
            placeholder={line.empty}
            min={line.min}
            max={line.max}
            bind:value={
              () => (draft[field] as number | undefined) ?? null,
              (value) => set(field, value ?? undefined)
            }
          />
        {:else}
          <ChoiceField
            {line}
            {table}
            value={draft[field]}
            onchange={(value) => set(field, value)}
          />
        {/if}
        {line.after}
      </div>
    {/each}
  </div>
  {#if hint}<p class="quiet">{hint}</p>{/if}
  <div class="stack" aria-live="polite">
    {#if read.rule}
      <p class="sentence">{ruleSentence(read.rule, table)}</p>
      {#if kindOf(read.rule).barriers}<Doubts {open} doubts={doubtsAbout(read.rule, table)} />{/if}
    {:else if wasTried}
      <Callout>{read.problem}</Callout>
    {:else}
      <p class="sentence quiet">For example: {form.example}</p>
    {/if}
  </div>
</Dialog>

<style>
  .lines {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    gap: var(--s3) var(--s2);
  }

  .before {
    line-height: var(--control);
    text-align: end;
  }

  .sentence {
    padding: var(--s2) var(--s3);
    border-radius: var(--radius);
    background: var(--sunken);
    overflow-wrap: anywhere;
  }
</style>
