<script lang="ts">
  import Dialog from '../../parts/Dialog.svelte'

  const { lines, onclose }: { lines: string[]; onclose: () => void } = $props()
</script>

<Dialog title="To be told" width={760} {onclose}>
  <p class="quiet">The rota is changed. Ctrl+C copies this list, which is not kept.</p>
  <textarea
    readonly
    aria-label="Changes by person"
    rows={Math.min(2 * lines.length, 20)}
    value={lines.join('\n')}
    onfocus={({ currentTarget }) => currentTarget.select()}></textarea>
</Dialog>
