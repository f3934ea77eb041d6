<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import type { DispatchView } from '@shared/dispatch/view'
  import Dialog from '../parts/Dialog.svelte'
  import type { DispatchState } from './dispatch-state.svelte'

  interface Props {
    dispatch: DispatchState
    view: DispatchView
    /** That of an open arrival. */
    line: DispatchView['log'][number]
    onclose: () => void
  }

  const { dispatch, view, line, onclose }: Props = $props()

  let worker = $state<number | null>(null)

  const others = $derived(
    [...line.able!].filter((at) => view.workers[at].isIn && view.workers[at].name !== line.worker)
  )
</script>

<Dialog
  title="Give {line.task} to someone else"
  action="Override"
  disabled={worker === null}
  onsubmit={() => dispatch.send([{ kind: 'override', arrival: line.arrival!, worker: worker! }])}
  {onclose}
>
  {#if others.length > 0}
    <select aria-label="Worker" bind:value={worker}>
      <option value={null} disabled>Choose who…</option>
      {#each others as at (at)}
        {@const { name, used, limit } = view.workers[at]}
        <option value={at}>{name} ({formatNumber(used)} of {formatNumber(limit)})</option>
      {/each}
    </select>
    <p class="quiet">The log keeps both decisions.</p>
  {:else}
    <p>Nobody else who is in can do it.</p>
  {/if}
</Dialog>
