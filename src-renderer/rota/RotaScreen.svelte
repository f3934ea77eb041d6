<script lang="ts">
  import { addDays, mondayOf, today } from '@shared/base/calendar'
  import { formatDay } from '@shared/base/locale'
  import { counted, listed } from '@shared/base/names'
  import type { ShiftKey } from '@shared/shift/shift'
  import { doublesOf, isToPublish, type WeekShift } from '@shared/shift/week'
  import { thingsToCheck } from '@shared/words/doubts'
  import type { AppState } from '../app/app-state.svelte'
  import type { TableState } from '../app/table-state.svelte'
  import { startHere } from '../keyboard/panes'
  import Callout from '../parts/Callout.svelte'
  import Capped from '../parts/Capped.svelte'
  import Choice from '../parts/Choice.svelte'
  import Dialog from '../parts/Dialog.svelte'
  import Empty from '../parts/Empty.svelte'
  import Icon from '../parts/Icon.svelte'
  import { answerTo } from '../parts/answer.svelte'
  import WeekPeople from '../week/WeekPeople.svelte'
  import SkillsGrid from './week/SkillsGrid.svelte'
  import WeekShifts from './week/WeekShifts.svelte'
  import { gapsSentence } from './week/week-words'

  const { app, open }: { app: AppState; open: TableState } = $props()

  // svelte-ignore state_referenced_locally (only where the week starts out)
  let from = $state(mondayOf(open.view.shift.date))
  let view = $state<'shifts' | 'people' | 'skills'>('shifts')
  let publishing = $state.raw<WeekShift[] | null>(null)

  const source = $derived({ revision: open.state.revision, from })
  const week = answerTo(() => app.main.ask('week', source))
  const drafts = $derived(week.value?.shifts.filter((one) => isToPublish(one, today())) ?? [])

  const doubles = $derived([...new Set(drafts.flatMap((one) => doublesOf(week.value!, one)))])

  $effect(() => {
    app.week = week.value
    return () => (app.week = null)
  })

  async function goTo({ date, name }: ShiftKey): Promise<void> {
    if (await open.goToShift({ date, name })) app.tab = 'plan'
  }
</script>

<div class="page stack">
  <div class="row" data-pane {@attach startHere}>
    <Choice
      label="View"
      options={[
        ['shifts', 'Shifts'],
        ['people', 'People'],
        ['skills', 'Skills']
      ]}
      value={view}
      onchange={(value) => (view = value)}
    />
    <button class="plain" aria-label="Week before" onclick={() => (from = addDays(from, -7))}>
      <Icon name="back" />
    </button>
    <button class="plain" aria-label="Week after" onclick={() => (from = addDays(from, 7))}>
      <Icon name="forward" />
    </button>
    <h2 class="grow">{formatDay(from)} to {formatDay(addDays(from, 6))}</h2>
    <button disabled={!week.value} onclick={() => app.exportFile('week', source)}>
      Export this week
    </button>
    <button class="primary" disabled={drafts.length === 0} onclick={() => (publishing = drafts)}>
      Publish the week…
    </button>
  </div>
  {#if week.failure}
    <Empty title="The week cannot be shown">{week.failure}</Empty>
  {:else if !week.value}
    <progress aria-label="Planning the week"></progress>
  {:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="scroller" role="region" aria-label="The week" tabindex="0" data-pane>
      {#if view === 'shifts'}
        <WeekShifts week={week.value} onopen={goTo} />
      {:else if view === 'people'}
        <WeekPeople
          week={week.value}
          oncalendar={(worker) => app.exportFile('calendar', { ...source, worker })}
        />
      {:else}
        <SkillsGrid week={week.value} table={open.table} crews={open.view.attendance.crews} />
      {/if}
    </div>
  {/if}
</div>
{#if publishing}
  {@const shifts = publishing}
  <Dialog
    title="Publish {counted(shifts.length, 'shift')}?"
    action="Publish them"
    onsubmit={() =>
      open.request('publishWeek', { shifts: shifts.map(({ date, name }) => ({ date, name })) })}
    onclose={() => (publishing = null)}
  >
    <p>{gapsSentence(shifts)}</p>
    {@const doubts = [...new Set(shifts.flatMap((one) => one.doubts))]}
    {#if doubts.length > 0}
      <Callout>
        <strong>{thingsToCheck(doubts.length)} first, by opening a shift that says so.</strong>
        <ul>
          <Capped items={doubts} first={3}>{#snippet item(text)}<li>{text}</li>{/snippet}</Capped>
        </ul>
      </Callout>
    {/if}
    {#if doubles.length > 0}<p>On two shifts of one day: {listed(doubles)}.</p>{/if}
    <p class="quiet">
      Days that are over, and shifts that are published already, stay as they are.
    </p>
  </Dialog>
{/if}

<style>
  progress {
    margin: auto;
  }

  .scroller {
    overflow: auto;
  }
</style>
