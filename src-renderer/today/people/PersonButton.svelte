<script lang="ts">
  import { DRAGGED_WORKER } from './crew'

  const { id, name, onperson }: { id: number; name: string; onperson: (id: number) => void } =
    $props()
</script>

<button
  class="plain"
  draggable="true"
  title="Click to see who could cover, to pin them or to enter leave. Or drag them onto a task."
  ondragstart={(event) => event.dataTransfer?.setData(DRAGGED_WORKER, String(id))}
  onclick={() => onperson(id)}
>
  {name}
</button>

<style>
  button {
    display: inline-block;
    height: auto;
    margin: -1px calc(-1 * var(--s1));
    padding: 0 var(--s1);
    font-weight: 400;
    text-align: start;
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
