<script lang="ts">
  import { listed } from '@shared/base/names'
  import type { Choices } from '@shared/import/choices'
  import type { RotaView } from '@shared/ipc/imports'
  import Changes from '../Changes.svelte'
  import { changeLine } from './rota-words'

  const { rota, choose }: { rota: RotaView; choose: (choices: Choices) => void } = $props()

  const names = $derived(new Map(rota.workers.map(({ id, name }) => [id, name])))
  const lines = $derived(rota.changes.map((one) => changeLine(one, names.get(one.worker)!)))
</script>

<Changes {lines} nothing="Nothing on the days that were imported before.">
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
