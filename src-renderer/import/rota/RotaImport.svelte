<script lang="ts">
  import Capped from '../../parts/Capped.svelte'
  import { outdatedSentence } from '@shared/words/rota'
  import type { Choices } from '@shared/import/choices'
  import type { RotaImportView } from '@shared/ipc/imports'
  import type { TableSummary } from '@shared/ipc/tables'
  import Callout from '../../parts/Callout.svelte'
  import Questions from '../Questions.svelte'
  import ReadAs from '../ReadAs.svelte'
  import type { ImportState } from '../import-state.svelte'
  import RotaChanges from './RotaChanges.svelte'
  import RotaCodes from './RotaCodes.svelte'
  import RotaNames from './RotaNames.svelte'
  import RotaSample from './RotaSample.svelte'

  interface Props {
    view: RotaImportView
    importing: ImportState
    tables: TableSummary[]
  }

  const { view, importing, tables }: Props = $props()

  const choose = (choices: Choices): Promise<void> => importing.choose(choices)
  const kept = $derived(tables.filter(({ removed }) => !removed))
</script>

{#if view.rota}<RotaSample rota={view.rota} />{:else}<div></div>{/if}
<aside class="stack" data-pane>
  {#if view.rota}
    <Questions questions={view.rota.questions} {choose} />
    {#if view.rota.isUpdate || view.rota.clashes.length > 0}<RotaChanges
        rota={view.rota}
        {choose}
      />{/if}
    {#if view.rota.outdated.length > 0}
      <Callout>
        <ul>
          <Capped items={view.rota.outdated.map(outdatedSentence)} first={3}>
            {#snippet item(text)}<li>{text}</li>{/snippet}
          </Capped>
        </ul>
      </Callout>
    {/if}
    <RotaCodes rota={view.rota} {choose} />
    <RotaNames rota={view.rota} {choose} />
  {:else}
    <Callout><p>{view.refusal}</p></Callout>
  {/if}
  <section class="settings">
    <h2>How it is read</h2>
    <ReadAs kind="rota" {choose} />
    {#if view.sheets.length > 1}
      <label for="sheet">Sheet</label>
      <select
        id="sheet"
        value={view.choices.sheet ?? ''}
        onchange={({ currentTarget }) =>
          choose({ kind: 'rota', sheet: currentTarget.value || undefined })}
      >
        <option value="">All that have dates</option>
        {#each view.sheets as sheet (sheet)}<option value={sheet}>{sheet}</option>{/each}
      </select>
    {/if}
    {#if view.target !== null}
      <label for="target">For</label>
      <select
        id="target"
        value={view.target}
        onchange={({ currentTarget }) => importing.retarget(kept[currentTarget.selectedIndex].id)}
      >
        {#each kept as { id, name } (id)}<option value={id}>{name}</option>{/each}
      </select>
    {/if}
  </section>
</aside>
