<script lang="ts">
  interface Props {
    label?: string
    checked: boolean
    /** If this comes out false, the change was not stored, and the tick is put back. */
    onchange: (checked: boolean) => Promise<boolean>
  }

  const { label, checked, onchange }: Props = $props()

  async function change(box: HTMLInputElement): Promise<void> {
    if (!(await onchange(box.checked))) box.checked = checked
  }
</script>

<input
  type="checkbox"
  aria-label={label}
  {checked}
  onchange={({ currentTarget }) => change(currentTarget)}
/>
