<script lang="ts">
  import { AWAY_REMARKS, rangeText } from '@shared/words/rota'
  import { AppState } from '../../app/app-state.svelte'
  import { TableState } from '../../app/table-state.svelte'
  import { answerTo } from '../../parts/answer.svelte'
  import AwayDialog from '../../rota/changes/AwayDialog.svelte'
  import SwapDialog from '../../rota/changes/SwapDialog.svelte'

  const { app, open, id }: { app: AppState; open: TableState; id: number } = $props()

  let dialog = $state<'swap' | 'away' | null>(null)

  const day = $derived({ from: open.view.shift.date, to: open.view.shift.date })
  const coming = answerTo(() =>
    app.main.ask('absences', { worker: id, from: open.view.shift.date })
  )
  const onclose = (): null => (dialog = null)
</script>

{#each coming.value ?? [] as { away, ...range } (range.from)}
  <p class="row">
    <span class="grow">{AWAY_REMARKS[away]}: {rangeText(range)}</span>
    <button
      class="link"
      onclick={() =>
        open.request('editRota', { edit: { kind: 'away', worker: id, ...range, away: null } })}
    >
      Take back
    </button>
  </p>
{/each}
<div class="row">
  <button onclick={() => (dialog = 'away')}>Leave or sick…</button>
  {#if open.view.hasRota}<button onclick={() => (dialog = 'swap')}>Swap…</button>{/if}
</div>
{#if dialog === 'away'}
  <AwayDialog {app} {open} start={{ worker: id, ...day }} {onclose} />
{:else if dialog === 'swap'}
  <SwapDialog {app} {open} start={{ workers: [id, id], ...day }} {onclose} />
{/if}
