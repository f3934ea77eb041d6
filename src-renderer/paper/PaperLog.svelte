<script lang="ts">
  import { formatClock } from '@shared/base/locale'
  import type { LogLine } from '@shared/dispatch/view'
  import { labelOf } from '../dispatch/tickets'

  const { title, lines }: { title: string; lines: LogLine[] } = $props()
</script>

<article>
  <h1>Dispatch log: {title}</h1>
  <table>
    <thead>
      <tr>
        {#each ['Time', 'Task', 'What', 'Worker', 'Reason'] as heading (heading)}
          <th scope="col">{heading}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each lines as line, at (at)}
        <tr>
          <td class="nowrap">{formatClock(line.at)}</td>
          <td>
            {line.task}
            {labelOf(line)}{line.urgent ? ', urgent' : ''}
            {#if line.note && line.reason}<br /><i>{line.note}</i>{/if}
          </td>
          <td class="nowrap">{line.what}</td>
          <td>{line.worker}</td>
          <td>{line.reason}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</article>

<style>
  article {
    font-size: 11px;
  }

  table {
    width: 100%;
    border-collapse: collapse;
  }

  tr {
    break-inside: avoid;
  }

  th,
  td {
    padding: 2px var(--s2) 2px 0;
    border-bottom: 1px solid var(--line);
    overflow-wrap: break-word;
    text-align: start;
    vertical-align: top;
  }
</style>
