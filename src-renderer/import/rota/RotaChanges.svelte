<script lang="ts">
  import { listed } from '@shared/base/names'
  import type { Choices } from '@shared/import/choices'
  import type { ImportedRota } from '@shared/ipc/imports'
  import Capped from '../../parts/Capped.svelte'
  import { stayLine } from './rota-words'
  import Changes from '../Changes.svelte'
  import { changeLine } from './rota-words'

  const { rota, choose }: { rota: ImportedRota; choose: (choices: Choices) => void } = $props()

  const names = $derived(new Map(rota.workers.map(({ id, name }) => [id, name])))
  const lines = $derived(rota.changes.map((one) => changeLine(one, names.get(one.worker)!)))
</script>

<Changes {lines} nothing="Nothing on the days that the rota has already.">
  {#if rota.stays.length > 0}
    <p>These were changed by hand, and stay:</p>
    <ul>
      <Capped items={rota.stays} first={4}>
        {#snippet item(stay)}<li>{stayLine(stay, names.get(stay.worker)!)}</li>{/snippet}
      </Capped>
    </ul>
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
