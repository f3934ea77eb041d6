<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import { messageOf } from '@shared/base/refusal'
  import { MOST_MARKS } from '@shared/cells/marks'
  import { tick } from 'svelte'
  import type { TableState } from '../app/table-state.svelte'
  import Callout from '../parts/Callout.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import Icon from '../parts/Icon.svelte'
  import { linesOf, readLines, type MarkLine } from './marks-form'
  import { hasOnlyTicks } from './table-marks'

  const { open, onclose }: { open: TableState; onclose: () => void } = $props()

  const blank = (): MarkLine => ({ text: '', meaning: '', label: '' })
  // svelte-ignore state_referenced_locally (the lines start from the table, and are then the user's)
  const lines = $state(
    open.table.marks || hasOnlyTicks(open.table) ? linesOf(open.table) : [blank()]
  )
  const meanings = $derived(hasOnlyTicks(open.table) ? 'can or cannot' : 'a number, or cannot')
  let problem = $state('')
  let list: HTMLElement
  let adder: HTMLElement

  async function add(): Promise<void> {
    lines.push(blank())
    await tick()
    list.querySelector<HTMLElement>('li:last-child input')?.focus()
  }

  function remove(at: number): void {
    lines.splice(at, 1)
    adder.focus()
  }

  async function onsubmit(): Promise<boolean> {
    try {
      problem = ''
      return await open.edit({ kind: 'marks', marks: readLines(open.table, lines) })
    } catch (error) {
      problem = messageOf(error)
      return false
    }
  }
</script>

<Dialog title="Marks" width={600} action="Apply" {onsubmit} {onclose}>
  <p class="quiet">
    Marks are how this table writes its cells. Change one, and every cell that has it follows.
    Remove one, and its cells keep their meaning.
  </p>
  <div class="line quiet" aria-hidden="true">
    <span>Mark</span><span>Means</span><span>Description</span>
  </div>
  <ul bind:this={list}>
    {#each lines as line, at (line)}
      {@const name = line.text || 'the new mark'}
      <li class="line">
        <input aria-label="Mark {at + 1}" maxlength={LIMITS.nameLength} bind:value={line.text} />
        <input aria-label="Meaning of {name}" placeholder={meanings} bind:value={line.meaning} />
        <input
          aria-label="Description of {name}"
          maxlength={LIMITS.nameLength}
          bind:value={line.label}
        />
        <button type="button" class="plain" aria-label="Remove {name}" onclick={() => remove(at)}>
          <Icon name="close" />
        </button>
      </li>
    {/each}
  </ul>
  <div>
    <button bind:this={adder} type="button" disabled={lines.length >= MOST_MARKS} onclick={add}>
      <Icon name="plus" />Add a mark
    </button>
  </div>
  {#if problem}<div role="alert"><Callout>{problem}</Callout></div>{/if}
</Dialog>

<style>
  ul {
    max-height: 340px;
    margin-top: calc(-1 * var(--s3));
    overflow: auto;
  }

  .line {
    display: grid;
    grid-template-columns: 130px 160px 1fr 34px;
    gap: var(--s2);
    padding: 3px;
  }
</style>
