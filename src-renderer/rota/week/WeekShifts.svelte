<script lang="ts">
  import { today } from '@shared/base/calendar'
  import { formatColumnDay, formatDate } from '@shared/base/locale'
  import { listed } from '@shared/base/names'
  import { doublesOf, type Week, type WeekShift } from '@shared/shift/week'
  import { thingsToCheck } from '@shared/words/doubts'
  import Icon from '../../parts/Icon.svelte'
  import WeekTable from './WeekTable.svelte'
  import { filledText, needsAttention, STATE_NAMES } from './week-words'

  const { week, onopen }: { week: Week; onopen: (shift: WeekShift) => void } = $props()

  const columns = $derived(
    week.dates.map((date) => formatColumnDay(date) + (date === today() ? ' · today' : ''))
  )
</script>

<WeekTable corner="Shift" {columns} width={6}>
  {#each week.names as name (name)}
    <tr>
      <th scope="row">{name}</th>
      {#each week.shifts.filter((one) => one.name === name) as shift (shift.date)}
        {@const { state, places, empty, present, missing, reason } = shift}
        {@const doubles = doublesOf(week, shift)}
        <td class:flagged={needsAttention(shift)}>
          <div class="stack">
            {#if places > 0}<strong>{filledText(shift)}</strong>{/if}
            {#if empty.length > 0}
              <p class="gap">
                <Icon name="warning" />
                {shift.mayFillMore ? 'May be short' : 'Short'} on {listed(empty, 3)}
              </p>
            {/if}
            {#if reason}<p class="gap">{reason}</p>{/if}
            {#if shift.doubts.length > 0}<p class="gap">
                {thingsToCheck(shift.doubts.length)}
              </p>{/if}
            {#if shift.isUnproven}<p class="quiet">Not proven best</p>{/if}
            {#if doubles.length > 0}<p class="gap">Double shift: {listed(doubles, 3)}</p>{/if}
            {#if present.length > 0}
              <p class="quiet">
                {present.length} in{missing.length > 0 ? `. Out: ${listed(missing, 3)}` : ''}
              </p>
            {/if}
            <button
              class="link"
              aria-label="{name}, {formatDate(shift.date)}: {STATE_NAMES[state]}"
              onclick={() => onopen(shift)}
            >
              {#if state === 'published'}<Icon name="tick" />{/if}{STATE_NAMES[state]}
            </button>
          </div>
        </td>
      {/each}
    </tr>
  {/each}
</WeekTable>

<style>
  td {
    position: relative;
  }

  td:hover {
    background-image: linear-gradient(var(--hover), var(--hover));
  }

  .stack {
    align-items: start;
    gap: var(--s1);
    min-height: 112px;
    padding: var(--s1) 0;
  }

  strong {
    font-size: var(--medium);
  }

  .gap {
    color: var(--warn);
    font-weight: 600;
  }

  .gap :global(svg) {
    vertical-align: -3px;
  }

  button {
    height: auto;
    margin-top: auto;
    text-align: start;
    white-space: normal;
  }

  /* The whole cell opens the shift. */
  button::after {
    position: absolute;
    inset: 0;
    content: '';
  }
</style>
