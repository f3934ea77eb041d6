<!-- The rows of the shift types' grid that are not places. -->
<script lang="ts">
  import { WEEKDAYS } from '@shared/base/calendar'
  import { DAY_MINUTES } from '@shared/base/clock'
  import { LIMITS } from '@shared/base/limits'
  import { weekdayName } from '@shared/base/locale'
  import { COLOURS, LONGEST_CODE, periodsOn } from '@shared/rota/shift-types'
  import Icon from '../../parts/Icon.svelte'
  import NumberField from '../../parts/NumberField.svelte'
  import { fillOf } from '../rota-sheet'
  import { TypesForm } from './types-form.svelte'

  const { form }: { form: TypesForm } = $props()

  const periods = $derived(
    form.drafts.map(({ type }) => periodsOn(type, form.date).map(({ name }) => name))
  )
</script>

<thead>
  <tr>
    <th scope="row">Name</th>
    {#each form.drafts as draft, at (draft)}
      <th scope="col">
        <div class="row tight">
          <input
            aria-label="Name of shift {at + 1}"
            maxlength={LIMITS.nameLength}
            bind:value={() => draft.type.name, (name) => form.rename(draft, name)}
          />
          <button
            type="button"
            class="plain remove"
            aria-label="Remove {draft.type.name}"
            onclick={() => form.drafts.splice(at, 1)}
          >
            <Icon name="close" />
          </button>
        </div>
      </th>
    {/each}
  </tr>
</thead>
<tbody>
  <tr>
    <th scope="row">Code and colour</th>
    {#each form.drafts as draft (draft)}
      <td>
        <div class="row tight">
          <input
            aria-label="Code of {draft.type.name}"
            maxlength={LONGEST_CODE}
            style:background={fillOf([draft.type])}
            style:flex="0 0 52px"
            bind:value={draft.type.code}
          />
          <select aria-label="Colour of {draft.type.name}" bind:value={draft.type.colour}>
            {#each COLOURS as colour, at (at)}<option value={at}>{colour}</option>{/each}
          </select>
        </div>
      </td>
    {/each}
  </tr>
  <tr>
    <th scope="row">From and to</th>
    {#each form.drafts as draft (draft)}
      <td>
        <div class="row tight">
          <input aria-label="Start of {draft.type.name}" bind:value={draft.from} />–<input
            aria-label="End of {draft.type.name}"
            bind:value={draft.to}
          />
        </div>
      </td>
    {/each}
  </tr>
  <tr>
    <th scope="row">Unpaid break, in minutes</th>
    {#each form.drafts as draft (draft)}
      <td>
        <NumberField
          aria-label="Unpaid break of {draft.type.name}"
          whole
          max={DAY_MINUTES}
          bind:value={
            () => draft.type.unpaidMinutes || null,
            (minutes) => (draft.type.unpaidMinutes = minutes ?? 0)
          }
        />
      </td>
    {/each}
  </tr>
  <tr>
    <th scope="row">Runs on</th>
    {#each form.drafts as draft (draft)}
      <td>
        <div class="days">
          {#each WEEKDAYS as day (day)}
            <label>
              <input
                type="checkbox"
                aria-label="{draft.type.name} runs on {weekdayName(day)}"
                checked={draft.type.weekdays.includes(day)}
                onchange={() => form.toggleDay(draft, day)}
              />
              {[...weekdayName(day)].slice(0, 2).join('')}
            </label>
          {/each}
        </div>
      </td>
    {/each}
  </tr>
  {#if periods.some(({ length }) => length > 0)}
    <tr>
      <th scope="row">Periods <span class="quiet">(set on Today)</span></th>
      {#each periods as names, at (at)}<td class="clip" title={names.join(', ')}>
          {names.join(', ')}
        </td>{/each}
    </tr>
  {/if}
</tbody>

<style>
  thead th:first-child {
    width: 200px;
    padding-left: var(--s2);
  }

  thead th {
    z-index: 1;
  }

  .remove {
    height: 26px;
    padding: 0 2px;
  }

  .days {
    display: flex;
    gap: 1px;
  }

  .days label {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    font-size: 10px;
    line-height: 1.2;
  }

  .days input {
    margin: 0;
  }
</style>
