<script lang="ts">
  import { addressOf, columnLetters, formatRange } from '@shared/cells/address'
  import type { Choices } from '@shared/import/choices'
  import type { ImportView } from '@shared/ipc'
  import { nameKey } from '@shared/model/table'
  import Name from '../parts/Name.svelte'
  import { contains, rangeBetween, type Position } from '../table/selection'
  import { roleOfCell } from './preview'

  const { view, choose }: { view: ImportView; choose: (choices: Choices) => void } = $props()

  const preview = $derived(view.preview)
  const bad = $derived(new Set(view.report?.badCells.map(({ address }) => address)))
  const place = $derived(view.report && `${view.report.sheet} ${view.report.range.top}`)

  let drag = $state.raw<{ from: Position; to: Position } | null>(null)
  const dragged = $derived(drag && rangeBetween(drag.from, drag.to))

  function finishDrag(): void {
    if (dragged && dragged.bottom > dragged.top && dragged.right > dragged.left)
      choose({ range: formatRange(dragged) })
    drag = null
  }

  function toggle(text: string, isRead: boolean): void {
    if (text && view.report?.rowsAre !== 'pairs') choose({ lines: [[nameKey(text), !isRead]] })
  }

  /** Brings the table into view when it is first found, with a little of what is above it. */
  function reveal(scroller: HTMLElement): void {
    void place
    const corner = scroller.querySelector<HTMLElement>('td.names, td.data')
    scroller.scrollTo({ top: (corner?.offsetTop ?? 0) - 160 })
  }
</script>

<svelte:window onpointerup={finishDrag} />

<figure>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div
    class="scroller"
    tabindex="0"
    data-pane
    role="region"
    aria-label="The sheet"
    {@attach reveal}
  >
    <table>
      <thead>
        <tr>
          <td></td>
          {#each preview.columnRoles.keys() as across (across)}<th scope="col">
              {columnLetters(preview.left + across)}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each preview.cells as texts, down (down)}
          {@const row = preview.top + down}
          <tr>
            <th scope="row">{row + 1}</th>
            {#each texts as text, across (across)}
              {@const here = { row, column: preview.left + across }}
              {@const role = roleOfCell(preview, down, across)}
              {@const isName = [preview.rowRoles[down], preview.columnRoles[across]].includes(
                'names'
              )}
              <td
                class={[
                  role?.replace(' ', '-'),
                  bad.has(addressOf(row, here.column)) && 'bad',
                  dragged && contains(dragged, here) && 'dragged'
                ]}
                onpointerdown={() => (drag = { from: here, to: here })}
                onpointerenter={() => (drag &&= { ...drag, to: here })}
                ondblclick={() => role && isName && toggle(text, role !== 'left out')}
              >
                {#if isName}<Name name={text} />{:else}{text}{/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <figcaption class="row quiet">
    <span class="key names">Names</span><span class="key data">Values</span><span
      class="key counts"
    >
      Head counts
    </span>
    <span class="grow clip">
      {preview.cutOff ? 'Only a part of the sheet is shown.' : 'Drag to choose another range.'} Double-click
      a name to leave it out.
    </span>
  </figcaption>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
  }

  .scroller {
    flex: 1;
    overflow: auto;
    outline-offset: -2px;
    user-select: none;
  }

  table {
    border-spacing: 0;
  }

  th,
  td {
    height: 26px;
    padding: 0 var(--s2);
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    color: var(--quiet);
    white-space: nowrap;
  }

  tbody td {
    min-width: 64px;
    max-width: 200px;
    overflow: hidden;
    text-overflow: ellipsis;
    cursor: cell;
  }

  th,
  thead td {
    position: sticky;
    top: 0;
    background: var(--sunken);
    font-size: var(--small);
    font-weight: 400;
  }

  tbody th {
    top: auto;
    left: 0;
  }

  thead td {
    left: 0;
    z-index: 1;
  }

  .names,
  .data,
  .counts {
    color: var(--text);
  }

  .names {
    background: var(--heat);
    font-weight: 600;
  }

  .data {
    background: var(--accent-tint);
    text-align: end;
  }

  .counts {
    background: var(--surface);
    font-style: italic;
    text-align: end;
  }

  .left-out {
    text-decoration: line-through;
  }

  .bad {
    background: var(--danger-tint);
    box-shadow: inset 0 0 0 2px var(--danger);
    color: var(--danger);
  }

  .dragged {
    background-image: linear-gradient(var(--selection), var(--selection));
  }

  figcaption {
    padding: var(--s2) var(--s4);
    border-top: 1px solid var(--line);
    font-size: var(--small);
  }

  .key {
    padding: 1px var(--s2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    white-space: nowrap;
  }
</style>
