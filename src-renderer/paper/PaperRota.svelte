<!-- The rota for the wall. It does not say why someone is away, nor who breaks a rule. -->
<script lang="ts">
  import type { Position } from '../grid/selection'
  import { weekdayOf } from '@shared/base/calendar'
  import { formatTime, formatWeekday } from '@shared/base/locale'
  import { rangeText, typeText } from '@shared/words/rota'
  import RotaCell from '../rota/RotaCell.svelte'
  import { fillOf, RotaSheet, type DayLook } from '../rota/rota-sheet'

  const { sheet }: { sheet: RotaSheet } = $props()

  /** In pixels: what landscape A4 leaves for the rows, which is less than Letter does. */
  const ROOM = 640
  const { dates, rows } = $derived(sheet)
  const rowHeight = $derived(Math.max(11.5, Math.min(26, ROOM / rows.length)))

  function lookAt(position: Position): DayLook {
    const look = sheet.lookAt(position)
    return { ...look, hasBreach: false, text: look.kind === 'away' ? 'Away' : look.text }
  }
</script>

<article
  style:--days={dates.length}
  style:--row="{rowHeight}px"
  style:font-size="{Math.min(12, 0.74 * rowHeight)}px"
>
  <table>
    <thead>
      <tr>
        <td>
          <header>
            <h1 class="clip">{sheet.table.name}, {rangeText(sheet.view.range)}</h1>
            {#each sheet.types as type (type.name)}
              <span><b style:background={fillOf([type])}>{type.code}</b> {typeText(type)}</span>
            {/each}
            <span class="quiet">Printed {formatTime(Date.now())}</span>
          </header>
          <div class="line days">
            <span></span>
            {#each dates as date (date)}
              <span class:weekend={weekdayOf(date) >= 5}>
                {formatWeekday(date)}<br /><b>{Number(date.slice(8))}</b>
              </span>
            {/each}
          </div>
        </td>
      </tr>
    </thead>
    <tbody>
      {#each rows as { worker, crew }, row (worker)}
        {@const isFirst = rows[row - 1]?.crew !== crew}
        <tr>
          <td>
            <div class="line person" class:first={isFirst}>
              <span class="name">
                <span class="grow clip">{sheet.workerAt(row).name}</span><b>
                  {isFirst ? crew : ''}
                </b>
              </span>
              {#each dates as date, column (date)}<RotaCell
                  look={lookAt({ row, column })}
                  isWide={dates.length <= 7}
                />{/each}
            </div>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</article>

<style>
  article {
    --line: #c3cacc;
    line-height: 1.1;
    print-color-adjust: exact;
  }

  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
  }

  td {
    padding: 0;
  }

  tr {
    break-inside: avoid;
  }

  header {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 var(--s3);
    padding-bottom: var(--s1);
    font-size: 10px;
  }

  h1 {
    margin-right: auto;
    font-size: 16px;
  }

  header b {
    padding: 1px 4px;
  }

  .line {
    display: grid;
    grid-template-columns: 15em repeat(var(--days), minmax(0, 1fr));
  }

  .days {
    text-align: center;
  }

  .weekend {
    background: var(--sunken);
  }

  .person {
    height: var(--row);
  }

  .first {
    border-top: 1px solid var(--text);
  }

  .name {
    display: flex;
    align-items: center;
    gap: var(--s1);
    padding-right: var(--s1);
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    white-space: nowrap;
  }
</style>
