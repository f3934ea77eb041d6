<script lang="ts">
  import { formatTime } from '@shared/base/locale'
  import { messageOf } from '@shared/base/refusal'
  import type { BackupReason } from '@shared/ipc/backups'
  import type { AppState } from '../app/app-state.svelte'
  import { arrowKeys } from '../keyboard/arrows'
  import Callout from '../parts/Callout.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import { answerTo } from '../parts/answer.svelte'

  const { app, onclose }: { app: AppState; onclose: () => void } = $props()

  const REASONS: Record<BackupReason, string> = {
    daily: 'Daily',
    upgrade: 'Before an update',
    restore: 'Before a restore'
  }

  const backups = answerTo(() => app.main.ask('listBackups'))
  let isBusy = $state(false)
  let failure = $state<string | null>(null)

  async function attempt(work: () => Promise<void>): Promise<void> {
    if (isBusy) return
    isBusy = true
    failure = null
    await work().catch((error) => (failure = messageOf(error)))
    isBusy = false
  }

  function restore(file: string | null): Promise<void> {
    return attempt(() => app.main.ask('restoreBackup', { file }))
  }

  async function save(): Promise<void> {
    const name = await app.main.ask('saveBackup')
    if (name === null) return
    app.saved(name)
    onclose()
  }
</script>

<Dialog title="Backups" width={540} {onclose}>
  {#if app.loss}
    {@const { setAside, offer } = app.loss}
    <Callout>
      <p>
        {setAside
          ? `Your data was damaged, so it has been set aside in ${setAside}.`
          : 'There are no tables here.'}
      </p>
      {#if offer}
        <p>The newest good backup is from <b>{formatTime(offer.at)}</b>.</p>
        <div>
          <button type="button" class="primary" onclick={() => restore(offer.file)}>
            Restore that backup
          </button>
        </div>
      {:else}
        <p>
          There is no good backup here. Restore one from a file, or import an exported workbook.
        </p>
      {/if}
    </Callout>
  {/if}
  <p class="quiet">
    A backup holds all tables and their history. Restoring one replaces them, and can be undone. To
    move to another computer, back up to a file here and restore it there.
  </p>
  <div class="row">
    <button type="button" onclick={() => attempt(save)}>Back up to a file…</button>
    <button type="button" onclick={() => restore(null)}>Restore from a file…</button>
    {#if isBusy}<span class="quiet">Working…</span>{/if}
  </div>
  {#if failure ?? backups.failure}
    <div role="alert"><Callout>{failure ?? backups.failure}</Callout></div>
  {/if}
  <ul aria-label="Automatic backups" {@attach arrowKeys}>
    {#each backups.value ?? [] as { file, at, reason } (file)}
      <li class="row">
        <span>{formatTime(at)}</span>
        <span class="quiet grow">{REASONS[reason]}</span>
        <button type="button" class="link" onclick={() => restore(file)}>Restore</button>
      </li>
    {:else}
      <li class="quiet">A backup is made here on each day that you use Shiftproof.</li>
    {/each}
  </ul>
</Dialog>

<style>
  ul {
    max-height: 220px;
    overflow-y: auto;
  }

  li {
    padding: var(--s2) var(--s1);
    border-top: 1px solid var(--line);
  }
</style>
