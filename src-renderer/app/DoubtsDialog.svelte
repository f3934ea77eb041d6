<!-- The shift's open doubts, each with its fix. Before publishing, it also asks. -->
<script lang="ts">
  import type { Rule } from '@shared/problem/rules/schema'
  import type { Fix } from '@shared/shift/doubts/doubt'
  import { findingSentence, fixLabel, thingsToCheck } from '@shared/words/doubts'
  import { tick } from 'svelte'
  import Capped from '../parts/Capped.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import { formOf } from '../rules/forms'
  import RuleDialog from '../rules/RuleDialog.svelte'
  import DateColumnDialog from '../table/DateColumnDialog.svelte'
  import PeriodsDialog from '../today/periods/PeriodsDialog.svelte'
  import type { AppState } from './app-state.svelte'
  import type { TableState } from './table-state.svelte'

  const { app, open, publishes }: { app: AppState; open: TableState; publishes: boolean } = $props()

  let list: HTMLElement
  let more = $state.raw<{ rule: Rule } | { detail: string } | 'periods' | null>(null)
  const doubts = $derived(open.view.doubts)

  const onclose = (): unknown => (app.dialog = null)

  /** The button goes with its doubt, so the focus moves on to the next. */
  async function settle(done?: Promise<boolean>): Promise<void> {
    more = null
    await done
    await tick()
    const form = list?.closest('form')
    ;(
      list?.querySelector('button') ?? form?.querySelector<HTMLElement>('.buttons > :last-child')
    )?.focus()
    if (doubts.length === 0 && !publishes) form?.closest('dialog')?.close()
  }

  function apply(fix: Fix): unknown {
    if ('edit' in fix) return settle(open.edit(fix.edit))
    if ('shiftEdit' in fix) return settle(open.editShift(fix.shiftEdit))
    if (fix.kind === 'add-rule') return settle(open.edit({ kind: 'rule', rule: fix.rule }))
    if (fix.kind === 'use-dates' && fix.tasks.length > 0)
      return settle(open.edit({ ...fix, kind: 'dateColumn' }))
    if (fix.kind === 'change-rule' || fix.kind === 'use-dates') return (more = fix)
    if (fix.kind === 'periods') return (more = 'periods')
    app.dialog = fix.kind === 'list' ? 'tasks' : fix.kind === 'shift-types' ? fix.kind : null
    if (fix.kind === 'table' || fix.kind === 'rota') app.tab = fix.kind
  }
</script>

<Dialog
  title={doubts.length === 0
    ? 'Nothing is left to check'
    : thingsToCheck(doubts.length) + (publishes ? ' before publishing' : '')}
  width={680}
  action={publishes ? (doubts.length > 0 ? 'Publish anyway' : 'Publish') : undefined}
  onsubmit={() => open.publish()}
  {onclose}
>
  {#if doubts.length > 0}
    <p class="quiet">The plan does not go by these, or may have misread them.</p>
  {/if}
  <ul bind:this={list} class="stack" aria-label="Things to check">
    <Capped items={doubts} first={8}>
      {#snippet item(doubt)}
        {@const { key, fix } = doubt}
        <li class="stack tight">
          <p class="breaks">{findingSentence(doubt, open.table)}</p>
          <div class="row wrap">
            {#if fix}<button type="button" onclick={() => apply(fix)}>
                {fixLabel(fix, open.table)}
              </button>{/if}
            <button
              type="button"
              class="link"
              onclick={() => settle(open.edit({ kind: 'fine', key }))}
            >
              That is fine
            </button>
          </div>
        </li>
      {/snippet}
    </Capped>
  </ul>
</Dialog>

{#if more === 'periods'}
  <PeriodsDialog {open} onclose={() => settle()} />
{:else if more && 'rule' in more}
  <RuleDialog {open} form={formOf(more.rule)} rule={more.rule} onclose={() => settle()} />
{:else if more}
  <DateColumnDialog {open} detail={more.detail} onclose={() => settle()} />
{/if}

<style>
  li {
    padding-top: var(--s3);
    border-top: 1px solid var(--line);
  }

  li button {
    height: auto;
    min-height: 28px;
    text-align: left;
    white-space: normal;
  }

  .wrap {
    gap: var(--s2) var(--s4);
  }
</style>
