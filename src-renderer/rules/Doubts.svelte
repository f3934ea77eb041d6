<script lang="ts">
  import type { RuleDoubt } from '@shared/problem/rules/doubt'
  import { asOnShift, severalEach } from '@shared/shift/as-on-shift'
  import { doubtSentence } from '@shared/words/doubts'
  import type { TableState } from '../app/table-state.svelte'
  import Icon from '../parts/Icon.svelte'

  interface Props {
    open: TableState
    doubts: RuleDoubt[]
  }

  const { open, doubts }: Props = $props()

  const MOST_SHOWN = 3
  const texts = $derived([...new Set(doubts.map(doubtSentence))])

  /** The button goes with its doubt, so the focus moves to the rule first. */
  function raiseCapacities({ currentTarget }: Event): void {
    const around = (currentTarget as Element).closest('li, form')
    around?.querySelector<HTMLElement>('input, select, :scope > button')?.focus()
    void open.edit(severalEach(open.table, asOnShift(open.table, open.view)))
  }
</script>

{#if texts.length > 0}
  <p class="warn">
    <span><Icon name="warning" size={14} /></span>
    {texts.slice(0, MOST_SHOWN).join(' ')}
    {#if texts.length > MOST_SHOWN}And {texts.length - MOST_SHOWN} more.{/if}
    {#if doubts.some(({ kind }) => kind === 'one-task-each')}
      <button type="button" class="link" onclick={raiseCapacities}>
        Let everyone take several tasks
      </button>
    {/if}
  </p>
{/if}

<style>
  span {
    vertical-align: -2px;
  }
</style>
