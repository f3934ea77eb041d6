<script lang="ts">
  import { untrack } from 'svelte'
  import { daysBetween, type DateRange } from '@shared/base/calendar'
  import { counted, listed } from '@shared/base/names'
  import { FillDays, LONGEST_FILL, rangeForFill } from '@shared/shift/fill/fill-days'
  import { assumedSentences, needsSentence, unheededSentences } from '@shared/words/fill'
  import { AppState } from '../../app/app-state.svelte'
  import { TableState } from '../../app/table-state.svelte'
  import Callout from '../../parts/Callout.svelte'
  import Choice from '../../parts/Choice.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import DaysField from '../changes/DaysField.svelte'
  import { sheetOf } from '../rota-state.svelte'
  import { FillState } from './fill-state.svelte'

  interface Props {
    app: AppState
    open: TableState
    start: DateRange
    onstart: (fill: FillState) => void
    onclose: () => void
  }

  const { app, open, start, onstart, onclose }: Props = $props()

  const form = $state({ ...untrack(() => start), keepsTyped: true })
  let way = $state<'afresh' | 'mend'>()

  const isTooLong = $derived(daysBetween(form.from, form.to) >= LONGEST_FILL)
  const range = $derived(isTooLong || form.to < form.from ? null : rangeForFill(form))
  const sheet = sheetOf(
    untrack(() => app),
    untrack(() => open),
    () => range
  )
  const view = $derived.by(() => {
    const own = sheet.value?.view
    return own && own.range.from === range?.from && own.range.to === range.to ? own : null
  })
  const days = $derived(view && new FillDays(open.table, view, { ...form, mends: false }))
  const duties = $derived(days?.dates.flatMap((date) => days.stretch.dutiesOn(date)) ?? [])
  const typed = $derived(duties.filter(({ source, away }) => source === 'hand' && !away).length)
  const given = $derived(duties.filter(({ isGiven }) => isGiven).length)
  const chosen = $derived(
    given === typed ? 'afresh' : (way ?? (2 * given > duties.length ? 'mend' : 'afresh'))
  )
  const untimed = $derived(days?.types.flatMap(({ name, hours }) => (hours ? [] : name)) ?? [])

  async function onsubmit(): Promise<boolean> {
    try {
      const asked = new FillDays(open.table, view!, { ...form, mends: chosen === 'mend' })
      onstart(new FillState(app.main, asked, open.state.revision))
      return true
    } catch (error) {
      app.notices.problem(error)
      return false
    }
  }
</script>

<Dialog
  title="Fill the rota"
  width={540}
  action="Fill"
  disabled={!days || untimed.length > 0}
  {onsubmit}
  {onclose}
>
  <DaysField bind:from={form.from} bind:to={form.to} />
  {#if given > typed}
    <Choice
      label="How"
      options={[
        ['mend', 'Change as little as possible'],
        ['afresh', 'Make it afresh']
      ]}
      value={chosen}
      onchange={(value) => (way = value)}
    />
  {/if}
  {#if typed > 0}
    <label class="row">
      <input type="checkbox" bind:checked={form.keepsTyped} />
      Keep the {counted(typed, 'day')} set by hand
    </label>
  {/if}
  <p>
    {chosen === 'mend'
      ? 'Fill mends what is short or against a “must”, and lists who has to be told.'
      : 'Fill gives each shift the skills for its places, and shares shifts, nights and weekends evenly.'}
    Leave and the other days stay, and count. You see the result before it is used.
  </p>
  {#if isTooLong}
    <Callout>Fill takes up to {LONGEST_FILL / 7} weeks at a time.</Callout>
  {:else if untimed.length > 0}
    <Callout>
      <p>
        Fill needs the hours of {listed(untimed)}.
        <button type="button" class="link" onclick={() => (app.dialog = 'shift-types')}>
          Set the hours…
        </button>
      </p>
    </Callout>
  {:else if days}
    <p class="quiet">
      {needsSentence(days)}
      <button type="button" class="link" onclick={() => (app.dialog = 'shift-types')}>
        Places…
      </button>
    </p>
    <p class="quiet">
      {assumedSentences(days).join(' ')}
      <button type="button" class="link" onclick={() => (app.dialog = 'rota-rules')}>
        {view!.rota.settings.rules ? `${counted(days.rules.length, 'rule')}…` : 'Change the rules…'}
      </button>
    </p>
    {#each unheededSentences(days) as sentence (sentence)}<p class="warn">{sentence}</p>{/each}
  {/if}
</Dialog>
