<!-- On every screen: that rows of the followed file are not being handed out. -->
<script lang="ts">
  import type { FollowStatus } from '@shared/dispatch/arrivals/follow'
  import type { AppState } from '../../app/app-state.svelte'
  import type { TableState } from '../../app/table-state.svelte'
  import Callout from '../../parts/Callout.svelte'
  import { heldText, stoppage } from './follow-words'

  const { app, open }: { app: AppState; open: TableState } = $props()

  const status = $derived(app.following)
  const isElsewhere = $derived(app.tab !== 'dispatch')
  const text = $derived(
    status &&
      (stoppage(status, open.id, Date.now()) ??
        (isElsewhere && status.heldCount > 0 ? `${heldText(status)}.` : null))
  )

  async function goThere({ tableId, shift, isPaused }: FollowStatus): Promise<void> {
    if (open.id !== tableId && !(await app.openTable(tableId))) return
    if (!isPaused || (await app.open?.goToShift(shift))) app.tab = 'dispatch'
  }
</script>

{#if status && text}
  <section aria-label="Trouble with the followed file" aria-live="polite" data-pane>
    <Callout>
      <div class="row">
        <p class="grow">{text}</p>
        {#if status.isPaused || isElsewhere}
          <button class="link" onclick={() => goThere(status)}>
            {status.isPaused ? 'Go to that shift' : 'Go to Dispatch'}
          </button>
        {/if}
        {#if status.isPaused}
          <button
            class="link"
            onclick={() => app.notices.attempt(() => app.main.ask('stopFollowing'))}
          >
            Stop following
          </button>
        {/if}
      </div>
    </Callout>
  </section>
{/if}

<style>
  section {
    padding: 0 var(--s4) var(--s2);
  }

  button {
    flex: none;
  }
</style>
