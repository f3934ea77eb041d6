<script lang="ts">
  import Choice from '../../parts/Choice.svelte'
  import { listed } from '@shared/base/names'
  import type { Choices } from '@shared/import/choices'
  import type { ImportedRota } from '@shared/ipc/imports'
  import Capped from '../../parts/Capped.svelte'
  import { clashLine } from './rota-words'
  import Changes from '../Changes.svelte'
  import { changeLine } from './rota-words'

  const { rota, choose }: { rota: ImportedRota; choose: (choices: Choices) => void } = $props()

  const names = $derived(new Map(rota.workers.map(({ id, name }) => [id, name])))
  const lines = $derived(rota.changes.map((one) => changeLine(one, names.get(one.worker)!)))
</script>

<Changes
  {lines}
  nothing={rota.clashes.length > 0
    ? 'Nothing but these days.'
    : 'Nothing on the days that the rota has already.'}
>
  {#if rota.clashes.length > 0}
    <p>The file differs from what was entered by hand:</p>
    <ul>
      <Capped items={rota.clashes} first={4}>
        {#snippet item(clash)}<li>{clashLine(clash, names.get(clash.worker)!)}</li>{/snippet}
      </Capped>
    </ul>
    <Choice
      label="Where they differ"
      options={[
        ['hand', 'Keep mine'],
        ['file', 'Use the file']
      ]}
      value={rota.replacesHand ? 'file' : 'hand'}
      onchange={(value) => choose({ replaceHand: value === 'file' })}
    />
  {/if}
  {#if rota.dropped.length > 0}
    <label class="row">
      <input
        type="checkbox"
        checked={rota.keepsDropped}
        onchange={({ currentTarget }) => choose({ keepOthers: currentTarget.checked })}
      />
      Keep the days of those who are not in this file: {listed(
        rota.dropped.map((id) => names.get(id)!)
      )}
    </label>
  {/if}
</Changes>
