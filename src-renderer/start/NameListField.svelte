<!-- A box for a list of names, which says what it has understood. -->
<script lang="ts">
  import { counted, listed } from '@shared/base/names'
  import type { NameList } from './name-list'

  interface Props {
    label: string
    noun: string
    examples: string[]
    text: string
    list: NameList
  }

  let { label, noun, examples, text = $bindable(), list }: Props = $props()

  const id = $props.id()
  const SHOWN = 4
</script>

<div class="stack grow">
  <label for="{id}-text">{label}</label>
  <textarea
    id="{id}-text"
    class="editing"
    rows="11"
    spellcheck="false"
    aria-describedby="{id}-read"
    placeholder={examples.join('\n')}
    bind:value={text}></textarea>
  <div id="{id}-read" class="read">
    {#if list.names.length > 0}
      <p class="quiet clip">
        <strong>{counted(list.names.length, noun)}:</strong>
        {list.names.slice(0, SHOWN).join(' · ')}{list.names.length > SHOWN ? ' · …' : ''}
      </p>
    {/if}
    {#if list.repeated.length > 0}
      <p class="warn breaks">
        Listed more than once, and taken once: {listed(list.repeated, SHOWN)}.
      </p>
    {/if}
  </div>
</div>

<style>
  label,
  .read {
    min-height: 2lh;
  }
</style>
