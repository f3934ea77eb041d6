<!-- What the import has understood, in a few words, so that a wrong reading is seen at a glance. -->
<script lang="ts">
  import { counted } from '@shared/base/names'
  import type { Choices } from '@shared/import/choices'
  import type { ImportView } from '@shared/ipc/imports'
  import Icon from '../parts/Icon.svelte'

  interface Props {
    view: Exclude<ImportView, { report: null }>
    choose: (choices: Choices) => void
  }

  const { view, choose }: Props = $props()

  const address = $derived(view.report.example?.address)

  /** More than fit on the line, which is cut off. */
  const SHOWN_NAMES = 40
</script>

{#snippet side(names: string[], noun: string)}
  <p class="clip side">
    <strong>{counted(names.length, noun)}:</strong>
    {names.slice(0, SHOWN_NAMES).join(', ')}
  </p>
{/snippet}

<section aria-label="What was understood" data-pane>
  <div class="sides" role="status">
    {@render side(view.workers, 'person')}
    {@render side(view.tasks, 'task')}
  </div>
  <button title="Swap the people and the tasks" onclick={() => choose(view.report.swap)}>
    <Icon name="swap" />Swap
  </button>
  {#if view.example}
    <p class="example">
      <span class="quiet">{address ? `Cell ${address} says` : 'For example'}</span>
      <span class="sentence">{view.example}</span>
    </p>
  {/if}
</section>

<style>
  section {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, max-content) auto minmax(400px, 1fr);
    align-items: center;
    gap: var(--s4);
    padding: var(--s2) var(--s4);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    font-size: var(--medium);
  }

  strong {
    display: inline-block;
    min-width: 5.5em;
  }

  .example {
    display: grid;
    padding-left: var(--s4);
    border-left: 1px solid var(--line);
    font-weight: 600;
  }

  .sentence {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    overflow: hidden;
  }

  .quiet {
    font-size: var(--small);
    font-weight: 400;
  }
</style>
