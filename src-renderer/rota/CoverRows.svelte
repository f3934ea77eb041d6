<!-- Under each day, for each shift: how many are in, and the task that their skills leave short. -->
<script lang="ts">
  import { spanText } from '@shared/base/clock'
  import { listed } from '@shared/base/names'
  import type { Staffing } from '@shared/shift/staffing'
  import { staffingText } from '@shared/words/rota'
  import { fillOf, RotaSheet } from './rota-sheet'

  const { sheet, staffing }: { sheet: RotaSheet; staffing?: Map<string, Staffing[]> } = $props()
</script>

{#each sheet.types as type (type.name)}
  <div role="row" aria-label="Cover of {type.name}">
    <div role="rowheader">
      <b style:background={fillOf([type])}>{type.code}</b>
      <span class="grow clip">{type.name}</span>
      <small>{type.hours ? spanText(type.hours) : ''}</small>
    </div>
    {#each sheet.dates as date (date)}
      {@const own = staffing?.get(date)?.find(({ name }) => name === type.name)}
      <div
        role="gridcell"
        class:short={own?.short.length}
        title={own && `${type.name}: ${staffingText(own)}`}
      >
        {#if own?.cover}
          {own.heads}
          {#if own.short.length > 0 && own.heads > 0}<small>{listed(own.short, 3)}</small>{/if}
        {/if}
      </div>
    {/each}
  </div>
{/each}

<style>
  [role='row'] {
    display: grid;
    grid-template-columns: var(--columns);
    height: 27px;
  }

  [role='row'] > div {
    display: flex;
    align-items: center;
    min-width: 0;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    overflow: hidden;
    white-space: nowrap;
  }

  [role='rowheader'] {
    position: sticky;
    left: 0;
    gap: 6px;
    padding: 0 var(--s1) 0 var(--s2);
    background: var(--sunken);
  }

  b {
    min-width: 20px;
    border-radius: 3px;
    font-weight: 600;
    text-align: center;
  }

  [role='gridcell'] {
    flex-direction: column;
    justify-content: center;
    font-size: var(--small);
    line-height: 1.05;
  }

  small {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    font-size: 10px;
    font-weight: 400;
  }

  [role='rowheader'] small {
    color: var(--quiet);
  }

  .short {
    background: var(--warn-tint);
    color: var(--warn);
    font-weight: 700;
  }
</style>
