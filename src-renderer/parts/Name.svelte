<!-- A name on one line. One that is too long keeps its end, which is where "line 1" and "line 2" differ. -->
<script lang="ts">
  import { splitEnding } from '../app/names'

  const { name }: { name: string } = $props()

  const [start, ending] = $derived(splitEnding(name))
</script>

<span class="name" dir="auto" title={name}>
  <span class="clip">{start}</span>{#if ending}<span class="ending">{ending}</span>{/if}
</span>

<style>
  .name {
    display: flex;
    min-width: 0;
  }

  .ending {
    white-space: pre;
  }
</style>
