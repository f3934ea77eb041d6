<!-- The ruled table that every view of the week is. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    corner: string
    columns: string[]
    /** Of the first column, in em. */
    width: number
    children: Snippet
  }

  const { corner, columns, width, children }: Props = $props()
</script>

<table>
  <thead>
    <tr>
      <th scope="col" style:width="{width}em">{corner}</th>
      {#each columns as column, at (at)}<th scope="col">{column}</th>{/each}
    </tr>
  </thead>
  <tbody>{@render children()}</tbody>
</table>

<style>
  table {
    width: 100%;
    border: solid var(--line);
    border-width: 0 0 0 1px;
    border-spacing: 0;
    background: var(--surface);
    table-layout: fixed;
    overflow-wrap: anywhere;
  }

  table :global(:is(th, td)) {
    padding: 0.3em 0.6em;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    text-align: start;
    vertical-align: top;
  }

  table :global(tr) {
    break-inside: avoid;
  }

  table :global(.flagged) {
    background: var(--warn-tint);
  }

  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    border-top-width: 1px;
    background: var(--sunken);
  }
</style>
