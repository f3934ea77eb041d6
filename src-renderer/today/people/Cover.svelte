<script lang="ts">
  import { coverSentences } from '@shared/words/changes'
  import type { TableState } from '../../app/table-state.svelte'
  import { answerTo } from '../../parts/answer.svelte'

  const { open, worker }: { open: TableState; worker: number } = $props()

  const cover = answerTo((dropped) => open.whatIf({ kind: 'cover', worker }, dropped))
</script>

{#if cover.value && open.solved}
  <span class:warn={cover.value.emptied.length > 0}>
    {coverSentences(open.solved.table, worker, cover.value).join(' ')}
  </span>
{:else}
  <span class={cover.failure ? 'warn' : 'quiet'}>{cover.failure ?? open.unanswered}</span>
{/if}
