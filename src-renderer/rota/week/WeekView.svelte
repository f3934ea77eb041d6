<!-- A week with every shift planned: its shifts and their publishing, or its thin skills. -->
<script lang="ts">
  import { today } from '@shared/base/calendar'
  import { counted, listed } from '@shared/base/names'
  import { doublesOf, isToPublish, type WeekShift } from '@shared/shift/week'
  import { thingsToCheck } from '@shared/words/doubts'
  import { AppState } from '../../app/app-state.svelte'
  import { TableState } from '../../app/table-state.svelte'
  import Callout from '../../parts/Callout.svelte'
  import Capped from '../../parts/Capped.svelte'
  import Dialog from '../../parts/Dialog.svelte'
  import Empty from '../../parts/Empty.svelte'
  import { answerTo } from '../../parts/answer.svelte'
  import SkillsGrid from './SkillsGrid.svelte'
  import WeekShifts from './WeekShifts.svelte'
  import { gapsSentence } from './week-words'

  interface Props {
    app: AppState
    open: TableState
    from: string
    view: 'shifts' | 'skills'
  }

  const { app, open, from, view }: Props = $props()

  let publishing = $state.raw<WeekShift[] | null>(null)

  const week = answerTo(() => app.main.ask('week', { revision: open.state.revision, from }))
  const drafts = $derived(week.value?.shifts.filter((one) => isToPublish(one, today())) ?? [])
  const doubles = $derived([...new Set(drafts.flatMap((one) => doublesOf(week.value!, one)))])
</script>

{#if week.failure}
  <Empty title="The week cannot be shown">{week.failure}</Empty>
{:else if !week.value}
  <progress aria-label="Planning the week"></progress>
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scroller" role="region" aria-label="The week" tabindex="0" data-pane>
    {#if view === 'shifts'}
      <WeekShifts week={week.value} onopen={(shift) => app.openShift(shift)} />
    {:else}
      <SkillsGrid week={week.value} table={open.table} crews={open.view.rota.settings.crews} />
    {/if}
  </div>
  {#if view === 'shifts'}
    <div data-pane>
      <button class="primary" disabled={drafts.length === 0} onclick={() => (publishing = drafts)}>
        Publish the week…
      </button>
    </div>
  {/if}
{/if}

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
