<script lang="ts">
  import { addressOf, formatRange } from '@shared/cells/address'
  import type { Choices } from '@shared/import/choices'
  import type { ImportView } from '@shared/ipc/imports'
  import { contains, rangeBetween, type Position } from '../grid/selection'
  import Menu from '../parts/Menu.svelte'
  import Name from '../parts/Name.svelte'
  import LineHead from './LineHead.svelte'
  import { RolePicker } from './role-picker.svelte'
  import { lookOfCell, ROLE_NAMES, roleChoices, rolesFor } from './roles'

  const { view, choose }: { view: ImportView; choose: (choices: Choices) => void } = $props()

  const { preview, report } = $derived(view)
  const bad = $derived(new Set(report?.badCells.map(({ address }) => address)))
  const formats = $derived(new Map(preview.looks))
  const place = $derived(report && `${report.sheet} ${report.range.top}`)
  const picker = new RolePicker()

  let menu: Menu
  let drag = $state.raw<{ from: Position; to: Position } | null>(null)
  const dragged = $derived(drag && rangeBetween(drag.from, drag.to))

  function onpointerup(): void {
    if (dragged && dragged.bottom > dragged.top && dragged.right > dragged.left)
      choose({ range: formatRange(dragged) })
    drag = null
    // After the click, which would close the menu again.
    if (picker.release()) setTimeout(() => openMenu(document.activeElement as HTMLElement))
  }

  function openMenu(heading: HTMLElement): void {
    const { picked } = picker
    if (!report || !picked) return
    const items = rolesFor(preview, report.range, picked).map((role) => ({
      label: ROLE_NAMES[role].name,
      hint: ROLE_NAMES[role].hint,
      run() {
        choose(roleChoices(preview, report.range, picked, role))
        picker.picked = null
      }
    }))
    const { left, top, right, bottom } = heading.getBoundingClientRect()
    if (items.length === 0) return
    if (picked.axis === 'row') menu.show([items], right + 4, top)
    else menu.show([items], left, bottom + 4)
  }

  /** Brings the table into view when it is first found, with a little of what is above it. */
  function reveal(scroller: HTMLElement): void {
    void place
    const corner = scroller.querySelector<HTMLElement>('td.names, td.data')
    scroller.scrollTo({ top: (corner?.offsetTop ?? 0) - 160 })
  }
</script>

<svelte:window {onpointerup} />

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
    <table class="sheet">
      <thead>
        <tr>
          <td></td>
          {#each preview.lines.column.keys() as position (position)}
            <LineHead axis="column" {position} {preview} {picker} {openMenu} />
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each preview.cells as texts, down (down)}
          <tr>
            <LineHead axis="row" position={down} {preview} {picker} {openMenu} />
            {#each texts as text, across (across)}
              {@const here = { row: preview.top + down, column: preview.left + across }}
              {@const address = addressOf(here.row, here.column)}
              {@const look = lookOfCell(preview, report?.layout === 'pairs', down, across)}
              {@const format = formats.get(address)}
              <td
                class={[
                  look,
                  bad.has(address) && 'bad',
                  address === report?.example?.address && 'example',
                  format?.struck && 'struck',
                  dragged && contains(dragged, here) && 'dragged'
                ]}
                style:border-left={format?.fill && `14px solid #${format.fill}`}
                onpointerdown={() => (drag = { from: here, to: here })}
                onpointerenter={() => (drag &&= { ...drag, to: here })}
              >
                {#if look === 'names'}<Name name={text} />{:else}{text}{/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  <figcaption class="quiet clip">
    {#if report}
      Click the label of a row or column to change what it is, or drag over several.
    {/if}
    {preview.cutOff
      ? 'Only a part of the sheet is shown.'
      : 'Drag over cells to choose another range.'}
  </figcaption>
</figure>
<Menu bind:this={menu} />

<style>
  figure {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }

  .scroller {
    flex: 1;
    overflow: auto;
    outline-offset: -2px;
    scroll-padding: 28px 0 0 112px;
    user-select: none;
  }

  td {
    color: var(--quiet);
  }

  tbody td {
    min-width: 64px;
    max-width: 200px;
    overflow: hidden;
    text-overflow: ellipsis;
    cursor: cell;
  }

  thead td {
    position: sticky;
    top: 0;
    left: 0;
    z-index: 1;
    background: var(--sunken);
  }

  .names,
  .data,
  .counts,
  .detail {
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

  .detail {
    background: var(--surface);
  }

  .left-out {
    background: repeating-linear-gradient(135deg, transparent 0 5px, var(--hover) 5px 7px);
  }

  .struck {
    text-decoration: line-through;
  }

  .example {
    box-shadow: inset 0 0 0 2px var(--accent);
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
    flex: none;
    padding: var(--s2) var(--s4);
    border-top: 1px solid var(--line);
    font-size: var(--small);
  }
</style>
