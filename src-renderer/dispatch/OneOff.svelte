<script lang="ts">
  import { LIMITS } from '@shared/base/limits'
  import { tidyName } from '@shared/base/names'
  import type { Ticket } from '@shared/dispatch/events'
  import { goesBy } from '@shared/dispatch/policies'
  import type { DispatchView } from '@shared/dispatch/view'
  import { arrowKeys } from '../keyboard/arrows'
  import Dialog from '../parts/Dialog.svelte'
  import Name from '../parts/Name.svelte'
  import NumberField from '../parts/NumberField.svelte'
  import type { DispatchState } from './dispatch-state.svelte'

  interface Props {
    dispatch: DispatchState
    view: DispatchView
    name: string
    ticket: Ticket
    onsent: () => void
    onclose: () => void
  }

  let { dispatch, view, name, ticket, onsent, onclose }: Props = $props()

  let able = $state<number[]>([])
  let size = $state<number | null>(null)

  async function send(): Promise<boolean> {
    const isSent = await dispatch.send([
      { kind: 'one-off', name: tidyName(name), able: [...able], size: size ?? undefined, ...ticket }
    ])
    if (isSent) onsent()
    return isSent
  }
</script>

<Dialog
  title="A task that is not in the table"
  action="Hand out"
  disabled={able.length === 0 || name.trim() === ''}
  onsubmit={send}
  {onclose}
>
  <div class="row">
    <input
      class="grow"
      aria-label="Name of the task"
      placeholder="Name"
      maxlength={LIMITS.nameLength}
      bind:value={name}
    />
    {#if goesBy(view.policy, 'size')}
      <NumberField
        aria-label="Size of the task"
        placeholder="Size"
        required
        max={LIMITS.amount}
        bind:value={size}
      />
    {/if}
  </div>
  <div class="row">
    <h3 class="grow">Who can do it?</h3>
    <button type="button" class="link" onclick={() => (able = [...view.workers.keys()])}>
      Everyone
    </button>
  </div>
  <ul {@attach arrowKeys}>
    {#each view.workers as worker, at (worker.id)}
      <li>
        <label class="row" class:quiet={!worker.isIn}>
          <input type="checkbox" value={at} bind:group={able} /><Name name={worker.name} />
        </label>
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    max-height: 280px;
    overflow: auto;
  }
</style>
