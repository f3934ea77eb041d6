<!-- A list as it was read: each column's role, each cell and what it was taken to mean. All can be changed. -->
<script lang="ts">
  import { counted } from '@shared/base/names'
  import { addressOf } from '@shared/cells/address'
  import {
    rolesOf,
    textAt,
    withCell,
    withRole,
    withRowIn,
    type ListDraft
  } from '@shared/list/draft'
  import { firstFullRow, withHeader } from '@shared/list/guess'
  import type { ListReading } from '@shared/list/read'
  import { tick } from 'svelte'
  import Callout from '../parts/Callout.svelte'
  import ColumnRole from '../parts/ColumnRole.svelte'

  interface Props {
    label: string
    draft: ListDraft
    reading: ListReading
    kinds?: string[]
    /** Of the scrolling part, in pixels. */
    height: number
  }

  let { label, draft = $bindable(), reading, kinds = [], height }: Props = $props()

  const PAGE = 60
  const MOST_PROBLEMS = 3

  let box: HTMLElement
  let most = $state(PAGE)

  const bad = $derived(new Set(reading.problems.map(({ row, column }) => `${row} ${column}`)))
  const rows = $derived(
    [...draft.rows.keys()].filter(
      (row) => row > draft.header || (row < draft.header && draft.rows[row].cells.length > 0)
    )
  )

  async function focusCell(row: number, column: number): Promise<void> {
    most = Math.max(most, row + 1)
    await tick()
    box.querySelector<HTMLElement>(`[aria-label="${addressOf(row, column)}"]`)?.focus()
  }

  function addRow(): void {
    draft = { ...draft, rows: [...draft.rows, { cells: [] }] }
    void focusCell(draft.rows.length - 1, Math.max(draft.roles.indexOf('name'), 0))
  }

  /** As in a spreadsheet, where Enter does not close anything. */
  function onkeydown(event: KeyboardEvent, row: number, column: number): void {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key]
    if (!step || event.ctrlKey || event.metaKey) return
    event.preventDefault()
    const next = rows[rows.indexOf(row) + step]
    if (next !== undefined) void focusCell(next, column)
    else if (event.key === 'Enter') addRow()
  }
</script>

<section class="stack" aria-label={label}>
  <div class="listing" style:max-height="{height}px" bind:this={box}>
    <table>
      <thead>
        <tr>
          <th class="quiet">Row</th>
          {#each draft.roles as role, column (column)}
            <th class:name={role === 'name'}>
              <ColumnRole
                {column}
                {role}
                heading={textAt(draft, draft.header, column)}
                roles={rolesOf(draft.side)}
                onchange={(chosen) => (draft = withRole(draft, column, chosen))}
              />
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each rows.slice(0, most) as row (row)}
          {@const { leftOut, cells } = draft.rows[row]}
          <tr class:out={leftOut}>
            <td>
              <label class="row quiet">
                <input
                  type="checkbox"
                  aria-label="Use row {row + 1}"
                  checked={!leftOut}
                  onchange={({ currentTarget }) =>
                    (draft = withRowIn(draft, row, currentTarget.checked))}
                />
                {row + 1}
              </label>
            </td>
            {#each draft.roles as role, column (column)}
              {@const address = addressOf(row, column)}
              {@const readAs = reading.readAs.get(address)}
              <td class:out={role === 'none'}>
                <div class="row cell">
                  <input
                    type="text"
                    spellcheck="false"
                    aria-label={address}
                    aria-invalid={bad.has(`${row} ${column}`)}
                    value={cells[column]?.text ?? ''}
                    oninput={({ currentTarget }) =>
                      (draft = withCell(draft, row, column, currentTarget.value))}
                    onkeydown={(event) => onkeydown(event, row, column)}
                  />
                  {#if readAs}<span class="quiet">= {readAs}</span>{/if}
                </div>
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if rows.length > most}
      <button type="button" class="link" onclick={() => (most = Infinity)}>
        Show {counted(rows.length - most, 'more row')}
      </button>
    {/if}
  </div>
  <div class="row">
    <button type="button" onclick={addRow}>
      Add {draft.side === 'tasks' ? 'a task' : 'a person'}
    </button>
    <label class="row">
      <input
        type="checkbox"
        checked={draft.header >= 0}
        onchange={({ currentTarget: { checked } }) =>
          (draft = withHeader(draft, draft.side, kinds, checked ? firstFullRow(draft.rows) : -1))}
      />
      Row {1 + Math.max(draft.header >= 0 ? draft.header : firstFullRow(draft.rows), 0)} has the headings
    </label>
  </div>
  {#if reading.problems.length > 0}
    <Callout>
      {#each reading.problems.slice(0, MOST_PROBLEMS) as { row, column, text }, at (at)}
        <p>
          {text}
          {#if row >= 0}
            <button type="button" class="link" onclick={() => focusCell(row, column)}>
              Correct it
            </button>
          {/if}
        </p>
      {/each}
      {#if reading.problems.length > MOST_PROBLEMS}
        <p>{counted(reading.problems.length - MOST_PROBLEMS, 'more cell')} cannot be read.</p>
      {/if}
    </Callout>
  {/if}
  {#each reading.notes as note (note)}<p class="warn breaks">{note}</p>{/each}
</section>

<style>
  th:first-child {
    width: 64px;
  }

  th.name {
    min-width: 200px;
  }

  td {
    padding: 0 var(--s1);
    border-top: 1px solid var(--line);
    white-space: nowrap;
  }

  .cell input {
    flex: 1;
    width: 70px;
    height: 24px;
    padding: 0 var(--s1);
    border-color: transparent;
    background: none;
  }

  .cell input[aria-invalid='true'] {
    border: 2px dashed var(--danger);
  }

  .out input {
    color: var(--quiet);
    text-decoration: line-through;
  }
</style>
