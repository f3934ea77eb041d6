<!-- A pattern as a table: a row for each turn, and a column for each crew. -->
<script lang="ts">
  import { formatDate } from '@shared/base/locale'
  import { crewLabel, LONGEST_TURN, MOST_TURNS, type Turn } from '@shared/rota/crews'
  import NumberField from '../../parts/NumberField.svelte'
  import { shiftOf, turnStarts, withShift } from './patterns'

  interface Props {
    turns: Turn[]
    start: string
    detail: string
    crews: string[]
    shifts: string[]
  }

  let { turns = $bindable(), start, detail, crews, shifts }: Props = $props()

  const starts = $derived(turnStarts(start, turns))

  async function setDays(at: number, days: number | null): Promise<boolean> {
    if (days !== null) turns = turns.with(at, { ...turns[at], days })
    return days !== null
  }
</script>

<div class="scroll">
  <table>
    <thead>
      <tr>
        <th>From</th>
        <th>Days</th>
        {#each crews as crew (crew)}<th>{crewLabel(detail, crew)}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each turns as turn, at (at)}
        <tr>
          <th scope="row">{formatDate(starts[at])}</th>
          <td>
            <NumberField
              whole
              required
              aria-label="Days of turn {at + 1}"
              style="width: 52px"
              min={1}
              max={LONGEST_TURN}
              value={turn.days}
              oncommit={(days) => setDays(at, days)}
            />
          </td>
          {#each crews as crew (crew)}
            <td>
              <select
                aria-label="{crewLabel(detail, crew)} in turn {at + 1}"
                value={shiftOf(turn, crew)}
                onchange={({ currentTarget }) =>
                  (turns = turns.with(at, withShift(turn, crew, currentTarget.value)))}
              >
                {#each shifts as shift (shift)}<option value={shift}>{shift}</option>{/each}
                <option value="">Off</option>
              </select>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<div class="row">
  <p class="grow quiet">It starts again on {formatDate(starts[turns.length])}.</p>
  <button
    type="button"
    aria-disabled={turns.length >= MOST_TURNS}
    onclick={() =>
      (turns = [...turns, { days: turns.at(-1)!.days, works: [] }].slice(0, MOST_TURNS))}
  >
    Add a turn
  </button>
  <button
    type="button"
    aria-disabled={turns.length === 1}
    onclick={() => (turns = turns.slice(0, Math.max(1, turns.length - 1)))}
  >
    Remove the last
  </button>
</div>

<style>
  .scroll {
    max-height: 260px;
    overflow: auto;
  }

  th,
  td {
    padding: 2px var(--s2) 2px 2px;
    text-align: start;
  }

  tbody th {
    font-weight: 400;
    white-space: nowrap;
  }

  select {
    max-width: 130px;
  }
</style>
