<!-- The active cell in words, and what is short on its day. -->
<script lang="ts">
  import { anyOf, listed } from '@shared/base/names'
  import type { Position } from '../grid/selection'
  import { formatDate } from '@shared/base/locale'
  import { standInsFor } from '@shared/shift/staffing'
  import { rotaBreachSentence, staffingText, standInsText } from '@shared/words/rota'
  import { AppState } from '../app/app-state.svelte'
  import { RotaSheet } from './rota-sheet'
  import type { Checks } from './rota-state.svelte'

  interface Props {
    app: AppState
    sheet: RotaSheet
    at: Position
    checks: Checks | null
  }

  const { app, sheet, at, checks }: Props = $props()

  const { name } = $derived(sheet.workerAt(at.row))
  const date = $derived(sheet.dates[at.column])
  const wish = $derived(sheet.wishAt(at))
  const { tasks } = $derived(sheet.lookAt(at))
  const short = $derived.by(() => {
    if (!checks) return []
    const { stretch, view } = checks.sheet
    const own = (checks.staffing.get(date) ?? []).filter(({ short }) => short.length > 0)
    return own.map((staffing) => ({
      staffing,
      standIns: standInsFor(stretch, view.shifts, staffing)
    }))
  })
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="grow" role="status" aria-label="This cell" tabindex="0">
  <p>
    <strong>{name}, {formatDate(date)}:</strong>
    {sheet.say(at)}.{wish ? ` Wished for: ${anyOf(wish) || 'a day off'}.` : ''}{tasks
      ? ` Published: ${tasks}.`
      : ''}
  </p>
  {#each sheet.breachesAt(at) as breach, position (position)}
    <p class="breach">{rotaBreachSentence([name], breach)}</p>
  {/each}
  {#each checks?.outdated.filter((one) => one.date === date) ?? [] as plan (plan.name)}
    <p class="warn">
      The published plan of {plan.name} still has {listed(plan.names, 3)}.
      <button class="link" onclick={() => app.openShift(plan)}>Repair it</button>
    </p>
  {/each}
  {#each short as { staffing, standIns } (staffing.name)}
    <p class="warn">
      <button class="link" title="Open it on Today" onclick={() => app.openShift(staffing)}>
        {staffing.name}
      </button>:
      {staffingText(staffing)}
      {standIns.length > 0
        ? `Call in ${standInsText(checks!.sheet.table, standIns)}.`
        : 'Nobody who is free and rested can fill it.'}
    </p>
  {/each}
</div>

<style>
  div {
    max-height: 100%;
    overflow-y: auto;
  }

  .breach {
    color: var(--danger);
  }
</style>
